import type { Environment } from "./capabilities.js"

const VARIABLES = {
  useAlternateScreen: "QUOIN_USE_ALTERNATE_SCREEN",
  useMouse: "QUOIN_USE_MOUSE",
  useConsole: "QUOIN_USE_CONSOLE",
  showConsole: "QUOIN_SHOW_CONSOLE",
  showStats: "QUOIN_SHOW_STATS",
  showInspector: "QUOIN_INSPECT",
  logsInput: "QUOIN_DEBUG",
  reducedMotion: "QUOIN_REDUCED_MOTION",
} as const

/** What the person who runs an app has asked for. It goes before the app's own options. */
export type Switches = { -readonly [Name in keyof typeof VARIABLES]?: boolean }

export function readSwitches(env: Environment): Switches {
  const switches: Switches = {}
  for (const [name, variable] of Object.entries(VARIABLES)) {
    const value = env[variable]?.trim().toLowerCase()
    if (!value) continue
    const isOn = ["1", "true", "on", "yes"].includes(value)
    if (!isOn && !["0", "false", "off", "no"].includes(value)) {
      throw new TypeError(`${variable} must be true or false, but is ${JSON.stringify(env[variable])}.`)
    }
    switches[name as keyof Switches] = isOn
  }
  return switches
}
