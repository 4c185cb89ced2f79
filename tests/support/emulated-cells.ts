import type { Terminal } from "@xterm/headless"

const SHOWS_ON_SPACE = 8 | 32 | 128

/** What can be seen of a cell. A plain space shows nothing but its background. */
function look(text: string, fg: string, bg: string, attributes: number): string {
  if (text === "") return ""
  return text === " " && !(attributes & SHOWS_ON_SPACE) ? `  ${bg}` : `${text} ${bg} ${fg} ${attributes}`
}

function colorName(isDefault: boolean, isPalette: boolean, value: number): string {
  if (isDefault) return "default"
  return isPalette ? `ansi(${value})` : `#${value.toString(16).padStart(6, "0")}`
}

/** The cells of an emulator's screen, with their colours by name. */
export function cellsOf(emulator: Terminal): { text: string; fg: string; bg: string; attributes: number }[][] {
  const screen = emulator.buffer.active
  return Array.from({ length: emulator.rows }, (_, y) =>
    Array.from({ length: emulator.cols }, (_, x) => {
      const cell = screen.getLine(screen.baseY + y)!.getCell(x)!
      const flags = [
        "isBold",
        "isDim",
        "isItalic",
        "isUnderline",
        "isBlink",
        "isInverse",
        "isInvisible",
        "isStrikethrough",
      ] as const
      return {
        text: cell.getWidth() === 0 ? "" : cell.getChars() || " ",
        fg: colorName(cell.isFgDefault(), cell.isFgPalette(), cell.getFgColor()),
        bg: colorName(cell.isBgDefault(), cell.isBgPalette(), cell.getBgColor()),
        attributes: flags.reduce((sum, flag, bit) => sum | (cell[flag]() ? 1 << bit : 0), 0),
      }
    }),
  )
}

/** Feeds bytes to an emulator, and returns what each cell of its screen then looks like. */
export async function emulatedCells(emulator: Terminal, bytes: string | Uint8Array): Promise<string[][]> {
  await new Promise<void>((resolve) => emulator.write(bytes, resolve))
  return capturedCells(cellsOf(emulator))
}

/** The same for the cells that a renderer has captured. */
export function capturedCells(
  cells: readonly (readonly { text: string; fg: unknown; bg: unknown; attributes: number }[])[],
): string[][] {
  return cells.map((row) => row.map(({ text, fg, bg, attributes }) => look(text, String(fg), String(bg), attributes)))
}
