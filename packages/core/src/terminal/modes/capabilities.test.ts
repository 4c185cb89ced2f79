import { PassThrough } from "node:stream"
import { afterEach, expect, test, vi } from "vitest"
import { detectCapabilities } from "./capabilities.js"

const terminal = Object.assign(new PassThrough(), { columns: 80, rows: 24 })
const detect = (env) => detectCapabilities(terminal, { env })

afterEach(() => vi.unstubAllEnvs())

test.each([
  [{ TERM: "xterm-256color" }, "256"],
  [{ TERM: "xterm-256color", COLORTERM: "truecolor" }, "truecolor"],
  [{ TERM: "xterm-kitty" }, "truecolor"],
  [{ TERM: "xterm-256color", TERM_PROGRAM: "iTerm.app" }, "truecolor"],
  [{ TERM: "screen-256color", TERM_PROGRAM: "iTerm.app" }, "256"],
  [{ TERM: "xterm", TERM_PROGRAM: "Apple_Terminal" }, "256"],
  [{ TERM: "linux" }, "16"],
  [{ TERM: "vt100" }, "none"],
  [{}, "256"],
  [{ COLORTERM: "truecolor", NO_COLOR: "1" }, "none"],
  [{ COLORTERM: "truecolor", NO_COLOR: "" }, "truecolor"],
  [{ COLORTERM: "truecolor", FORCE_COLOR: "0" }, "none"],
  [{ NO_COLOR: "1", FORCE_COLOR: "3" }, "truecolor"],
  [{ TERM: "vt100", FORCE_COLOR: "true" }, "16"],
  [{ CI: "1", FORCE_COLOR: "3" }, "none"],
])("%j has the colours: %s", (env, colorDepth) => {
  expect(detect(env).colorDepth).toBe(colorDepth)
})

test.each([
  [{}, true],
  [{ TERM: "dumb" }, false],
  [{ CI: "true" }, false],
  [{ CI: "false" }, true],
  [{ CI: "" }, true],
])("%j is interactive: %s", (env, interactive) => {
  expect(detect(env).interactive).toBe(interactive)
})

test("a stream with no size is not a terminal, unless it is said to be", () => {
  expect(detectCapabilities(new PassThrough(), { env: {} }).interactive).toBe(false)
  expect(detectCapabilities(new PassThrough(), { env: {}, interactive: true }).interactive).toBe(true)
})

test("a foreign terminal does not inherit that the process is unattended", () => {
  vi.stubEnv("CI", "1")
  vi.stubEnv("TERM", "dumb")
  expect(detect(undefined).interactive).toBe(true)
})

test.each([
  [{}, true],
  [{ LANG: "de_DE.utf8" }, true],
  [{ LANG: "en_US.UTF-8", LC_ALL: "C" }, false],
  [{ LANG: "C", LC_CTYPE: "UTF-8" }, true],
])("%j is Unicode: %s", (env, unicode) => {
  expect(detect(env).unicode).toBe(unicode)
})
