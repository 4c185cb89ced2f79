// What is in api/ is promised to users. After an addition, write it anew with `npm run api`, and read the difference.
import { describe, expect, test } from "vitest"
import { describeEntry, ENTRY_TYPES } from "../support/public-types.js"

describe.each(ENTRY_TYPES)("%s", (name, file) => {
  const report = describeEntry(file)

  test("has the public types that its report holds", async () => {
    await expect(report).toMatchFileSnapshot(`../../api/${name.replace("quoin/", "").replace("/", "-")}.txt`)
  })

  test("has no `any`, and uses no entry point that users lack", () => {
    expect(report.split("\n").filter((line) => /\bany\b/.test(line))).toEqual([])
    const used = Array.from(report.matchAll(/^\/\/ uses \S+ of (quoin\S*)/gm), ([, from]) => from)
    expect(used.filter((from) => !ENTRY_TYPES.some(([other]) => other === from))).toEqual([])
  })
})
