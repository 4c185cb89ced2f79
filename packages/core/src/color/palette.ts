import { DEFAULT_COLOR, isPaletteColor, type PackedColor } from "./packed-color.js"

/** xterm's first sixteen colours. Terminals differ, so these serve only to blend and to approximate. */
const ANSI_16 = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
]
const CUBE_START = 16
const GRAY_START = 232

const cubeLevel = (step: number): number => (step === 0 ? 0 : 55 + step * 40)
const cubeStep = (level: number): number => (level < 48 ? 0 : level < 115 ? 1 : Math.floor((level - 35) / 40))

function rgbOfIndex(index: number): number {
  if (index < CUBE_START) return ANSI_16[index]!
  if (index >= GRAY_START) return (8 + (index - GRAY_START) * 10) * 0x010101
  const cube = index - CUBE_START
  return (cubeLevel(Math.floor(cube / 36)) << 16) | (cubeLevel(Math.floor(cube / 6) % 6) << 8) | cubeLevel(cube % 6)
}

/** The 0xRRGGBB that a colour shows as, given what the default colour is where it is used. */
export function rgbOf(color: PackedColor, defaultRgb: number): number {
  if (color === DEFAULT_COLOR) return defaultRgb
  return isPaletteColor(color) ? rgbOfIndex(color & 0xff) : color & 0xffffff
}

function distance(a: number, b: number): number {
  const red = (a >> 16) - (b >> 16)
  const green = ((a >> 8) & 0xff) - ((b >> 8) & 0xff)
  const blue = (a & 0xff) - (b & 0xff)
  return red * red + green * green + blue * blue
}

/** The nearest index in the colour cube or the grey ramp. The first sixteen are left out, as themes change them. */
export function nearestOf256(rgb: number): number {
  const red = rgb >> 16
  const green = (rgb >> 8) & 0xff
  const blue = rgb & 0xff
  const cube = CUBE_START + 36 * cubeStep(red) + 6 * cubeStep(green) + cubeStep(blue)
  const gray = GRAY_START + Math.min(23, Math.max(0, Math.round(((red + green + blue) / 3 - 8) / 10)))
  return distance(rgb, rgbOfIndex(gray)) < distance(rgb, rgbOfIndex(cube)) ? gray : cube
}

/** How far apart its channels must lie for a colour to count as a hue and not as a grey. */
const MIN_CHROMA = 56
const GRAYS = [0, 8, 7, 15]

/** The nearest of the sixteen. It goes by hue, because by distance every pastel would turn grey. */
export function nearestOf16(rgb: number): number {
  const red = rgb >> 16
  const green = (rgb >> 8) & 0xff
  const blue = rgb & 0xff
  const high = Math.max(red, green, blue)
  const low = Math.min(red, green, blue)
  if (high - low < MIN_CHROMA) {
    return GRAYS.reduce((best, gray) => (distance(rgb, ANSI_16[gray]!) < distance(rgb, ANSI_16[best]!) ? gray : best))
  }
  const middle = (high + low) / 2
  return (red > middle ? 1 : 0) | (green > middle ? 2 : 0) | (blue > middle ? 4 : 0) | (high > 230 ? 8 : 0)
}
