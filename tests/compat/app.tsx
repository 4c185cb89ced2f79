// Usage: app KEYMAP_FILE
import { createCliRenderer, createKeymap, loadKeyOverrides } from "quoin/core"
import { Form, NumberField, required, TextField } from "quoin/forms"
import { createReactSlotRegistry, createRoot, createSlot, useBindings } from "quoin/react"
import { useState } from "react"

const renderer = await createCliRenderer({ maxFps: 60 })
const registry = createReactSlotRegistry<{ status: { count: number } }>(renderer, {})
const AppSlot = createSlot(registry)
registry.register({ id: "status", slots: { status: (_context, { count }) => <text>count {count}</text> } })

function App() {
  const [count, setCount] = useState(0)
  useBindings(() => ({
    commands: [{ name: "counter.add", title: "add one", run: () => setCount(count + 1) }],
    bindings: [{ key: "f2", cmd: "counter.add" }],
  }))
  const finish = ({ values }: { values: object }) => {
    renderer.destroy()
    console.log(JSON.stringify(values))
  }
  return (
    <box border title="Compat" style={{ padding: 1 }}>
      <Form id="signup" validateOn="blur-submit" onSubmit={finish}>
        <TextField name="user.name" label="Name" validate={required()} />
        <NumberField name="age" label="Age" min={13} />
      </Form>
      <AppSlot name="status" mode="replace" count={count} />
    </box>
  )
}

createRoot(renderer).render(<App />)
await loadKeyOverrides(createKeymap(renderer), process.argv[2]!)
registry.register({ id: "ready", slots: { status: () => "ready" } })
