// Stands in for a model: it streams scripted answers, a few characters at a time.
import { setTimeout as sleep } from "node:timers/promises"

const PACE_MS = Number(process.env.CHAT_PACE_MS ?? 12)

const PLAN = `## The plan

Each **finished block** goes into your terminal's own history, once and with its colours, and only the unfinished one stays live. So you can scroll, search and copy as you always do.

\`\`\`go
func total(prices []int) (sum int) {
\tfor _, price := range prices { sum += price } // in cents
\treturn
}
\`\`\`

| Key | Does |
|---|---|
| \`/\` | Lists the commands |
| \`@\` | Completes a file |
| Ctrl+R | Searches what you sent |

> [!NOTE]
> I would like to run the tests next.
`

/** A real program, which draws a progress bar and reports in colour. */
export const TESTS = `
const write = (text) => process.stdout.write(text)
for (let done = 0; done <= 10; done++) {
  write("\\r\\x1b[K\\x1b[36m" + "#".repeat(done).padEnd(10, ".") + "\\x1b[39m " + done * 10 + "%")
  await new Promise((resume) => setTimeout(resume, ${PACE_MS * 8}))
}
write("\\r\\x1b[K\\x1b[1;32mPASS\\x1b[m totals.test \\x1b[2m(10 tests)\\x1b[m\\n")
`

export async function* answer(): AsyncGenerator<string> {
  for (let at = 0; at < PLAN.length; at += 6) yield await sleep(PACE_MS, PLAN.slice(at, at + 6))
}
