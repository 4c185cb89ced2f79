import { memo } from "react"
import { logLine } from "../harness/log-line.js"
import { createLongList } from "../harness/long-list.js"
import { range } from "../harness/range.js"
import type { Scene } from "../harness/scene.js"

const MESSAGES = range(500)

const wordsOf = (step: number): string =>
  `${range(step)
    .map((word) => `token${word} of the reply`)
    .join(" ")} [${step}]`

/** Under 499 wrapped messages, the last one gains a few words, and the view follows it. */
export const chat: Scene = {
  create(toolkit) {
    const { Box, Text } = toolkit
    const List = createLongList<number>(toolkit)
    const Message = memo(({ id, text }: { id: number; text: string | undefined }) => (
      <Box flexDirection="column" flexShrink={0} marginBottom={1}>
        <Text fg="#4ade80">{id % 2 ? "reply" : "question"}</Text>
        <Box paddingLeft={2} flexDirection="column">
          <Text>
            {text ??
              range(5)
                .map((line) => logLine(id + line))
                .join(" ")}
          </Text>
        </Box>
      </Box>
    ))
    return ({ step }) => (
      <List items={MESSAGES} inView={7} followsEnd>
        {(id) => <Message key={id} id={id} text={id === MESSAGES.length - 1 ? wordsOf(step) : undefined} />}
      </List>
    )
  },
  isRight: (rows, step) => rows.some((row) => row.includes(`[${step}]`)),
}
