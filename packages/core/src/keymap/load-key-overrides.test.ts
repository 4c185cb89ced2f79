import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { createKeymap, loadKeyOverrides, SelectRenderable } from "@quoin/core"
import { createTestRenderer } from "@quoin/testing"
import { afterAll, expect, test } from "vitest"

const folder = mkdtempSync(join(tmpdir(), "quoin-keys-"))
const file = join(folder, "keys.json")
afterAll(() => rmSync(folder, { recursive: true }))

async function start(content) {
  writeFileSync(file, content)
  const screen = await createTestRenderer({ width: 10, height: 2 })
  const list = new SelectRenderable(screen.renderer, { options: [{ name: "a" }, { name: "b" }] })
  screen.renderer.root.add(list)
  list.focus()
  return { screen, keymap: createKeymap(screen.renderer) }
}

const TEXT = '// Für mich\r\n{ "version": 1, "leader": "Ctrl-X",\r\n "bindings": { "select.next": ["<leader> ö",], }, }'
const utf16 = (text) => Buffer.from(text, "utf16le")

test.each([
  ["UTF-8", TEXT],
  ["UTF-8 with a mark", `\ufeff${TEXT}`],
  ["UTF-16LE", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE without a mark", utf16(TEXT)],
])("a file in %s is applied", async (_, content) => {
  const { screen, keymap } = await start(content)
  expect(await loadKeyOverrides(keymap, file)).toEqual([])
  await screen.press("ctrl+x", "ö")
  expect(screen.rows()).toEqual(["  a", "› b"])
})

const withBindings = (lines) => `{ "version": 1, "bindings": {\n"select.next": "n",\n${lines}\n} }`

test.each(
  [
    [withBindings('"a": "x"\n"b": "y"'), ':4: This is not JSON: comma expected at "\\"b\\"".'],
    [withBindings('"a": [\n"ctlr+s"]'), ':4: The override for "a" is wrong. "ctlr+s" is not a key'],
    [withBindings('"a": 1'), ':3: The override for "a" is wrong. A key must be a text'],
    [withBindings('"select.next": "m"'), ':3: "select.next" is already set on line 2.'],
    [Buffer.from(withBindings('"a": "ö"'), "latin1"), ":3: This is not UTF-8 or UTF-16 text."],
    ['{ "version": 2 }', ":1: It has the version 2, but this program reads version 1."],
    ["{}", ":1: It has no version."],
    ['{ "version": 1,\n"binding": {} }', ':2: "binding" is not a setting. Did you mean "bindings"?'],
    ["[]", ":1: A keymap must be an object"],
    ["", ": It is empty."],
    ["[".repeat(100_000), ":1: It is nested deeper than the limit of 64 levels."],
    [Buffer.alloc(16 * 1024 * 1024 + 1, " "), ": It is over the limit of 16 MB."],
  ].map(([content, message]) => ({ message, content: () => content })),
)("a wrong file changes nothing$message", async ({ content, message }) => {
  const { screen, keymap } = await start(content())
  await expect(loadKeyOverrides(keymap, file)).rejects.toThrow(file + message)
  await screen.press("j")
  expect(screen.rows()).toEqual(["  a", "› b"])
})

test("conflicts and unknown commands come with their lines", async () => {
  const { keymap } = await start(withBindings('"select.frist": "g",\n"select.last": "k"'))
  expect((await loadKeyOverrides(keymap, file)).map(({ message }) => message)).toEqual([
    `${file}:3: No command is named "select.frist". Did you mean "select.first"?`,
    `${file}:4: "k" is bound to both "select.last" and "select.previous".`,
  ])
})

test("only an optional file may be missing", async () => {
  const { keymap } = await start("")
  const absent = join(folder, "absent.json")
  expect(await loadKeyOverrides(keymap, absent, { optional: true })).toEqual([])
  await expect(loadKeyOverrides(keymap, absent)).rejects.toThrow(`${absent}: There is no such file.`)
  await expect(loadKeyOverrides(keymap, folder, { optional: true })).rejects.toThrow("This is a folder")
})
