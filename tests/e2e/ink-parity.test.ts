// The same programs run on the real Ink, in a process of its own, and here, where `ink` leads to quoin/ink.
import { execFile } from "node:child_process"
import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import { render } from "@quoin/ink"
import * as ink from "ink"
import { beforeAll, expect, test, vi } from "vitest"
import { RECORDINGS } from "../../bench/parity/recordings.js"
import { compileApp } from "../../scripts/compile-app.js"
import { root } from "../../scripts/project.js"
import { RUNTIMES } from "../support/runtimes.js"

const COLORFUL = await vi.hoisted(async () => (await import("../support/colorful.js")).COLORFUL)
let expected: Record<string, string[]>

beforeAll(async () => {
  const scratch = mkdtempSync(join(tmpdir(), "quoin-parity-"))
  const file = join(scratch, "ink.json")
  const program = compileApp("bench/parity/record.ts", join(root, "bench"))
  await promisify(execFile)(RUNTIMES["a newer Node"], [program, file], { env: { ...COLORFUL, NODE_ENV: "production" } })
  expected = JSON.parse(readFileSync(file, "utf8"))
  rmSync(scratch, { recursive: true })
}, 120_000)

test("here, `ink` is Quoin", () => {
  expect(ink.render).toBe(render)
})

test.each(Object.keys(RECORDINGS))("%s: the frames equal Ink's", async (name) => {
  expect(expected[name].join("")).not.toBe("")
  expect(await RECORDINGS[name]()).toEqual(expected[name])
})
