import { stripVTControlCharacters } from "node:util"
import * as Kit from "@quoin/react"
import { renderApp } from "@quoin/testing"
import type { ReactNode } from "react"
import { expect, test } from "vitest"

const nothing = () => {}
const CASES: [expected: string, element: ReactNode][] = [
  ["status: (busy) Wait", <Kit.Spinner label="Wait" />],
  ["progressbar: Get, 25%", <Kit.ProgressBar label="Get" value={25} />],
  ["list: listitem: Lint, failed", <Kit.TaskList tasks={[{ title: "Lint", status: "failed" }]} />],
  ["img: 2 values, the latest 7", <Kit.Sparkline values={[1, 7]} />],
  ["list: listitem: tea 3", <Kit.BarChart bars={[{ label: "tea", value: 3 }]} />],
  ["separator: More", <Kit.Divider title="More" />],
  [
    "table: row: Name\n(selected) row: Ada",
    <Kit.Table rows={["Ada"]} columns={[{ title: "Name", value: String }]} rowKey={String} />,
  ],
  [
    "tree: (selected) treeitem: (expanded) src",
    <Kit.Tree nodes={[{ id: "a", label: "src", children: [] }]} initialOpen={["a"]} />,
  ],
  [
    "button: (expanded) More\ntext",
    <Kit.Collapsible title="More" open>
      text
    </Kit.Collapsible>,
  ],
  ["tablist: One, 1 of 1\ntabpanel: text", <Kit.Tabs tabs={[{ title: "One", content: "text" }]} />],
  ["dialog: Sure?\ntext", <Kit.Dialog title="Sure?">text</Kit.Dialog>],
  ["dialog: Notes\ntext", <Kit.Window title="Notes">text</Kit.Window>],
  ["menubar: menuitem: File", <Kit.MenuBar menus={[{ title: "File", items: [] }]} />],
  ["Gain spinbutton: 4", <Kit.DragNumber label="Gain" value={4} onChange={nothing} />],
]

test.each(CASES)("a screen reader is told %j", async (expected, element) => {
  const app = await renderApp(null, { screenReader: true })
  app.takeOutput()
  await app.rerender(element)
  expect(stripVTControlCharacters(app.takeOutput()).replaceAll("\r", "").trim()).toBe(expected)
})

test.each([
  ["dialog: Thursday, February 1, 2024", <Kit.DateInput autoFocus value="2024-01-31" onChange={nothing} />, "space"],
  ["slider: saturation 100%, value 50%", <Kit.ColorPicker autoFocus value="#008080" onChange={nothing} />, "tab"],
])("in a picker it is told %j", async (expected, element, opener) => {
  const app = await renderApp(element, { screenReader: true })
  await app.press(opener, "right")
  expect(stripVTControlCharacters(app.takeOutput())).toContain(expected)
})
