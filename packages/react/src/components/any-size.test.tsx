import * as Kit from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { type ReactNode, useEffect } from "react"
import { expect, test } from "vitest"

const nothing = () => {}
const KEYS = ["tab", "down", "end", "right", "shift+left", "s", "space", "return", "f10", "shift+f10", "down", "return"]

function Toasts({ words }: { words: string[] }) {
  const toast = Kit.useToast()
  useEffect(() => {
    for (const word of words) toast(word)
  }, [toast, words])
  return null
}

const COMPONENTS: Record<string, (words: string[]) => ReactNode> = {
  Spinner: ([word]) => <Kit.Spinner label={word} />,
  ProgressBar: (words) => <Kit.ProgressBar label={words[0]} value={0} max={words.length} showRate showTimeLeft />,
  TaskList: (words) => <Kit.TaskList tasks={words.map((title) => ({ title }))} />,
  Badge: ([word]) => <Kit.Badge>{word}</Kit.Badge>,
  Divider: ([word]) => <Kit.Divider title={word} />,
  Sparkline: (words) => <Kit.Sparkline values={words.map(({ length }) => length)} />,
  BarChart: (words) => <Kit.BarChart bars={words.map((label) => ({ label, value: label.length }))} />,
  VirtualList: (words) => <Kit.VirtualList count={words.length} cursor={0} renderRow={(at) => words[at]} />,
  Table: (words) => (
    <Kit.Table rows={words} columns={words.map((title) => ({ title, value: String }))} rowKey={String} selected={[]} />
  ),
  Tree: (words) => <Kit.Tree nodes={words.map((id) => ({ id, label: id, children: [] }))} />,
  Collapsible: ([word = ""]) => <Kit.Collapsible title={word}>{word}</Kit.Collapsible>,
  Tabs: (words) => <Kit.Tabs tabs={words.map((title) => ({ title, content: title }))} />,
  SplitPane: ([first, second]) => (
    <Kit.SplitPane>
      {first}
      {second}
    </Kit.SplitPane>
  ),
  Dialog: ([word]) => <Kit.Dialog title={word}>{word}</Kit.Dialog>,
  Popover: ([word]) => <Kit.Popover open onClose={nothing} content={word} />,
  Tooltip: ([word = ""]) => (
    <Kit.Tooltip text={word} delay={0}>
      <input />
    </Kit.Tooltip>
  ),
  Toast: (words) => (
    <Kit.ToastProvider>
      <Toasts words={words} />
    </Kit.ToastProvider>
  ),
  ContextMenu: (words) => (
    <Kit.ContextMenu items={words}>
      <input />
    </Kit.ContextMenu>
  ),
  MenuBar: (words) => <Kit.MenuBar menus={words.map((title) => ({ title, items: [] }))} />,
  Window: ([word]) => (
    <Kit.CanvasLayout>
      <Kit.Window title={word} onClose={nothing}>
        {word}
      </Kit.Window>
    </Kit.CanvasLayout>
  ),
  DragNumber: ([word]) => <Kit.DragNumber label={word} value={0} onChange={nothing} />,
  Placed: ([word]) => (
    <Kit.CanvasLayout>
      <Kit.Placed x={1} y="50%">
        {word}
      </Kit.Placed>
    </Kit.CanvasLayout>
  ),
}
/** What shows of a component that does not show its words. */
const SIGNS: Record<string, RegExp> = { Sparkline: /█/, Tooltip: /^ss/ }
const CASES = Object.keys(COMPONENTS).flatMap((name) => [
  { name, data: "no data", words: [] },
  { name, data: "odd text", words: ["漢字 wide", "a\x1b]0;x\x07b"] },
])

test.each(CASES)("$name with $data takes keys, and comes back from every size down to 0x0", async ({ name, words }) => {
  const element = COMPONENTS[name]!(words)
  const sized = (width: number, height: number) => (
    <box width={width} height={height}>
      {element}
    </box>
  )
  const app = await renderApp(sized(0, 0), { width: 30, height: 10, reducedMotion: true })
  await app.press(...KEYS)
  await app.rerender(sized(30, 10))
  await app.press(...KEYS)
  await app.advance(1)
  const before = app.rows()
  if (words.length > 0) expect(before.join("\n")).toMatch(SIGNS[name] ?? /漢|a\]?0?;?x?b/)
  for (const [width, height] of [
    [0, 0],
    [1, 1],
    [0, 5],
    [2, 2],
    [5, 0],
    [3, 3],
    [8, 4],
    [30, 10],
  ] as const) {
    await app.resize(width || 1, height || 1)
    await app.rerender(sized(width, height))
  }
  expect(app.rows()).toEqual(before)
  expect(app.takeOutput()).not.toContain("\x1b]0;x")
})
