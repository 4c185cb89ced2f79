import { createTestRenderer } from "@quoin/testing"
import { expect, test } from "vitest"

async function outputOf(env, act) {
  const screen = await createTestRenderer({ env })
  screen.takeOutput()
  const result = act(screen.renderer)
  return { screen, result, output: screen.takeOutput() }
}

test.each([
  [{ TERM: "xterm-kitty" }, "\x1b]99;i=1:d=0;4;T\x1b\\\x1b]99;i=1:p=body;a; b\x1b\\"],
  [{ TERM: "foot" }, "\x1b]777;notify;4,T;a, b\x1b\\"],
  [{ TERM_PROGRAM: "iTerm.app" }, "\x1b]9; 4;T: a; b\x1b\\"],
  [{ TERM_PROGRAM: "iTerm.app", TMUX: "1" }, ""],
  [{ TERM: "xterm-256color" }, ""],
])("a notification under %j stays text", async (env, expected) => {
  const { result, output } = await outputOf(env, (renderer) => renderer.notify("a;\x07\x1bb", { title: "4;T" }))
  expect([result, output]).toEqual([expected !== "", expected])
})

test.each([
  [{ WT_SESSION: "1" }, true],
  [{ TERM_PROGRAM: "iTerm.app", TERM_PROGRAM_VERSION: "3.6.10" }, true],
  [{ TERM_PROGRAM: "iTerm.app", TERM_PROGRAM_VERSION: "3.5.14" }, false],
])("progress under %j is shown, and taken away at the end: %s", async (env, isShown) => {
  const { screen, output } = await outputOf(env, (renderer) => renderer.setTerminalProgress(0.42))
  expect(output).toBe(isShown ? "\x1b]9;4;1;42\x1b\\" : "")
  expect(() => screen.renderer.setTerminalProgress(42)).toThrow("from 0 to 1")
  await screen.destroy()
  expect(screen.takeOutput().includes("\x1b]9;4;0\x1b\\")).toBe(isShown)
})

test("the bell rings only in a terminal", async () => {
  expect((await outputOf({}, (renderer) => renderer.bell())).output).toBe("\x07")
  expect(await outputOf({ TERM: "dumb" }, (renderer) => renderer.bell())).toMatchObject({ result: false, output: "" })
})
