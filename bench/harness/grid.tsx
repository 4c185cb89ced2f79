import { type FC, memo } from "react"
import { range } from "./range.js"
import type { BoxProps, Toolkit } from "./toolkit.js"

const PANELS = 10
const LINES = 45

type Label = (panel: number, line: number, step: number) => string

/** A name and a number that changes with every step. */
export const metric: Label = (panel, line, step) =>
  `m${panel}.${line} ${(step * 7919 + panel * 104_729 + line * 31) % 1_000_003}`

/** Ten bordered panels of 45 texts, whose colours change with every step. */
export function createGrid(
  { Box, Text, border }: Toolkit,
  label: Label,
  size: BoxProps = { width: 20 },
): FC<{ step: number }> {
  return memo(({ step }) => (
    <Box flexDirection="row">
      {range(PANELS).map((panel) => (
        <Box key={panel} flexDirection="column" {...size} {...border}>
          {range(LINES).map((line) => (
            <Text key={line} fg={colorOf(panel + line + step)}>
              {label(panel, line, step)}
            </Text>
          ))}
        </Box>
      ))}
    </Box>
  ))
}

/** Whether the screen starts with that grid, with every text in its own panel and row. */
export function showsGrid(rows: readonly string[], label: Label, step: number): boolean {
  return range(LINES).every((line) => {
    const texts = rows[line + 1]?.slice(1, -1).split("││") ?? []
    return range(PANELS).every((panel) => texts[panel]?.trimEnd() === label(panel, line, step))
  })
}

/** Scattered colours, none of them dark. */
function colorOf(seed: number): string {
  return `#${(((seed * 0x2f6b1d) & 0xbfbfbf) + 0x404040).toString(16)}`
}
