import shared, { Chalk, type ChalkInstance, type ColorSupportLevel } from "chalk"

const { FORCE_COLOR = "" } = process.env
const forcedLevel = /^[123]$/.test(FORCE_COLOR) ? (Number(FORCE_COLOR) as ColorSupportLevel) : shared.level

/**
 * The app's own chalk, so that setting its `level` works as with Ink. Chalk 5, which Node 20 gets, may overrule
 * `FORCE_COLOR` where Ink's version obeys it, and then snapshots need one that does.
 */
export const chalk: ChalkInstance = forcedLevel === shared.level ? shared : new Chalk({ level: forcedLevel })
