import { EventEmitter } from "node:events"
import {
  CheckboxField,
  Form,
  PasswordField,
  RadioField,
  required,
  SelectField,
  SubmitButton,
  TextField,
} from "@quoin/forms"
import { createReactSlotRegistry, Slot, useKeyboard, useRenderer } from "@quoin/react"
import { Box, render as renderInk, Text, useFocus } from "ink"
import Spinner from "ink-spinner"
import { cleanup, render } from "ink-testing-library"
import { useState } from "react"
import { afterEach, expect, test, vi } from "vitest"

await vi.hoisted(() => import("../support/colorful.js"))
afterEach(cleanup)

const rowsOf = (frame): string[] =>
  frame
    .replace(/\x1b\[[\d;]*m/g, "")
    .split("\n")
    .map((row) => row.trimEnd())

function Stop({ name }) {
  return <Text>{useFocus().isFocused ? `[${name}]` : name}</Text>
}

test("ink-testing-library fills in and submits one of Quoin's forms", async () => {
  const onSubmit = vi.fn()
  const { stdin, lastFrame } = render(
    <Form id="signup" onSubmit={({ values }) => onSubmit(values)}>
      <TextField name="name" label="Name" validate={required("Tell us your name")} />
    </Form>,
  )
  stdin.write("\r")
  await vi.waitFor(() => expect(lastFrame()).toContain("Tell us your name"))
  stdin.write("Ada")
  expect(lastFrame()).toContain("Ada")
  expect(lastFrame()).toContain("\x1b[1m")
  stdin.write("\r")
  await vi.waitFor(() => expect(onSubmit).toHaveBeenCalledWith({ name: "Ada" }))
})

test("Tab goes through Ink's components and Quoin's elements in the order of the tree, also one that comes late", () => {
  const tree = (hasInput) => (
    <Box flexDirection="column">
      <Stop name="first" />
      {hasInput && <input placeholder="empty" />}
      <Stop name="last" />
    </Box>
  )
  const { stdin, lastFrame, rerender } = render(tree(false))
  rerender(tree(true))
  const after = (...chunks) => {
    for (const chunk of chunks) stdin.write(chunk)
    return rowsOf(lastFrame())
  }
  expect(after("\t", "x")).toEqual(["[first]", "empty", "last"])
  expect(after("\t", "hi")).toEqual(["first", "hi", "last"])
  expect(after("\t", "x")).toEqual(["first", "hi", "[last]"])
  expect(after("\x1b[Z", "!")).toEqual(["first", "hi!", "last"])
  expect(after("\t", "\t")).toEqual(["[first]", "hi!", "last"])
})

test("a scroll box scrolls Ink's texts", () => {
  const { stdin, lastFrame } = render(
    <Box borderStyle="classic" width={8}>
      <scrollbox height={2} flexGrow={1} focused>
        {["a", "b", "c", "d"].map((line) => (
          <Text key={line}>{line}</Text>
        ))}
      </scrollbox>
    </Box>,
  )
  const letters = () => rowsOf(lastFrame()).map((row) => row.slice(0, 2))
  expect(letters()).toEqual(["+-", "|a", "|b", "+-"])
  stdin.write("\x1b[F")
  expect(letters()).toEqual(["+-", "|c", "|d", "+-"])
})

test("a slot shows a plugin that is written with Ink's components", async () => {
  let registry
  function Host() {
    registry = createReactSlotRegistry(useRenderer(), useState({})[0])
    return (
      <Box gap={1}>
        <Slot registry={registry} name="status">
          <Text>ready</Text>
        </Slot>
      </Box>
    )
  }
  const { lastFrame } = render(<Host />)
  registry.register({ id: "clock", slots: { status: () => <Text color="green">12:00</Text> } })
  await vi.waitFor(() => expect(lastFrame()).toBe("ready \x1b[32m12:00\x1b[39m"))
})

test("Quoin's key hook is enough to have stdin read", () => {
  function Last() {
    const [name, setName] = useState("none")
    useKeyboard((key) => setName(key.name))
    return <Text>{name}</Text>
  }
  const { stdin, lastFrame } = render(<Last />)
  stdin.write("\x1b[A")
  expect(lastFrame()).toBe("up")
})

test("ink-spinner turns", async () => {
  const { frames } = render(<Spinner type="line" />)
  await vi.waitFor(() => expect([...new Set(frames)].slice(0, 3)).toEqual(["-", "\\", "|"]), { timeout: 5000 })
})

test("a screen reader hears the roles, labels and states of Quoin's fields, and no secret", () => {
  const frames = []
  const stdout = Object.assign(new EventEmitter(), { write: (frame) => frames.push(frame) })
  const app = renderInk(
    <Form id="order" onSubmit={() => {}}>
      <TextField name="name" label="Name" validate={required()} initialValue="Ada" />
      <PasswordField name="pin" label="PIN" initialValue="123" />
      <CheckboxField name="milk" label="Milk" initialValue />
      <RadioField name="size" label="Size" options={["small", "large"]} initialValue="large" />
      <SelectField name="drink" label="Drink" options={["tea", "coffee"]} initialValue="tea" />
      <SubmitButton>Order</SubmitButton>
    </Form>,
    { stdout, debug: true, isScreenReaderEnabled: true },
  )
  expect(frames.at(-1).split("\n")).toMatchInlineSnapshot(`
    [
      "(required) Name",
      "textbox: (focused) Ada",
      "PIN",
      "textbox: •••",
      "checkbox: (checked) Milk",
      "Size",
      "radiogroup: radio: small",
      "radio: (checked) large",
      "Drink",
      "combobox: tea",
      "button: Order",
    ]
  `)
  app.unmount()
})
