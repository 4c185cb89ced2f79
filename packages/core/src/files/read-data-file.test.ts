import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { readDataFile } from "@quoin/core/files"
import { afterAll, describe, expect, test } from "vitest"

const MB = 1024 * 1024
const folder = mkdtempSync(join(tmpdir(), "quoin-data-"))
afterAll(() => rmSync(folder, { recursive: true }))

describe.each(["json", "yaml"])("the limits of a file in %s", (format) => {
  async function read(text) {
    const file = join(folder, `data.${format}`)
    writeFileSync(file, text)
    return (await readDataFile(file)).value
  }

  test("16 MB are read, and one byte more is refused", async () => {
    const ofSize = (bytes) => `["${"x".repeat(bytes - 4)}"]`
    expect((await read(ofSize(16 * MB)))[0]).toHaveLength(16 * MB - 4)
    await expect(read(ofSize(16 * MB + 1))).rejects.toThrow("over the limit of 16 MB")
  })

  test("64 levels are read, and 65 are refused", async () => {
    const nested = (levels) => `${"[".repeat(levels)}1${"]".repeat(levels)}`
    expect(await read(nested(64))).toEqual(JSON.parse(nested(64)))
    await expect(read(nested(65))).rejects.toThrow("deeper than the limit of 64 levels")
  })

  test("a name that stands twice is refused with its line", async () => {
    await expect(read('{\n"a": 1,\n"b": { "a": 2 },\n"a": 3 }')).rejects.toThrow(':4: "a" is already set on line 2.')
  })
})
