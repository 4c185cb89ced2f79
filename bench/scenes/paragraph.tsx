import { range } from "../harness/range.js"
import type { Scene } from "../harness/scene.js"

const WORDS = "the press locks a page of type in its frame with small wedges before anything is printed".split(" ")
const WORDS_AT_START = 400

function textAt(step: number): string {
  return range(WORDS_AT_START + step)
    .map((index) => WORDS[(index * 5 + (index >> 4)) % WORDS.length])
    .join(" ")
}

/** A wrapped paragraph grows by a word, as a streamed answer does. */
export const paragraph: Scene = {
  create({ Box, Text }) {
    return ({ step }) => (
      <Box flexDirection="column" width={100}>
        <Text>{textAt(step)}</Text>
      </Box>
    )
  },
  // The libraries break lines in slightly different places.
  isRight: (rows, step) =>
    rows.every((row) => row.length <= 100) &&
    rows
      .join(" ")
      .replace(/ +/g, " ")
      .startsWith(`${textAt(step)} step`),
}
