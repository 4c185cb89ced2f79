import { createRequire } from "node:module"
import xterm, { type Terminal } from "@xterm/headless"

/** A terminal emulator that knows graphemes and their widths. */
export function createEmulator(cols: number, rows: number): Terminal {
  const emulator = new xterm.Terminal({ cols, rows, scrollback: 10_000, allowProposedApi: true })
  emulator.loadAddon(new (loadGraphemes().UnicodeGraphemesAddon)())
  return emulator
}

/** The addon reads its tables' header from the start of their ArrayBuffer, so a pooled Buffer gives it garbage. */
function loadGraphemes(): typeof import("@xterm/addon-unicode-graphemes") {
  const { poolSize } = Buffer
  Buffer.poolSize = 0
  try {
    return createRequire(import.meta.url)("@xterm/addon-unicode-graphemes")
  } finally {
    Buffer.poolSize = poolSize
  }
}

/** The rows of the screen, without trailing blanks. */
export function rowsOf({ buffer: { active }, cols }: Terminal): string[] {
  // When the alternate screen narrows, its lines keep the cells that no longer show.
  return linesOf(active, cols).slice(active.baseY)
}

/** Every line of a buffer, its scrollback included, without trailing blanks. */
export function linesOf(buffer: Terminal["buffer"]["active"], columns?: number): string[] {
  return Array.from({ length: buffer.length }, (_, y) =>
    buffer.getLine(y)!.translateToString(true, 0, columns).trimEnd(),
  )
}
