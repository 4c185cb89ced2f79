import { setTimeout as sleep } from "node:timers/promises"

const REPLY = `## Streaming

Only the **unfinished block** is read again, so a long reply costs no more than a *short* one.

\`\`\`ts
for await (const piece of reply()) markdown.append(piece) // 1 block
\`\`\`

| Element | Shows |
|---|---|
| \`<code>\` | Source, in colour |
| \`<diff>\` | What git wrote |

- [x] Tables and ~~plain~~ task lists
- [ ] Your next question
`

/** Stands in for a model: it gives one scripted answer, a few characters at a time. */
export async function* reply(): AsyncGenerator<string> {
  for (let at = 0; at < REPLY.length; at += 6) yield await sleep(15, REPLY.slice(at, at + 6))
}
