import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { renderApp } from "@quoin/testing"
import { expect, onTestFinished, test, vi } from "vitest"
import { addDefaultParsers, extToFiletype, pathToFiletype, SyntaxStyle, TreeSitterClient } from "../index.js"

const style = SyntaxStyle.fromStyles({ string: { fg: "#ff0000" } })
const isRed = (app, text: string) => app.cell(text).fg.toInts().join() === "255,0,0,255"

test.each(["a.js", "a.ts", "a.tsx", "a.json", "a.py", "a.sh"])("%s shows at once, and colour follows", async (path) => {
  const app = await renderApp(<code content={'["é文", "hi"]'} filetype={pathToFiletype(path)} syntaxStyle={style} />)
  expect(app.rows()[0]).toBe('["é文", "hi"]')
  await app.waitFor(() => isRed(app, "hi"))
})

test("the end of a long file gets its colours, and follows an edit", async () => {
  const view = (last: string) => (
    <scrollbox height={3} stickyScroll="bottom">
      <code content={"let a = 1\n".repeat(5000) + last} filetype="js" syntaxStyle={style} />
    </scrollbox>
  )
  const app = await renderApp(view('"end"'))
  await app.waitFor(() => isRed(app, "end"))
  await app.rerender(view('"x" + end'))
  await app.waitFor(() => isRed(app, "x") && !isRed(app, "end"))
})

test("a user's grammar conceals, and a missing one is reported", async () => {
  const dataPath = mkdtempSync(join(tmpdir(), "quoin-grammar-"))
  onTestFinished(() => rmSync(dataPath, { recursive: true }))
  writeFileSync(join(dataPath, "q.scm"), '((null) @constant (#set! conceal "-"))')
  const client = new TreeSitterClient({ dataPath })
  const wasm = createRequire(import.meta.url).resolve("tree-sitter-json/tree-sitter-json.wasm")
  client.addFiletypeParser({ filetype: "mine", wasm, queries: { highlights: ["q.scm"] } })
  client.addFiletypeParser({ filetype: "lost", wasm: "lost.wasm", queries: { highlights: [] } })
  const onError = vi.fn()
  const app = await renderApp(
    ["mine", "lost", "unknown"].map((name) => (
      <code key={name} content="[null]" filetype={name} treeSitterClient={client} onError={onError} />
    )),
  )
  await app.waitFor(() => app.rows()[0] === "[-]" && onError.mock.calls.length > 0)
  expect(app.rows().slice(1, 3)).toEqual(["[null]", "[null]"])
  expect(onError.mock.calls[0][0].message).toMatch(/lost.wasm: There is no such file/)
})

test("a default grammar colours every element, and brings its extensions", async () => {
  const shipped = (file: string) => createRequire(import.meta.url).resolve(`tree-sitter-json/${file}`)
  const queries = { highlights: [shipped("queries/highlights.scm")] }
  expect([extToFiletype(".PY"), extToFiletype("har")]).toEqual(["python", undefined])
  addDefaultParsers([{ filetype: "archive", extensions: ["har"], wasm: shipped("tree-sitter-json.wasm"), queries }])
  expect(extToFiletype("har")).toBe("archive")
  const app = await renderApp(<code content='["hi"]' filetype={pathToFiletype("a/b.har")} syntaxStyle={style} />)
  await app.waitFor(() => isRed(app, "hi"))
})

test("a gutter follows wrapping, and a selection copies the source", async () => {
  const app = await renderApp(
    <line-number lineSigns={new Map([[1, { before: ">" }]])} lineColors={new Map([[1, "#0000ff"]])}>
      <code content={"one two three\r\n\tfour\n"} wrapMode="word" />
    </line-number>,
    { width: 14, height: 4 },
  )
  expect(app.rows()).toEqual(["   1 one two", "     three", ">  2     four", ""])
  expect(app.cell("four").bg.toInts()).toEqual([0, 0, 255, 255])
  await app.drag("two", { x: 12, y: 2 })
  expect(app.renderer.getSelection()?.getSelectedText()).toBe("two three\n\tfour")
})

test("a gutter follows an editor as it scrolls", async () => {
  const app = await renderApp(
    <line-number>
      <textarea focused height={2} />
    </line-number>,
  )
  await app.paste("a\nb\nc")
  expect(app.rows().slice(0, 2)).toEqual(["  2 b", "  3 c"])
})
