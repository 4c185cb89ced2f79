import { PassThrough, Writable } from "node:stream"
import { ManualClock } from "@quoin/testing"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { ESCAPE_TIMEOUT_MS, STALL_TIMEOUT_MS } from "./io/input-reader.js"
import { TerminalSession } from "./session.js"

const MODES = { alternateScreen: true, bracketedPaste: true }
const ENTER = "\x1b[?1049h\x1b[?2004h\x1b[0m\x1b[?25l"
const LEAVE = "\x1b[?1049l\x1b[?2004l\x1b[0m\x1b[?25h"
const COLOR_QUERIES = "\x1b]10;?\x1b\\\x1b]11;?\x1b\\"
const QUERIES = `${COLOR_QUERIES}\x1b[?996n\x1b[c`
const SENTINEL_REPLY = "\x1b[?62c"

const turn = () => new Promise(setImmediate)

function fakeInput() {
  const stdin = Object.assign(new PassThrough(), { isTTY: true, isRaw: false })
  return Object.assign(stdin, { setRawMode: (raw) => Object.assign(stdin, { isRaw: raw }) })
}

function create(options = {}) {
  const writes = []
  const events = []
  const stdin = options.stdin ?? fakeInput()
  const write = (chunk, _encoding, done) => {
    writes.push(chunk)
    done()
  }
  const stdout = Object.assign(options.stdout ?? new Writable({ write }), { columns: 40, rows: 10 })
  const clock = new ManualClock()
  const calls = ["resize", "drain", "appearance", "redraw", "willLeave", "end", "print"]
  const listener = Object.fromEntries(calls.map((name) => [name, vi.fn()]))
  listener.input = (chunk) => events.push(chunk.map((event) => event.name ?? event.type))
  const session = new TerminalSession({ env: {}, clock, stdin, stdout, ...options }, listener)
  onTestFinished(() => session.close())
  const type = (input) => {
    stdin.write(input)
    return turn()
  }
  return { session, stdin, stdout, clock, listener, events, type, written: () => writes.splice(0).map(String) }
}

function open(options) {
  const terminal = create(options)
  terminal.session.open(MODES)
  terminal.written()
  return terminal
}

/** Runs the session's own handler for a process event. It is the newest, so it is first in line. */
const raise = (event) => process.listeners(event)[0]()

describe("opening and closing", () => {
  test("goes in with one write, and out once, leaving nothing behind", () => {
    const footprint = () => [process, stdin, stdout].map((emitter) => [emitter.eventNames(), emitter.getMaxListeners()])
    const { session, stdin, stdout, clock, written } = create()
    const before = footprint()
    expect(written()).toEqual([])

    session.open(MODES)
    expect([written(), stdin.isRaw, clock.pending]).toEqual([[ENTER + QUERIES], true, 0])
    session.close()
    session.close()
    expect([written(), stdin.isRaw, stdin.isPaused()]).toEqual([[LEAVE], false, true])
    expect(footprint()).toEqual(before)
  })

  test("a change of modes writes the difference, and is undone with the rest", () => {
    const { session, written } = open()
    session.setModes({ bracketedPaste: true })
    session.setModes({ cursorColor: 0xff0000 })
    expect(written()).toEqual(["\x1b]12;#ff0000\x1b\\"])
    session.close()
    expect(written()[0]).toContain("\x1b]112\x1b\\")
  })

  test("a second session takes input from the same stream", async () => {
    const first = open()
    first.session.close()
    const second = open({ stdin: first.stdin })
    await second.type("a")
    expect([first.events, second.events]).toEqual([[], [["a"]]])
  })

  test("without input it asks for no reports and no replies", () => {
    const { session, written } = create({ stdin: undefined })
    session.open({ ...MODES, mouse: "move", keyboard: true })
    expect(written()).toEqual(["\x1b[?1049h\x1b[0m\x1b[?25l"])
  })

  test("when not interactive it writes nothing of its own and reads nothing", async () => {
    const { session, stdin, listener, events, type, written } = create({ env: { CI: "1" } })
    listener.end.mockImplementation(() => session.write("last frame\n"))
    session.open(MODES)
    session.setModes({ mouse: "drag" })
    session.queryCursor(() => {})
    session.suspend()
    session.resume()
    await type("a")
    raise("beforeExit")
    expect([written(), events, stdin.isRaw]).toEqual([["last frame\n"], [], false])
  })

  test("a signal that cannot be caught is refused", () => {
    expect(() => create({ exitSignals: ["SIGKILL"] })).toThrow(/exitSignals holds "SIGKILL"/)
  })
})

describe("input", () => {
  test("comes once for each chunk, from strings too", async () => {
    const { stdin, events, type } = open()
    await type("ab")
    stdin.setEncoding("utf8")
    await type("é")
    expect(events).toEqual([["a", "b"], ["é"]])
  })

  test("ESC is the Escape key only if nothing follows in time", async () => {
    const { clock, events, type } = open()
    await type("\x1b")
    clock.advance(ESCAPE_TIMEOUT_MS - 1)
    await type("[A")
    expect(clock.pending).toBe(0)
    await type("\x1b")
    clock.advance(ESCAPE_TIMEOUT_MS)
    expect(events).toEqual([["up"], ["escape"]])
  })

  test("a slow paste stays whole, and one that never ends lets keys through again", async () => {
    const { clock, events, type } = open()
    for (const chunk of ["\x1b[200~a", "b", "c"]) {
      await type(chunk)
      clock.advance(STALL_TIMEOUT_MS - 1)
    }
    expect(events).toEqual([])
    clock.advance(1)
    await type("d")
    expect(events).toEqual([["paste"], ["d"]])
  })

  test("closing cancels the wait", async () => {
    const { session, clock, type } = open()
    await type("\x1b")
    session.close()
    expect(clock.pending).toBe(0)
  })

  test("the cursor's position goes to its asker, and F3 is a key again afterwards", async () => {
    const { session, events, type, written } = open()
    const callback = vi.fn()
    session.queryCursor(callback)
    await type("\x1b[1;5R\x1b[1;5R")
    expect([written(), callback.mock.calls, events]).toEqual([["\x1b[6n"], [[4, 0]], [["reply", "f3"]]])
  })
})

describe("appearance", () => {
  test("a report beats the background, which beats COLORFGBG", async () => {
    expect(create().session.themeMode).toBeNull()
    const { session, listener, type } = open({ env: { COLORFGBG: "15;default;0" } })
    expect(session.themeMode).toBe("dark")
    await type("\x1b]10;rgb:11/22/33\x07\x1b]11;rgb:ff/ff/ee\x07")
    expect(session).toMatchObject({ themeMode: "light", foreground: 0x112233, background: 0xffffee })
    await type("\x1b[?997;1n")
    await type("\x1b[?997;1n")
    expect([session.themeMode, listener.appearance.mock.calls.length]).toEqual(["dark", 2])
  })

  test("a report that was not asked for has the colours asked again", async () => {
    const { type, written } = open()
    await type(`\x1b[?997;1n${SENTINEL_REPLY}`)
    expect(written()).toEqual([])
    await type("\x1b[?997;2n")
    expect(written()).toEqual([`${COLOR_QUERIES}\x1b[c`])
  })
})

describe("output", () => {
  test("the size follows the stream, and 0x0 is 80x24", () => {
    const { session, stdout, listener } = open()
    expect(session.size).toEqual({ width: 40, height: 10 })
    Object.assign(stdout, { columns: 0, rows: 0 }).emit("resize")
    expect(session.size).toEqual({ width: 80, height: 24 })
    expect(listener.resize).toHaveBeenCalledOnce()
  })

  test("the caller may reuse its bytes", () => {
    const { session, written } = open()
    const bytes = Buffer.from("one")
    session.write(bytes)
    bytes.write("two")
    expect(written()).toEqual(["one"])
  })

  test("is backed up until the stream drains", async () => {
    const { session, stdout, listener } = open({ stdout: new PassThrough({ highWaterMark: 1 }) })
    expect(session.backedUp).toBe(true)
    stdout.resume()
    await vi.waitFor(() => expect(listener.drain).toHaveBeenCalledOnce())
    expect(session.backedUp).toBe(false)
  })
})

describe("suspending", () => {
  test("gives the terminal away whole, and takes it back with what changed meanwhile", async () => {
    const { session, stdin, stdout, listener, events, type, written } = open()
    await type(SENTINEL_REPLY)
    listener.willLeave.mockImplementation(() => session.write("bye"))
    session.suspend()
    session.suspend()
    session.setModes({ bracketedPaste: false })
    stdout.emit("resize")
    await type("for the editor")
    expect([written(), stdin.isRaw, String(stdin.read())]).toEqual([["bye", LEAVE], false, "for the editor"])
    expect(listener.resize).not.toHaveBeenCalled()

    session.resume()
    session.resume()
    await type("a")
    expect([written(), events.at(-1)]).toEqual([[`\x1b[?1049h\x1b[0m\x1b[?25l${QUERIES}`], ["a"]])
    expect(listener.resize).toHaveBeenCalledOnce()
    expect(listener.redraw).toHaveBeenCalledOnce()
  })

  test("a terminal that never answered is not asked again", () => {
    const { session, written } = open()
    session.suspend()
    session.resume()
    expect(written()).toEqual([LEAVE, ENTER])
  })

  test("a session that closes meanwhile leaves once and stays away", () => {
    const { session, written } = open()
    session.suspend()
    session.close()
    session.resume()
    expect(written()).toEqual([LEAVE])
  })

  test("a foreign terminal cannot stop the process", () => {
    const { session, listener, written } = open()
    session.stopProcess()
    expect([written(), listener.willLeave.mock.calls]).toEqual([[], []])
  })
})

describe("ways out", () => {
  test.each([
    ["the process exits", () => raise("exit")],
    ["the input hangs up", ({ stdin }) => stdin.end()],
    ["the input fails", ({ stdin }) => stdin.destroy(new Error("EIO"))],
  ])("when %s, the owner hears once and the terminal is restored without its help", async (_, leave) => {
    const terminal = open()
    leave(terminal)
    await vi.waitFor(() => expect(terminal.listener.end).toHaveBeenCalledOnce())
    expect([terminal.written(), terminal.stdin.isRaw]).toEqual([[LEAVE], false])
  })

  test.each([
    ["reports an error", (_chunk, _encoding, done) => done(new Error("EPIPE"))],
    ["throws", () => expect.unreachable("EPIPE")],
  ])("an output that %s ends the session quietly, and not from inside the write", async (_, write) => {
    const { listener, stdin } = open({ stdout: new Writable({ write }) })
    expect(listener.end).not.toHaveBeenCalled()
    await turn()
    expect([listener.end.mock.calls.length, stdin.isRaw]).toEqual([1, false])
  })

  test("the end of a scripted input is not a way out", async () => {
    const { stdin, listener, events } = open({ stdin: new PassThrough() })
    await new Promise((resolve) => stdin.on("end", resolve).end("a"))
    await turn()
    expect([events, listener.end.mock.calls]).toEqual([[["a"]], []])
  })

  test("an owner that throws has its error printed on the restored terminal", () => {
    const { listener, written } = open()
    listener.end.mockImplementation(() => JSON.parse("{"))
    raise("exit")
    expect(written()).toEqual([LEAVE, expect.stringMatching(/^SyntaxError/)])
  })

  test("a crash on a foreign terminal is printed there, as text, and leaves the process alone", () => {
    const { session, written } = open()
    session.crash(new Error("bad \x1b[2J", { cause: new Error("the reason") }))
    expect(written()).toEqual([LEAVE, expect.stringMatching(/^Error: bad \\x1b\[2J\r\n.*the reason/s)])
    expect(process.exitCode).toBeUndefined()
  })

  test("a hundred sessions keep apart, raise no warning, and are all restored at exit", async () => {
    const warn = vi.spyOn(process, "emitWarning")
    onTestFinished(() => warn.mockRestore())
    const terminals = Array.from({ length: 100 }, () => open())
    terminals[0].session.close()
    await terminals[1].type("a")
    expect(terminals.flatMap(({ events }) => events)).toEqual([["a"]])

    for (const handler of process.listeners("exit").slice(0, 99)) handler()
    expect(terminals.map(({ written }) => written())).toEqual(Array(100).fill([LEAVE]))
    expect(warn).not.toHaveBeenCalled()
  })
})
