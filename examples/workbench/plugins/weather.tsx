import type { WorkbenchPlugin } from "../contract.js"

export default {
  id: "weather",
  slots: {
    side() {
      throw new Error("This plugin is broken on purpose, and fails alone.")
    },
  },
} satisfies WorkbenchPlugin
