import {
  createForm,
  FieldFrame,
  FieldRows,
  Form,
  matchesField,
  PasswordField,
  ResetButton,
  required,
  SubmitButton,
  TextField,
  useField,
  useForms,
} from "@quoin/forms"
import { Button, useKeyboard } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { Component, Profiler, StrictMode } from "react"
import { describe, expect, test, vi } from "vitest"
import { z } from "zod"

/** An async validator whose answers the test gives. */
function remoteCheck() {
  const calls = []
  const check = ({ value }, _form, signal) => new Promise((answer) => calls.push({ value, signal, answer }))
  return { calls, check }
}

describe("a field", () => {
  test("shows its label, mark and description, and an error once it is left, until it is mended", async () => {
    const app = await renderApp(
      <StrictMode>
        <Form>
          <TextField name="name" label="Name" description="In full" validate={required("Say who")} />
          <PasswordField name="pin" label="PIN" />
        </Form>
      </StrictMode>,
    )
    expect(app.text().split("\n")).toEqual([
      "┃ Name *",
      "┃ In full",
      "┃ ›",
      "",
      "  PIN",
      "  ›",
      "",
      "  enter submit · tab next · shift+tab back",
    ])
    await app.press("tab", "1")
    expect(app.rows().slice(0, 6)).toEqual(["  Name *", "  In full", "  ›", "  ✗ Say who", "┃ PIN", "┃ › •"])
    await app.press("up", "a")
    expect(app.rows().slice(2, 4)).toEqual(["┃ › a", ""])
  })

  test("shows a running check, aborts it on an edit, and shows a warning that does not block", async () => {
    const { calls, check } = remoteCheck()
    const onSubmit = vi.fn()
    const app = await renderApp(
      <Form validateOn="change" onSubmit={onSubmit}>
        <TextField name="name" validateAsync={check} debounceMs={100} />
      </Form>,
    )
    await app.type("a")
    await app.advance(100)
    expect(app.rows()[1]).toBe("┃ … Checking")
    await app.type("b")
    await app.press("return")
    expect(calls.map(({ value, signal }) => [value, signal.aborted])).toEqual([
      ["a", true],
      ["ab", false],
    ])
    expect(app.text()).toContain("Waiting for checks")
    await app.act(() => calls[1].answer({ kind: "warning", message: "Short" }))
    expect(app.rows()[1]).toBe("┃ ! Short")
    expect(onSubmit.mock.calls).toEqual([[{ values: { name: "ab" } }]])
  })

  test("leaves the form, and aborts its check, when it unmounts", async () => {
    const { calls, check } = remoteCheck()
    const form = createForm({ validateOn: "change" })
    const view = (shown) => (
      <Form form={form}>
        {shown && <TextField name="a" validateAsync={check} />}
        <TextField name="b" />
      </Form>
    )
    const app = await renderApp(view(true))
    await app.type("x")
    await app.rerender(view(false))
    await app.type("y")
    expect([calls[0].signal.aborted, form.values()]).toEqual([true, { b: "y" }])
  })

  test("is skipped and left out while disabled, and is focused by a click on its label", async () => {
    const onSubmit = vi.fn()
    const app = await renderApp(
      <Form onSubmit={onSubmit}>
        <TextField name="a" label="First" disabled validate={required()} />
        <TextField name="b" />
        <TextField name="c" label="Third" />
      </Form>,
    )
    await app.click("First")
    await app.type("b")
    await app.click("Third")
    await app.press("c", "return")
    expect(onSubmit.mock.calls).toEqual([[{ values: { b: "b", c: "c" } }]])
  })

  test("is checked again when a field that it depends on changes", async () => {
    const app = await renderApp(
      <Form>
        <TextField name="one" />
        <TextField name="two" validate={matchesField("one", "Differs")} />
      </Form>,
    )
    await app.press("tab", "x", "up")
    expect(app.text()).toContain("Differs")
    await app.press("x")
    expect(app.text()).not.toContain("Differs")
  })

  test("of any kind is made with useField", async () => {
    function Counter() {
      const field = useField("count", { initialValue: 0 })
      return (
        <FieldFrame field={field} label="Count">
          <Button onPress={() => field.set(field.value + 1)}>{field.value}</Button>
        </FieldFrame>
      )
    }
    const form = createForm()
    const app = await renderApp(
      <Form form={form}>
        <Counter />
        <SubmitButton />
      </Form>,
    )
    await app.press("space", "return", "tab")
    expect(form.fieldState("count")).toMatchObject({ value: 2, touched: true, dirty: true })
  })

  test.each([
    [
      <Form key="twice">
        <TextField name="a" />
        <TextField name="a" />
      </Form>,
      '"a"',
    ],
    [<TextField key="outside" name="a" />, "only inside a <Form>"],
  ])("in the wrong place is a clear error: %#", async (element, message) => {
    await expect(renderApp(element)).rejects.toThrow(message)
  })
})

describe("submitting", () => {
  test("a failed submit focuses the first invalid field, and scrolls to it with its message", async () => {
    const app = await renderApp(
      <scrollbox>
        <Form help={false}>
          {["a", "b", "c", "d", "e"].map((name) => (
            <TextField key={name} name={name} label={name} validate={name >= "d" && required("Needed")} />
          ))}
        </Form>
      </scrollbox>,
      { width: 14, height: 3 },
    )
    await app.press("return")
    expect(app.rows().map((row) => row.slice(0, 12).trimEnd())).toEqual(["┃ d *", "┃ ›", "┃ ✗ Needed"])
  })

  test("an error or a refusal from onSubmit is shown, and the values stay", async () => {
    const onSubmit = vi
      .fn()
      .mockRejectedValueOnce(new Error("Offline"))
      .mockResolvedValueOnce({ issues: { name: "Taken" } })
    const app = await renderApp(
      <Form help={false} onSubmit={onSubmit}>
        <TextField name="name" />
      </Form>,
    )
    await app.press("a", "return")
    expect(app.text()).toBe("┃ › a\n\n✗ Offline")
    await app.press("return")
    expect(app.text()).toBe("┃ › a\n┃ ✗ Taken")
  })

  test("the buttons submit a schema's output and reset, by mouse and by keyboard", async () => {
    const onSubmit = vi.fn()
    const schema = z.object({ db: z.object({ port: z.string().regex(/^\d+$/, "Digits").transform(Number) }) })
    const app = await renderApp(
      <Form schema={schema} initialValues={{ db: { port: "5" } }} submitOnEnter={false} onSubmit={onSubmit}>
        <TextField name="db.port" />
        <SubmitButton />
        <ResetButton />
      </Form>,
    )
    await app.press("return", "x")
    await app.click("Submit")
    expect(app.rows().slice(0, 2)).toEqual(["┃ › 5x", "┃ ✗ Digits"])
    await app.click("Reset")
    await app.press("up", "return")
    expect(onSubmit.mock.calls).toEqual([[{ values: { db: { port: 5 } } }]])
  })

  test("code outside the form reaches it by id", async () => {
    const onSubmit = vi.fn()
    function Shortcut() {
      const forms = useForms()
      useKeyboard((key) => key.name === "f2" && forms.submit("login"))
      return null
    }
    const app = await renderApp(
      <>
        <Shortcut />
        <Form id="login" onSubmit={onSubmit}>
          <TextField name="a" />
        </Form>
      </>,
    )
    await app.press("f2")
    expect(onSubmit).toHaveBeenCalledOnce()
  })
})

test("the three slots draw errors, the summary and what is pending", async () => {
  const app = await renderApp(
    <Form
      help={false}
      errorSlot={(name, issues) => `${name}: ${issues[0].code}`}
      summarySlot={({ invalidCount }) => <text>{invalidCount} invalid</text>}
      pendingSlot={({ names }) => <text>waiting for {names.join()}</text>}
    >
      <TextField name="a" validate={required()} />
      <TextField name="b" validateAsync={remoteCheck().check} />
    </Form>,
  )
  await app.press("tab", "tab")
  expect(app.text().split("\n")).toEqual(["┃ ›", "┃ a: required", "  ›", "  … Checking", "waiting for b", "1 invalid"])
})

test("rows are added, moved and removed, and their state moves with them", async () => {
  const form = createForm({ initialValues: { hosts: [{ name: "one" }, { name: "" }] } })
  const app = await renderApp(
    <Form form={form} help={false}>
      <FieldRows name="hosts" footer={(list) => <Button onPress={() => list.add({ name: "new" })}>add</Button>}>
        {(row, list) => (
          <box flexDirection="row" columnGap={1}>
            <TextField name="name" validate={required("Empty")} style={{ width: 10 }} />
            <Button onPress={() => list.move(row.index, 0)}>top{row.index}</Button>
            <Button onPress={() => list.remove(row.index)}>cut{row.index}</Button>
          </box>
        )}
      </FieldRows>
    </Form>,
  )
  await app.press("return")
  await app.click("top1")
  expect([app.find("Empty").y, app.find("one").y]).toEqual([1, 2])
  await app.click("add")
  await app.click("cut0")
  expect(app.text()).not.toContain("Empty")
  expect(form.values()).toEqual({ hosts: [{ name: "one" }, { name: "new" }] })
})

test("among 1,000 fields, a key renders its own field and the slots that changed", async () => {
  const rendered = []
  const slot = (name) => () => void rendered.push(name)
  const app = await renderApp(
    <Form validateOn="change" summarySlot={slot("summary")} pendingSlot={slot("pending")}>
      {Array.from({ length: 1000 }, (_, index) => `f${index}`).map((name) => (
        <Profiler key={name} id={name} onRender={slot(name)}>
          <TextField name={name} validate={({ value }) => value.length > 1 && "Too long"} />
        </Profiler>
      ))}
    </Form>,
  )
  rendered.length = 0
  await app.type("a")
  expect(rendered.splice(0)).toEqual(["f0"])
  await app.type("b")
  expect(rendered.sort()).toEqual(["f0", "summary"])
})

test("a key has React visit about as much, and Quoin lay out and paint as much, among 1,000 fields as among 40", async () => {
  async function workAmong(count) {
    let probe
    class Probe extends Component {
      render() {
        probe = this
        return <TextField name="f0" />
      }
    }
    const fields = Array.from({ length: count - 1 }, (_, index) => <TextField key={index} name={`f${index + 1}`} />)
    const app = await renderApp(<Form>{[<Probe key="first" />, ...fields]}</Form>)
    const before = app.renderer.stats
    await app.type("a")
    const { layouts, paints } = app.renderer.stats
    // On its way to a component that renders, React visits the children of each of its ancestors.
    let visits = 0
    for (let fiber = probe._reactInternals.return; fiber; fiber = fiber.return)
      for (let child = fiber.child; child; child = child.sibling) visits++
    return { visits, layouts: layouts - before.layouts, paints: paints - before.paints }
  }
  const [few, many] = [await workAmong(40), await workAmong(1000)]
  expect(many).toMatchObject({ layouts: few.layouts, paints: few.paints })
  expect(many.visits - few.visits).toBeLessThan(100)
})

test("in a long form, fields keep their values when others come, go and change places", async () => {
  const form = createForm()
  const view = (names) => (
    <Form form={form}>
      {names.map((name) => (
        <TextField key={name} name={name} />
      ))}
    </Form>
  )
  const names = Array.from({ length: 140 }, (_, index) => `f${index}`)
  const app = await renderApp(view(names))
  const values = Object.fromEntries(names.map((name) => [name, `${name}!`]))
  await app.act(() => form.setValues(values))
  await app.rerender(view(["new", ...names.toReversed()]))
  expect(form.values()).toEqual({ ...values, new: "" })
  await app.rerender(view(names))
  expect([form.values(), app.rows()[0]]).toEqual([values, expect.stringContaining("f0!")])
})

test("without colour and in ASCII, the focus and errors still show", async () => {
  const app = await renderApp(
    <Form help={false}>
      <TextField name="a" validate={required("No")} />
      <SubmitButton />
    </Form>,
    { env: { NO_COLOR: "1", LANG: "C" } },
  )
  await app.press("return")
  expect(app.text()).toBe("| >\n| x No\n[ Submit ]")
  const { attributes } = app.cell("Submit")
  await app.press("tab")
  expect(app.cell("Submit").attributes).not.toBe(attributes)
})

test("an error comes and goes without a layout, whatever the length of the form", async () => {
  const app = await renderApp(
    <Form validateOn="change">
      <TextField name="a" validate={({ value }) => value && "Must be empty"} />
      <TextField name="b" />
    </Form>,
  )
  const { layouts } = app.renderer.stats
  await app.type("x")
  expect(app.rows()[1]).toBe("┃ ✗ Must be empty")
  await app.press("backspace")
  expect([app.rows()[1], app.renderer.stats.layouts - layouts]).toEqual(["", 0])
})

test("fields keep their values when they change places", async () => {
  const view = (names) => (
    <Form help={false}>
      {names.map((name) => (
        <TextField key={name} name={name} />
      ))}
    </Form>
  )
  const app = await renderApp(view(["a", "b"]))
  await app.press("1", "tab", "2")
  await app.rerender(view(["b", "c", "a"]))
  expect(app.text()).toBe("┃ › 2\n\n  ›\n\n  › 1")
})

test("an app that ends while it submits does not say so in its last frame", async () => {
  const form = createForm({ onSubmit: () => new Promise(() => {}) })
  const view = (
    <Form form={form}>
      <TextField name="name" label="Name" />
    </Form>
  )
  const app = await renderApp(view, { useAlternateScreen: false, interactive: false })
  await app.act(() => void form.submit())
  expect(app.text()).toContain("Submitting")
  await app.destroy()
  expect(app.takeOutput()).toMatch(/^[^…]*Name[^…]*$/)
})
