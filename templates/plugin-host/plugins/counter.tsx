import { type ReactPlugin, useCommands } from "quoin/react"
import { useState } from "react"
import type { Slots } from "../src/app.js"

export default {
  id: "counter",
  slots: {
    panel: function Counter(_context, { user }) {
      const [count, setCount] = useState(0)
      useCommands({ "counter.add": { title: "count", keys: ["space"], run: () => setCount(count + 1) } })
      return <text>{`Hello, ${user}. Count: ${count}`}</text>
    },
  },
} satisfies ReactPlugin<Slots>
