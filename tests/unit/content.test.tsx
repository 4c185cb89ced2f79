/** @jsxImportSource @quoin/solid */
import "@quoin/content"
import { getRenderCommands } from "@quoin/immediate"
import { testRender } from "@quoin/solid"
import { expect, test } from "vitest"

const pixels = { width: 2, height: 2, data: new Uint8Array(16).fill(255) }

test("Solid, which assigns each prop in turn, shows every element", async () => {
  const app = await testRender(
    () => (
      <box>
        <line-number minWidth={1} lineNumberOffset={6}>
          <code content="one" />
        </line-number>
        <markdown content="*two*" conceal={false} />
        <diff diff={"@@ -0,0 +1 @@\n+three"} showLineNumbers={false} />
        <image source={pixels} />
        <ascii-font text="i" />
      </box>
    ),
    { width: 20, height: 6 },
  )
  expect(app.rows()).toEqual(["7 one", "*two*", "@@ -0,0 +1 @@", "+ three", "▀▀", "▀█▀"])
})

test("another back end gets an image as one command in half blocks, even beside kitty", async () => {
  const app = await testRender(() => <image source={pixels} />, { env: { TERM: "xterm-kitty" } })
  expect(app.text()).toContain("\u{10eeee}")
  expect(getRenderCommands(app.renderer)).toMatchObject([{ type: "image", cells: [[{ text: "▀" }, { text: "▀" }]] }])
})
