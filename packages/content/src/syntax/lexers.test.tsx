import { renderApp } from "@quoin/testing"
import { expect, test } from "vitest"
import { pathToFiletype } from "../index.js"

/** A fence's name, and a line that begins with a token which has a colour. */
const SAMPLES = {
  c: "return x;",
  "c++": "namespace x {}",
  "c#": "using x;",
  css: "a { top: 0 }",
  dart: "final x = 1;",
  diff: "+added",
  Dockerfile: "FROM x",
  elixir: "defmodule X do",
  go: "func x() {}",
  graphql: "query { x }",
  html: "<!-- x -->",
  java: "class X {}",
  kotlin: "val x = 1",
  lua: "local x = 1",
  makefile: "include x",
  md: "# x",
  perl: "my $x;",
  php: "echo $x;",
  powershell: "if ($x) {}",
  proto: "message X {}",
  r: "if (x) 1",
  ruby: "def x; end",
  rust: "fn x() {}",
  scala: "val x = 1",
  sql: "SELECT x FROM y",
  swift: "let x = 1",
  toml: "x = 1",
  yml: "x: 1",
}

test.each(Object.entries(SAMPLES))("a fence of %s is coloured", async (language, line) => {
  const app = await renderApp(<markdown content={`\`\`\`${language}\n${line}\n\`\`\`\nplain`} />)
  await app.waitFor(() => String(app.cell(line).fg) !== String(app.cell("plain").fg))
  expect(app.rows()[0]).toBe(`  ${line}`)
})

test("colours keep their places after escaped text, far into a long file", async () => {
  const content = `${'var a = "<&>😀" // \'\n\n'.repeat(3000)}x < "&" && return`
  const app = await renderApp(
    <scrollbox height={3} stickyScroll="bottom">
      <code filetype="go" content={content} />
    </scrollbox>,
  )
  await app.waitFor(() => String(app.cell("return").fg) !== "default")
  const { x, y } = app.find("return")
  expect([-1, 0, 5].map((offset) => String(app.cell({ x: x + offset, y }).fg))).toEqual([
    "default",
    ...Array(2).fill(String(app.cell("var").fg)),
  ])
})

test("some files are known by their names", () => {
  expect(["a/Dockerfile", "Dockerfile.dev", "Makefile", "makefile.ts", "c"].map(pathToFiletype)).toEqual([
    "dockerfile",
    "dockerfile",
    "makefile",
    "typescript",
    undefined,
  ])
})
