import type { CommandTable, Layer } from "@quoin/core"

interface PaletteActions {
  /** How many commands show at once. */
  readonly rows: number
  move(steps: number): void
  choose(): void
}

export const PALETTE_COMMANDS: CommandTable<PaletteActions> = {
  "palette.previous": { title: "up", hint: "move", keys: ["up", "ctrl+p"], run: ({ move }) => move(-1) },
  "palette.next": { title: "down", hint: "move", keys: ["down", "ctrl+n"], run: ({ move }) => move(1) },
  "palette.page-up": { title: "page up", hint: false, keys: ["pageup"], run: ({ move, rows }) => move(-rows) },
  "palette.page-down": { title: "page down", hint: false, keys: ["pagedown"], run: ({ move, rows }) => move(rows) },
  "palette.choose": { title: "run", keys: ["enter", "ctrl+j"], run: ({ choose }) => choose() },
}

export function paletteLayer(actions: PaletteActions): Layer {
  const entries = Object.entries(PALETTE_COMMANDS)
  return {
    commands: entries.map(([name, command]) => ({ ...command, name, run: () => command.run(actions) })),
    bindings: entries.flatMap(([cmd, { keys }]) => keys.map((key) => ({ key, cmd }))),
  }
}
