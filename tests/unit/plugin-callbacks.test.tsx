import { readFileSync } from "node:fs"
import "@quoin/content"
import * as Forms from "@quoin/forms"
import * as Kit from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { createElement, useEffect, useState } from "react"
import { describe, expect, test } from "vitest"

const nothing = () => {}
const options = ["tea", "coffee", "water"]
const lines = "line\n".repeat(20)
const control = (value) => ({ value, onChange: nothing, autoFocus: true })
const element = (type) => (props) => createElement(type, props)
const hook = (use) => (props) => void use(props.callback)
const inForm = (Field) => (props) => (
  <Forms.Form help={false} onSubmit={nothing} validateOn="change">
    <Field name="field" label="Field" debounceMs={0} {...props} />
  </Forms.Form>
)
const wizard = Forms.createWizard({ id: "w" }).step({ fields: { name: Forms.field.text({ label: "Name" }) } })
const MOUSE = "onMouse onMouseDown onMouseUp onClick onMouseMove onMouseOver onMouseOut onMouseDrag onMouseDragEnd"
const FIELD = "validate validateAsync onChange onBlur"

/** Each is a component, the props that it needs, and its callbacks. A `!` marks one that has to answer at once. */
const SUBJECTS = {
  box: [
    element("box"),
    { focusable: true, focused: true, height: "30%" },
    `${MOUSE} onMouseDrop onMouseScroll onKeyDown onPaste onFocus onBlur onSizeChange renderBefore renderAfter`,
  ],
  input: [element("input"), { focused: true }, "onInput onChange onSubmit"],
  textarea: [element("textarea"), { focused: true }, "onSubmit onContentChange onCursorChange"],
  select: [element("select"), { focused: true, options }, "onChange onSelect"],
  "tab-select": [element("tab-select"), { focused: true, options }, "onChange onSelect"],
  slider: [element("slider"), { focused: true, width: 20 }, "onChange"],
  "drag-number": [element("drag-number"), { focused: true }, "onChange"],
  scrollbar: [element("scrollbar"), { height: 5, scrollSize: 50, viewportSize: 5 }, "onChange"],
  scrollbox: [element("scrollbox"), { focused: true, height: 3, children: lines }, "onScroll"],
  markdown: [element("markdown"), { content: "# Title" }, "!renderNode"],
  image: [element("image"), { source: new Uint8Array(4), width: 4, height: 2 }, "onError"],
  Window: [Kit.Window, { title: "title", focused: true, children: "text" }, "onClose onBoxChange"],
  Button: [Kit.Button, { autoFocus: true, children: "Go" }, "onPress"],
  Checkbox: [Kit.Checkbox, control(false), "onChange"],
  Confirm: [Kit.Confirm, control(false), "onChange"],
  ColorPicker: [Kit.ColorPicker, control("#ff0000"), "onChange"],
  DateInput: [Kit.DateInput, control("2020-01-01"), "onChange onSubmit"],
  NumberInput: [Kit.NumberInput, control(1), "onChange onSubmit"],
  DragNumber: [Kit.DragNumber, control(1), "onChange !format"],
  Slider: [Kit.Slider, control(1), "onChange !format !colorAt"],
  TextInput: [Kit.TextInput, control(""), "onChange onSubmit"],
  TextArea: [Kit.TextArea, control(""), "onChange onSubmit"],
  Select: [Kit.Select, { ...control("tea"), options }, "onChange"],
  MultiSelect: [Kit.MultiSelect, { ...control([]), options }, "onChange"],
  RadioGroup: [Kit.RadioGroup, { ...control("tea"), options }, "onChange"],
  Autocomplete: [Kit.Autocomplete, { ...control(""), options }, "source onChange onSubmit"],
  PathInput: [Kit.PathInput, control(""), "onChange onSubmit"],
  Collapsible: [Kit.Collapsible, { title: "title" }, "onOpenChange"],
  Tabs: [Kit.Tabs, { tabs: options.map((title) => ({ title, content: title })) }, "onChange"],
  SplitPane: [Kit.SplitPane, { height: 3, children: ["one", "two"] }, "onResize"],
  Static: [Kit.Static, { items: options }, "!children"],
  VirtualList: [
    Kit.VirtualList,
    { count: 3, cursor: 0, renderRow: String, autoFocus: true },
    "!renderRow !rowKey !labelOf onCursorChange onRangeSelect onActivate",
  ],
  Table: [
    Kit.Table,
    { rows: options, columns: [{ title: "Name", value: String }], rowKey: String, selected: [], autoFocus: true },
    "!rowKey onSortChange onSelectedChange onCursorChange onActivate",
  ],
  Tree: [
    Kit.Tree,
    { nodes: options.map((id) => ({ id, label: id, children: id === "tea" || undefined })), autoFocus: true },
    "loadChildren onCursorChange onActivate",
  ],
  Dialog: [Kit.Dialog, { children: "text" }, "onClose"],
  Popover: [Kit.Popover, { open: true, content: <input />, children: "anchor" }, "onClose"],
  FocusScope: [Kit.FocusScope, { children: <input /> }, "onDismiss"],
  HelpLine: [Kit.HelpLine, {}, "!commands"],
  CommandPalette: [Kit.CommandPalette, {}, "!filter"],
  ContextMenu: [
    ({ run }) => (
      <Kit.ContextMenu items={[{ label: "item", run }]}>
        <input focused />
      </Kit.ContextMenu>
    ),
    {},
    "run",
  ],
  MenuBar: [({ run }) => <Kit.MenuBar menus={[{ title: "File", items: [{ label: "item", run }] }]} />, {}, "run"],
  ProgressBar: [
    function Rising(props) {
      const [value, setValue] = useState(0)
      Kit.useKeyboard(() => setValue(value + 1))
      return <Kit.ProgressBar value={value} showRate {...props} />
    },
    {},
    "!format",
  ],
  BarChart: [Kit.BarChart, { bars: [{ label: "bar", value: 1 }] }, "!format"],
  PluginList: [Kit.PluginList, { autoFocus: true }, "onToggle"],
  useKeyboard: [hook(Kit.useKeyboard), {}, "callback"],
  usePaste: [hook(Kit.usePaste), {}, "callback"],
  useOnResize: [hook(Kit.useOnResize), {}, "callback"],
  useCommands: [hook((run) => Kit.useCommands({ "plugin.run": { keys: ["down"], run } })), {}, "callback"],
  useTimeline: [
    function Motion({ onComplete, onStart, onUpdate }) {
      const timeline = Kit.useTimeline({ duration: 50, onComplete })
      useEffect(
        () => void timeline.add({ x: 0 }, { x: 1, duration: 20, onStart, onUpdate }),
        [timeline, onStart, onUpdate],
      )
    },
    {},
    "onComplete onStart onUpdate",
  ],
  Form: [
    (props) => (
      <Forms.Form onSubmit={nothing} {...props}>
        <Forms.TextField name="name" label="Name" validate={props.errorSlot && (() => "Wrong")} />
        <Forms.ResetButton>Reset</Forms.ResetButton>
      </Forms.Form>
    ),
    {},
    "onChange onSubmit onReset validate !summarySlot !pendingSlot !errorSlot",
  ],
  TextField: [inForm(Forms.TextField), {}, FIELD],
  NumberField: [inForm(Forms.NumberField), {}, FIELD],
  CheckboxField: [inForm(Forms.CheckboxField), {}, FIELD],
  SelectField: [inForm(Forms.SelectField), { options }, FIELD],
  FieldRows: [inForm(Forms.FieldRows), { initialValue: [{}], children: nothing }, "!children !footer"],
  Wizard: [Forms.Wizard, { definition: wizard }, "onSubmit onFinish onCancel"],
}

const at = (x, y) => ({ x, y })
const keys = (text) => text.split(" ").map((key) => (app) => app.press(key))
/** What a user might do until the callback has been reached. Each script starts on a fresh copy of the plugin. */
const SCRIPTS = [
  [(app) => app.advance(1000), ...keys("1"), (app) => app.advance(1000), ...keys("return return escape")],
  keys("down right shift+down space return down return return ctrl+s ctrl+return tab right shift+tab"),
  keys("space down return"),
  keys("end return"),
  keys("tab return"),
  keys("escape s x f10 return shift+f10 return ctrl+p"),
  [
    (app) => app.paste("1"),
    (app) => app.hover(at(1, 0)),
    (app) => app.wheel(at(0, 1), "down"),
    (app) => app.click(at(3, 0)),
    (app) => app.drag(at(3, 0), at(6, 1)),
    (app) => app.hover(at(39, 19)),
    (app) => app.resize(40, 30),
  ],
]

const ROWS = Object.entries(SUBJECTS).flatMap(([name, [, , callbacks]]) =>
  callbacks.split(" ").flatMap((given) => {
    const prop = given.replace("!", "")
    return (given === prop ? ["throws", "rejects"] : ["throws"]).map((how) => ({ name, prop, how }))
  }),
)

function Host() {
  const [count, setCount] = useState(0)
  Kit.useKeyboard((key) => key.name === "f9" && setCount(count + 1))
  return (
    <>
      <Kit.Slot name="main" />
      <Kit.Button onPress={nothing}>{`host ${count}`}</Kit.Button>
    </>
  )
}

describe("in a plugin", () => {
  test.each(ROWS)("$prop of $name $how, the plugin is named, and the app goes on", async ({ name, prop, how }) => {
    const [Subject, props] = SUBJECTS[name]
    const error = new Error("boom")
    let calls = 0
    const fail = () => {
      calls++
      if (how === "throws") throw error
      return Promise.reject(error)
    }
    const app = await renderApp(null, { width: 40, height: 20 })
    const registry = Kit.createReactSlotRegistry(app.renderer, {})
    registry.register({ id: "broken", slots: { main: () => <Subject {...props} {...{ [prop]: fail }} /> } })
    await app.rerender(
      <Kit.SlotProvider registry={registry}>
        <Host />
      </Kit.SlotProvider>,
    )
    for (const script of SCRIPTS) {
      for (const action of script) if (calls === 0) await action(app)
      if (calls > 0) break
      await app.act(() => registry.disable("broken"))
      await app.act(() => app.renderer.currentFocusedRenderable?.blur())
      await app.act(() => registry.enable("broken"))
    }

    expect(calls).toBeGreaterThan(0)
    await app.act()
    expect(registry.getPluginErrors()).toContainEqual(expect.objectContaining({ pluginId: "broken", error }))
    await app.act(() => registry.disable("broken"))
    await app.press("f9")
    expect(app.text()).toContain("host 1")
    await app.destroy()
  })
})

test("the table has every handler that the elements and components declare", () => {
  const declared = ["react", "core", "forms"].flatMap((entry) => {
    const report = readFileSync(new URL(`../../api/${entry}.txt`, import.meta.url), "utf8")
    return report.match(/^interface \w+Props\b.*?^}/gms).flatMap((body) => body.match(/(?<=^ +)on[A-Z]\w+/gm) ?? [])
  })
  expect(declared.length).toBeGreaterThan(40)
  expect(declared.filter((prop) => !ROWS.some((row) => row.prop === prop))).toEqual([])
})
