import { TextAttributes, TextRenderable } from "@quoin/core"
import { createTestRenderer, renderApp } from "@quoin/testing"
import fc from "fast-check"
import { expect, test } from "vitest"
import { MarkdownRenderable } from "../index.js"

const show = (content: string, width = 30) => renderApp(<markdown content={content} />, { width, height: 20 })
const rowsOf = async (content: string, width?: number) => (await show(content, width)).text().trimEnd().split("\n")

test("blocks and inline styles", async () => {
  const app = await show("# Hi\n**a** ~~b~~ [c][x] &amp;\n\n> q\n\n- [x] d\n- e\n  1. f\n\n[x]: http://x.test")
  expect(app.rows().slice(0, 9)).toEqual(["Hi", "", "a b c (http://x.test) &", "", "│ q", "", "[✓] d", "• e", "  1. f"])
  expect(app.cell("b").attributes).toBe(TextAttributes.STRIKETHROUGH)
  expect(app.cell("c").link).toBe("http://x.test")
})

test("unknown tags and control sequences stay text", async () => {
  expect(await rowsOf("<T>x</T> \x1b[31my &#27;[2J")).toEqual(["<T>x</T> ␛[31my ␛[2J"])
  expect((await show("[z](javascript:x)")).cell("z").link).toBeUndefined()
})

test("a fence or table that has not ended is drawn as what it is so far", async () => {
  const app = await show("```js\nconst a")
  expect(app.rows()[0]).toBe("  const a")
  await app.waitFor(() => !app.cell("const").fg.equals(app.cell("a").fg))
  expect(await rowsOf("|a|b|\n|-|-|\n|1")).toEqual(["╭───┬───╮", "│ a │ b │", "├───┼───┤", "│ 1 │   │", "╰───┴───╯"])
})

test("a table wraps to fit, and then becomes records", async () => {
  const table = "|k|v|\n|-|-|\n|1|one two|"
  expect((await rowsOf(table, 12)).slice(3, 5)).toEqual(["│ 1 │ one  │", "│   │ two  │"])
  expect(await rowsOf(table, 10)).toEqual(["k: 1", "v: one two"])
})

test("renderNode replaces blocks, and is not asked again about finished ones", async () => {
  const app = await createTestRenderer({ width: 20, height: 7 })
  const asked: string[] = []
  const markdown = new MarkdownRenderable(app.renderer, {
    content: "a\n\n# b\n\nc",
    renderNode(node, { ctx }) {
      asked.push(node.raw.trim())
      return node.type === "heading" ? new TextRenderable(ctx, { content: "custom" }) : undefined
    },
  })
  await app.act(() => app.renderer.root.add(markdown))
  await app.act(() => markdown.append("d"))
  expect(app.rows().slice(0, 5)).toEqual(["a", "", "custom", "", "cd"])
  expect(asked).toEqual(["a", "# b", "c", "cd"])
})

test("a stream ends on the same cells as one render, however it is cut", async () => {
  const fragment = fc.constantFrom(
    ...[
      "\n",
      "\n\n",
      "\n\n",
      "\r\n",
      "# h",
      "some words ",
      "**b",
      "**",
      "`",
      "- ",
      "  ",
      "    ",
      "1. ",
      "> ",
      "- [x] ",
      "---",
      "===",
    ],
    ...[
      "```\n",
      "```js\nlet a = (1\n",
      "|a|b|\n|-|-|\n",
      "|1|2|",
      "[r]",
      "\n\n[r]: http://r.test",
      ' "t"',
      "<div>",
      "<!--",
      "-->",
      "👍🏽",
    ],
  )
  const [whole, cut] = [
    await createTestRenderer({ width: 24, height: 50 }),
    await createTestRenderer({ width: 24, height: 50 }),
  ]
  const law = fc.asyncProperty(
    fc.array(fragment, { maxLength: 30, size: "max" }),
    fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
    async (fragments, sizes) => {
      const content = fragments.join("")
      const once = new MarkdownRenderable(whole.renderer, { content })
      const streamed = new MarkdownRenderable(cut.renderer, { streaming: true })
      whole.renderer.root.add(once)
      cut.renderer.root.add(streamed)
      try {
        for (let at = 0, step = 0; at < content.length; step++) {
          at += sizes[step % sizes.length]
          streamed.content = content.slice(0, at)
          cut.renderer.flush()
        }
        whole.renderer.flush()
        await cut.waitFor(() => !streamed.isHighlighting && !once.isHighlighting)

        expect(cut.rows()).toEqual(whole.rows())
        expect(JSON.stringify(cut.renderer.capture().cells)).toBe(JSON.stringify(whole.renderer.capture().cells))
      } finally {
        once.destroy()
        streamed.destroy()
      }
    },
  )
  await fc.assert(law, { seed: 9, numRuns: 80 })
})

test("a selection copies text without its decorations, and outlives an append", async () => {
  const app = await show("> one **two**\n\n- six")
  await app.drag("one", "x")
  await app.rerender(<markdown content={"> one **two**\n\n- sixty"} />)
  expect(app.renderer.getSelection()?.getSelectedText()).toBe("one two\n\n- six")
})

test("colours follow the terminal's scheme", async () => {
  const app = await show("# Hi")
  await app.send("\x1b[?997;1n")
  const onDark = app.cell("Hi").fg
  await app.send("\x1b[?997;2n")
  expect(app.cell("Hi").fg.g).toBeLessThan(onDark.g)
})

test("without conceal the markers show, and a deep nest does not throw", async () => {
  const app = await renderApp(<markdown content={"## a\n**b** `c`"} conceal={false} />)
  expect(app.rows().slice(0, 3)).toEqual(["## a", "", "**b** `c`"])
  expect((await rowsOf(`${">".repeat(5000)} x`))[0]).toContain(">")
})

test.each([
  ["3~5 days or 10~12; HEAD~1..HEAD~3", ["3~5 days or 10~12; HEAD~1..HEAD~3"]],
  ["**提示：**请先保存。", ["提示：请先保存。"]],
  ["> [!WARNING]\n> Mind *this*.\n>\n> And that.", ["│ Warning", "│ Mind this.", "│", "│ And that."]],
  ["A claim[^1].\n\n[^1]: word\n[^b]: Two\n    lines.", ["A claim[1].", "", "[1] word", "", "[b] Two lines."]],
  [
    "---\ntitle: Hi\n---\nText\n\n---\nnot: matter\n---",
    ["  title: Hi", "", "Text", "", "─".repeat(40), "", "not: matter"],
  ],
  ["|a|\n|-|\n|one<br>two|", ["╭─────╮", "│ a   │", "├─────┤", "│ one │", "│ two │", "╰─────╯"]],
  ["<details>\n<summary>More</summary>\n\nInside\n\n</details>\n\nAfter", ["More", "", "Inside", "", "After"]],
  ["[![a.test](x.svg)](http://b.test)", ["[a.test] (http://b.test)"]],
  ["<!-- hidden -->\n\na <!-- x -->b List<String>", ["a b List<String>"]],
  ["[![CI](https://i.test/a.svg)](https://a.test)\n[![npm](b.svg)](https://b.test)", ["[CI] [npm]"]],
  ['<p align="center">\n  <img src="x" alt="Logo">\n  <b>Fast</b> &amp; small\n</p>', ["[Logo] Fast & small"]],
  ['Press <kbd>q</kbd> at <a href="http://b.test">a.test</a>', ["Press q at a.test (http://b.test)"]],
])("%j shows as its reader would want it", async (content, rows) => {
  expect(await rowsOf(content, 40)).toEqual(rows)
})
