import { TextAttributes } from "@quoin/core"
import { renderApp } from "@quoin/testing"
import { createTwoFilesPatch } from "diff"
import fc from "fast-check"
import { expect, test } from "vitest"
import "../index.js"
import { parsePatch } from "./parse-patch.js"

const rowsOf = async (diff: string, view?: "split") =>
  (await renderApp(<diff diff={diff} view={view} />, { width: 41 })).text().trimEnd().split("\n")

test("a wrong count still shows both lines", async () => {
  expect(await rowsOf("@@ -1,1 +1,9 @@\n-x\n+y")).toEqual(["@@ -1,1 +1,9 @@", "1   - x", "  1 + y"])
})

test("renames, binary files, quoted names, lines like headers and no final newline", async () => {
  const patch = [
    "diff --git a/o ld b/n ew\nsimilarity index 100%\nrename from o ld\nrename to n ew",
    "diff --git a/p b/p\nindex 1..2\nBinary files a/p and b/p differ",
    'diff --git "a/\\303\\251" "b/\\303\\251"\n--- "a/\\303\\251"\n+++ "b/\\303\\251"',
    "@@ -1 +1 @@\n--- x\n+++ y\n\\ No newline at end of file\n",
  ].join("\n")
  const rows = [
    "o ld → n ew",
    "",
    "p",
    "Binary files a/p and b/p differ",
    "",
    "é",
    "@@ -1 +1 @@",
    "1   - -- x",
    "  1 + ++ y",
    "      No newline at end of file",
  ]
  expect(await rowsOf(patch)).toEqual(rows)
  expect(await rowsOf(patch.replaceAll("\n", "\r\n"))).toEqual(rows)
})

test("side by side, with a change of line ending", async () => {
  expect((await rowsOf("@@ -1,2 +1,3 @@\n k\n-x\r\n+x\n+z\n", "split")).slice(1)).toEqual([
    "1   k               │1   k",
    "2 - x␍              │2 + x",
    "                    │3 + z",
  ])
})

test("changed words stand out without colour", async () => {
  const app = await renderApp(<diff diff={"@@ -1 +1 @@\n-keep old\n+keep new"} />, { env: { NO_COLOR: "1" } })
  expect([app.cell("keep").attributes, app.cell("new").attributes]).toEqual([
    0,
    TextAttributes.BOLD | TextAttributes.UNDERLINE,
  ])
})

const line = fc.constantFrom(
  "a",
  "",
  "-- x",
  "++ y",
  "- ",
  "--- a",
  "+++ b",
  "@@ -1 +1 @@",
  "diff --git a/x b/x",
  "\\ z",
)

test("a written patch gives both texts back", () => {
  const law = fc.property(fc.array(line), fc.array(line), (before, after) => {
    const [a, b] = [before, after].map((lines) => lines.map((text) => `${text}\n`).join(""))
    fc.pre(a !== b)
    const lines = parsePatch(createTwoFilesPatch("f", "f", a, b, "", "", { context: 99 }).repeat(2)).flatMap((part) =>
      part.type === "hunk" ? part.lines : [],
    )
    const without = (kind: string) => lines.filter((line) => line.kind !== kind).map(({ text }) => text)
    expect([without("added"), without("removed")]).toEqual([
      [...before, ...before],
      [...after, ...after],
    ])
  })
  fc.assert(law, { seed: 9, numRuns: 1000 })
})

test("a damaged patch loses no line", () => {
  const law = fc.property(fc.array(line), fc.constantFrom("+", "-", " ", ""), fc.array(line), (before, sign, after) => {
    expect(JSON.stringify(parsePatch([...before, `${sign}needle`, ...after].join("\n")))).toContain("needle")
  })
  fc.assert(law, { seed: 9, numRuns: 1000 })
})
