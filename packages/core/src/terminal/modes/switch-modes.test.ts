import xterm from "@xterm/headless"
import fc from "fast-check"
import { expect, test } from "vitest"
import { changeModes, SHELL_MODES } from "./modes.js"
import { enterModes, leaveModes, switchModes } from "./switch-modes.js"

const modes = (changes) => changeModes(SHELL_MODES, changes)

test.each([
  [{}, ""],
  [{ bracketedPaste: true }, "\x1b[?2004h"],
  [{ cursorStyle: "line" }, "\x1b[5 q"],
  [{ cursorStyle: "underline", cursorBlinking: false }, "\x1b[4 q"],
  [{ cursorBlinking: false }, ""],
  [{ cursorColor: 0x0088ff }, "\x1b]12;#0088ff\x1b\\"],
  [{ pointer: "text" }, "\x1b]22;text\x1b\\"],
  [{ mouse: undefined }, ""],
])("%j is written as %j", (changes, bytes) => {
  expect(switchModes(SHELL_MODES, modes(changes))).toBe(bytes)
})

test("a value that is not a mode's never reaches the terminal", () => {
  expect(() => modes({ pointer: "\x07\x1b[2J" })).toThrow(/is not a mouse pointer\. Use one of: default, pointer/)
  expect(() => modes({ cursorStyle: "bar" })).toThrow(/"bar" is not a cursor style/)
})

/** An emulator, with the kitty protocol's stack for each screen added. */
function emulate() {
  const terminal = new xterm.Terminal({ allowProposedApi: true })
  const kitty = { normal: 0, alternate: 0 }
  const stack = (by) => () => {
    kitty[terminal.buffer.active.type] += by
    return true
  }
  terminal.parser.registerCsiHandler({ prefix: ">", final: "u" }, stack(1))
  terminal.parser.registerCsiHandler({ prefix: "<", final: "u" }, stack(-1))
  return async (bytes) => {
    await new Promise((resolve) => terminal.write(bytes, resolve))
    const { mouseTrackingMode, bracketedPasteMode, sendFocusMode, wraparoundMode } = terminal.modes
    return [
      terminal.buffer.active.type,
      { ...kitty },
      mouseTrackingMode,
      bracketedPasteMode,
      sendFocusMode,
      wraparoundMode,
    ]
  }
}

function expectedState({ alternateScreen, keyboard, mouse, bracketedPaste, focusReports, autoWrap }) {
  const screen = alternateScreen ? "alternate" : "normal"
  const kitty = { normal: 0, alternate: 0, [screen]: keyboard ? 1 : 0 }
  return [screen, kitty, { off: "none", drag: "drag", move: "any" }[mouse], bracketedPaste, focusReports, autoWrap]
}

test("after any run of switches the terminal is in the last modes, and leaving undoes them all", async () => {
  const anyModes = fc
    .record({
      alternateScreen: fc.boolean(),
      keyboard: fc.boolean(),
      mouse: fc.constantFrom("off", "drag", "move"),
      bracketedPaste: fc.boolean(),
      focusReports: fc.boolean(),
      autoWrap: fc.boolean(),
    })
    .map(modes)
  const law = fc.asyncProperty(fc.array(anyModes, { minLength: 1, maxLength: 5 }), async (run) => {
    const play = emulate()
    for (const [index, to] of run.entries()) {
      expect(await play(index ? switchModes(run[index - 1], to) : enterModes(to))).toEqual(expectedState(to))
    }
    expect(await play(leaveModes(run.at(-1)))).toEqual(expectedState(SHELL_MODES))
  })
  await fc.assert(law, { seed: 2, numRuns: 100 })
})
