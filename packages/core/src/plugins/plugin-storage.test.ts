import fs, { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { createSlotRegistry } from "@quoin/core"
import { createTestRenderer } from "@quoin/testing"
import { expect, onTestFinished, test, vi } from "vitest"

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), "quoin-storage-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

async function storageOf(storageFolder, id = "notes") {
  const { renderer } = await createTestRenderer()
  let storage
  const setup = (_context, _renderer, plugin) => {
    storage = plugin.storage
  }
  createSlotRegistry(renderer, "test", {}, { storageFolder }).register({ id, setup })
  return storage
}

test("two apps share a plugin's file, and neither undoes the other's keys", async () => {
  const folder = join(newFolder(), "not", "made")
  const [one, two] = [await storageOf(folder), await storageOf(folder)]
  one.set("list", ["ä", 1])
  two.set("__proto__", null)
  two.set("gone", 1)
  one.delete("gone")
  expect([one, two].map((storage) => storage.update("count", (count = 0) => count + 1))).toEqual([1, 2])
  expect([one.keys(), two.get("list"), two.get("toString")]).toEqual([
    ["list", "__proto__", "count"],
    ["ä", 1],
    undefined,
  ])
  expect(JSON.parse(readFileSync(one.file, "utf8")).version).toBe(1)
  expect(readdirSync(folder)).toEqual(["notes.json"])
})

test("a file in format 1 opens", async () => {
  const storage = await storageOf(newFolder())
  writeFileSync(storage.file, '\ufeff{ "version": 1,\r\n "values": { "a": [1] } }')
  expect(storage.get("a")).toEqual([1])
})

test("no id leads out of the folder, or to another's file", async () => {
  const folder = newFolder()
  for (const id of ["../up", "@scope/name", "a", "A", "%0041"]) (await storageOf(folder, id)).set("id", id)
  expect(new Set(readdirSync(folder).map((name) => name.toLowerCase())).size).toBe(5)
})

test.each([
  ['{ "version": 2, "values": {} }', "Its format is version 2"],
  ['{ "version": 1, "val', "is left as it is"],
  ["[]", 'needs a "version"'],
])("the file %s is refused, and not written over", async (text, message) => {
  const storage = await storageOf(newFolder())
  writeFileSync(storage.file, text)
  expect(() => storage.set("a", 1)).toThrow(message)
  expect(readFileSync(storage.file, "utf8")).toBe(text)
})

test.each([
  [new Map(), "JSON has no Map"],
  [{ inner: Number.NaN }, '"inner" cannot be stored: JSON has no NaN'],
  [() => {}, "JSON has no Function"],
  ["x".repeat(2 ** 20), "holds 1048576 characters"],
])("a value that would not come back is refused (%#)", async (value, message) => {
  const storage = await storageOf(undefined)
  storage.set("a", 1)
  expect(() => storage.set("a", value)).toThrow(message)
  expect(storage.get("a")).toBe(1)
})

test("a disk that fills up in the middle of a write leaves the earlier values", async () => {
  const folder = newFolder()
  const storage = await storageOf(folder)
  storage.set("a", 1)
  const write = fs.writeFileSync
  const spy = vi.spyOn(fs, "writeFileSync").mockImplementation((file, text, options) => {
    write(file, text.slice(0, 5), options)
    if (text) throw new Error("ENOSPC: no space left on device")
  })
  onTestFinished(() => spy.mockRestore())
  expect(() => storage.set("a", 2)).toThrow(/The change was not stored.*ENOSPC/)
  expect([storage.get("a"), readdirSync(folder)]).toEqual([1, ["notes.json"]])
})
