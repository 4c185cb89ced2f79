import type { WorkbenchPlugin } from "../contract.js"

export default {
  id: "greeting",
  hostVersion: "^1",
  order: -1,
  keymap: ({ notify }) => ({
    commands: [{ name: "greeting.wave", title: "wave", run: () => notify("A plugin waves back") }],
    bindings: [{ key: "ctrl+x w", cmd: "greeting.wave" }],
  }),
  slots: {
    side: () => (
      <text>
        <b>Hello from a plugin</b>
        <br />
        Edit greeting.tsx and save it to change this.
      </text>
    ),
    status: (_context, { saves }) => saves > 0 && `saves: ${saves}`,
  },
} satisfies WorkbenchPlugin
