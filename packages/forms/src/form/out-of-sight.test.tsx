import { createForm, FieldRows, Form, length, MultiSelectField, required, TextField } from "@quoin/forms"
import { Button, Collapsible, Dialog, Tabs } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { Activity, StrictMode, Suspense, use, useState } from "react"
import { describe, expect, test, vi } from "vitest"

const first = <TextField name="a" label="First" />
const secret = <TextField name="b" label="Hidden" validate={required()} />
const tabsOf = (content) => [
  { title: "One", content: <text>Page one</text> },
  { title: "Two", content },
]
function ControlledTabs() {
  const [value, setValue] = useState("One")
  return <Tabs tabs={tabsOf(secret)} value={value} onChange={setValue} />
}

async function start(children, options = {}, props = {}) {
  const onSubmit = vi.fn()
  const view = (inside) => (
    <StrictMode>
      <Form onSubmit={({ values }) => onSubmit(values)} {...props}>
        {first}
        {inside}
      </Form>
    </StrictMode>
  )
  const app = await renderApp(view(children), options)
  return { app, onSubmit, show: (inside) => app.rerender(view(inside)) }
}

test.each([
  ["a tab that was never opened", <Tabs key="" tabs={tabsOf(secret)} />],
  ["controlled tabs", <ControlledTabs key="" />],
  [
    "a fold",
    <Collapsible key="" title="More">
      {secret}
    </Collapsible>,
  ],
  ["a fold in a tab", <Tabs key="" tabs={tabsOf(<Collapsible title="More">{secret}</Collapsible>)} />],
  [
    "a scroll box",
    <scrollbox key="" height={4}>
      <box height={30} />
      {secret}
    </scrollbox>,
  ],
])("a refused submit opens %s at the field", async (_, children) => {
  const { app, onSubmit } = await start(children, { width: 40, height: 10 })
  expect(app.text()).not.toContain("Hidden")
  await app.press("return")
  expect(app.text()).toMatch(/┃ Hidden \*.*\n.*\n.*┃ ✗ Required/)
  await app.send("x\r")
  expect(onSubmit.mock.calls).toEqual([[{ a: "", b: "x" }]])
})

test.each([
  [
    "a hidden box",
    <box key="" visible={false}>
      {secret}
    </box>,
  ],
  [
    "an Activity",
    <Activity key="" mode="hidden">
      {secret}
    </Activity>,
  ],
  ["tabs that refuse to move", <Tabs key="" tabs={tabsOf(secret)} value="One" />],
])("the error of a field in %s shows under the form", async (_, children) => {
  const { app, onSubmit } = await start(children)
  await app.press("return")
  expect([app.text(), onSubmit.mock.calls]).toEqual([expect.stringContaining("✗ Hidden: Required"), []])
})

describe("behind Suspense", () => {
  const Late = ({ data, children }) => use(data) && children
  const behind = (data, children) => (
    <Suspense fallback={<text>Loading</text>}>
      <Late data={data}>{children}</Late>
    </Suspense>
  )
  function later() {
    let resolve
    const data = new Promise((settle) => {
      resolve = () => settle(true)
    })
    return { data, resolve }
  }

  test("a submit waits for fields that have yet to mount", async () => {
    const { data, resolve } = later()
    const { app, onSubmit } = await start(behind(data, secret))
    await app.press("return")
    expect(app.text()).toContain("Waiting for the rest of the form")
    await app.act(resolve)
    await app.waitFor("┃ ✗ Required")
    expect(onSubmit).not.toHaveBeenCalled()
  })

  test("a field stays in the form while it is hidden again, and leaves if it unmounts meanwhile", async () => {
    const form = createForm()
    const { app, show } = await start(behind(Promise.resolve(true), secret), {}, { form })
    await app.press("tab", "x")
    await show(behind(later().data, secret))
    expect([app.text().includes("Loading"), form.values()]).toEqual([true, { a: "", b: "x" }])
    await show(<TextField name="b" initialValue="new" />)
    expect(form.values()).toEqual({ a: "", b: "new" })
  })
})

test("focus() opens what hides a field, and finds a row that was just added", async () => {
  const form = createForm({ initialValues: { rows: [] } })
  const add = (list) => form.focus(`rows.${list.add().index}`)
  const rows = (
    <FieldRows name="rows" footer={(list) => <Button onPress={() => add(list)}>Add</Button>}>
      {() => <TextField name="host" />}
    </FieldRows>
  )
  const { app } = await start(
    <>
      {rows}
      <Tabs tabs={tabsOf(secret)} />
    </>,
    {},
    { form },
  )
  await app.send("\t\rdb")
  await app.act(() => form.focus("b"))
  await app.type("x")
  expect(form.values()).toEqual({ a: "", b: "x", rows: [{ host: "db" }] })
})

describe("in 40x10", () => {
  const eight = Array.from({ length: 8 }, (_, index) => (
    <TextField key={index} name={`f${index}`} label={`Field ${index}`} validate={length({ max: 2 })} />
  ))
  const form = <Form validateOn="change">{eight}</Form>

  test.each([
    ["alone", form, true],
    ["inline", form, false],
    [
      "under a heading, in a frame",
      <box key="" border>
        <text>Heading</text>
        {form}
      </box>,
      true,
    ],
    ["in a scroll box", <scrollbox key="">{form}</scrollbox>, true],
    ["in a tab", <Tabs key="" height="100%" tabs={[{ title: "One", content: form }]} />, true],
    [
      "in a dialog",
      <Dialog key="" title="Edit">
        {form}
      </Dialog>,
      true,
    ],
    [
      "around a scroll box",
      <Form key="" validateOn="change" style={{ height: 9 }}>
        <scrollbox>{eight}</scrollbox>
      </Form>,
      true,
    ],
  ])("a form %s keeps the focused field and its error in view", async (_, view, useAlternateScreen) => {
    const app = await renderApp(view, { width: 40, height: 10, useAlternateScreen })
    await app.send("\t\t\t\t\t\t")
    await app.type("abc")
    expect(app.text()).toMatch(/┃ Field 6.*\n.*┃ › abc.*\n.*┃ ✗ Must have/)
  })

  test("the arrows still move between fields", async () => {
    const app = await renderApp(form, { width: 40, height: 10 })
    await app.press("down", "down", "down", "down", "up")
    expect(app.text()).toContain("┃ Field 3")
  })

  test("a form follows the window as it shrinks and grows, and scrolls by the wheel", async () => {
    const app = await renderApp(form, { width: 40, height: 30 })
    await app.send("\t\t\t\t\t\t\tx")
    await app.resize(40, 10)
    expect(app.text()).toMatch(/┃ Field 7.*\n┃ › x.*enter submit/s)
    for (let turn = 0; turn < 6; turn++) await app.wheel({ x: 20, y: 2 }, "up")
    expect(app.rows()[0]).toMatch(/^ {2}Field 0/)
    await app.resize(40, 30)
    expect(
      app
        .rows()
        .slice(0, 22)
        .filter((row) => /Field \d$/.test(row)),
    ).toHaveLength(8)
  })

  test("the error under a long list of options or of rows shows", async () => {
    const options = Array.from({ length: 20 }, (_, index) => `Option ${index}`)
    const choices = await start(<MultiSelectField name="m" label="Many" options={options} validate={required()} />, {
      width: 40,
      height: 10,
    })
    await choices.app.press("return")
    expect(choices.app.text()).toMatch(/┃ Many.*Option 0.*✗ Required/s)

    const rows = (
      <FieldRows name="r" initialValue={options} validate={length({ max: 3 })}>
        {() => <TextField name="" />}
      </FieldRows>
    )
    const { app } = await start(rows, { width: 40, height: 10 })
    await app.press("return")
    expect(app.text()).toMatch(/┃ › Option 19.*✗ Must have at most 3/s)
  })
})
