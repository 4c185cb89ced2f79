import shared, {
  Chalk,
  type ChalkInstance,
  type ColorSupportLevel,
  type ForegroundColorName,
  foregroundColorNames,
} from "chalk"

// Spelled out, since chalk's own types need Node's.
type Hue = "black" | "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "white"

/** One of chalk's names, `#rrggbb`, `rgb(r, g, b)` or `ansi256(n)`. Anything else is no colour. */
export type Color = `${Hue}${"" | "Bright"}` | "gray" | "grey" | (string & {})

const NAMES: ReadonlySet<string> = new Set(foregroundColorNames)
const INDEXED = /^ansi256\(\s?(\d+)\s?\)$/
const CHANNELS = /^rgb\(\s?(\d+),\s?(\d+),\s?(\d+)\s?\)$/

/** The terminal's sixteen colours in their order, without the other names for bright black. */
export const PALETTE: readonly string[] = foregroundColorNames.filter((name) => name !== "gray" && name !== "grey")

/** An indexed colour in a form that every version of chalk brings down to sixteen colours. */
function spellIndex(index: number): string {
  const cube = index - 16
  const channels =
    index >= 232
      ? Array(3).fill((index - 232) * 10 + 8)
      : [cube / 36, (cube / 6) % 6, cube % 6].map((step) => Math.floor(step) * 51)
  return PALETTE[index] ?? `rgb(${channels})`
}

function painterOf(color: string, behind: boolean): ChalkInstance | undefined {
  if (color[0] === "#") return behind ? chalk.bgHex(color) : chalk.hex(color)
  if (NAMES.has(color))
    return chalk[(behind ? `bg${color[0]!.toUpperCase()}${color.slice(1)}` : color) as ForegroundColorName]
  const [, index] = INDEXED.exec(color) ?? []
  if (index && chalk.level === 1) return painterOf(spellIndex(Number(index)), behind)
  if (index) return behind ? chalk.bgAnsi256(Number(index)) : chalk.ansi256(Number(index))
  const [, r, g, b] = CHANNELS.exec(color) ?? []
  return r ? chalk[behind ? "bgRgb" : "rgb"](Number(r), Number(g), Number(b)) : undefined
}

/** Colours text as far as chalk finds that the terminal can show it. */
export function colorize(text: string, color: Color | undefined, background: Color | undefined): string {
  const inked = (color ? painterOf(color, false)?.(text) : undefined) ?? text
  return (background ? painterOf(background, true)?.(inked) : undefined) ?? inked
}

const { FORCE_COLOR = "" } = process.env
const forcedLevel = /^[123]$/.test(FORCE_COLOR) ? (Number(FORCE_COLOR) as ColorSupportLevel) : shared.level

/**
 * @internal The app's own chalk, so that setting its `level` works as with Ink. Chalk 5, which Node 20 gets, may overrule
 * `FORCE_COLOR` where Ink's version obeys it, and then snapshots need one that does.
 */
export const chalk: ChalkInstance = forcedLevel === shared.level ? shared : new Chalk({ level: forcedLevel })
