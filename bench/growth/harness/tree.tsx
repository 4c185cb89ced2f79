import { memo } from "react"
import { range } from "../../harness/range.js"

const ROW_SIZE = 8

/** Exactly `elements` elements: rows of a box and up to seven texts that share its width. */
export const Tree = memo(({ elements }: { elements: number }) =>
  range(Math.ceil(elements / ROW_SIZE)).map((row) => (
    <box key={row} flexDirection="row" flexShrink={0}>
      {range(Math.min(ROW_SIZE, elements - row * ROW_SIZE) - 1).map((column) => (
        <text key={column} flexGrow={1}>{`${row}.${column}`}</text>
      ))}
    </box>
  )),
)
