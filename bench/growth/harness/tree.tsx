import { memo } from "react"
import { range } from "../../harness/range.js"

const ROW_SIZE = 8

/**
 * A box that holds `elements` elements: rows of a box and up to seven texts that share its width.
 * Without that one box, React itself would visit every row each time it skipped this component.
 */
export const Tree = memo(({ elements }: { elements: number }) => (
  <box flexShrink={0}>
    {range(Math.ceil(elements / ROW_SIZE)).map((row) => (
      <box key={row} flexDirection="row" flexShrink={0}>
        {range(Math.min(ROW_SIZE, elements - row * ROW_SIZE) - 1).map((column) => (
          <text key={column} flexGrow={1}>{`${row}.${column}`}</text>
        ))}
      </box>
    ))}
  </box>
))
