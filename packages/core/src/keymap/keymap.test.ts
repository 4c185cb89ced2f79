import { BoxRenderable, createKeymap, InputRenderable, Renderable, SelectRenderable, TextRenderable } from "@quoin/core"
import { createTestRenderer } from "@quoin/testing"
import { describe, expect, test } from "vitest"

/** A list and an input in a panel, below a row that logs the commands that have run. */
async function start(options?) {
  const screen = await createTestRenderer({ width: 60, height: 4 })
  const { renderer } = screen
  const keymap = createKeymap(renderer, options)
  const log = new TextRenderable(renderer, { content: ">" })
  const panel = new BoxRenderable(renderer)
  const list = new SelectRenderable(renderer, { options: [{ name: "a" }, { name: "b" }] })
  const input = new InputRenderable(renderer)
  for (const child of [log, panel]) renderer.root.add(child)
  for (const child of [list, input]) panel.add(child)
  const command = (name) => ({
    name,
    run() {
      log.content = `${log.plainText} ${name}`
      return !name.startsWith("pass")
    },
  })
  const bind = (keys, layer = {}) =>
    keymap.registerLayer({
      commands: Object.values(keys).map(command),
      bindings: Object.entries(keys).map(([key, cmd]) => ({ key, cmd })),
      ...layer,
    })
  return { screen, keymap, panel, list, input, command, bind, ran: () => screen.rows()[0] }
}

describe("encodings", () => {
  test.each([
    [
      "ctrl+s",
      ["\x13", "\x1b[115;5u", "\x1b[27;5;115~", "\x1b[115;69u", "\x1b[115;133u", "\x1b[1099::115;5u"],
      ["s", "\x1b[115;6u"],
    ],
    ["?", ["?", "\x1b[47:63;2u", "\x1b[27;2;63~", "\x1b[47;2;63u"], ["/"]],
    ["G", ["G", "\x1b[103:71;2u", "\x1b[103;2u", "\x1b[27;2;71~", "\x1b[1087:1055:103;2u"], ["g"]],
    ["shift+g", ["G"], ["g"]],
    ["g", ["g", "\x1b[103;65u", "\x1b[1087::103u"], ["G"]],
    ["enter", ["\r", "\x1b[13u", "\x1b[57414u", "\x1b[57414;129u", "\x1bOM"], ["\x1b[13;2u"]],
    ["return", ["\r"], ["\n"]],
    ["alt+x", ["\x1bx", "\x1b[120;3u", "\x1b[120;33u", "\x1b[27;3;120~"], ["x"]],
    ["meta+x", ["\x1bx"], ["\x1bX"]],
    ["ctrl+space", ["\0", "\x1b[32;5u", "\x1b[27;5;32~"], [" "]],
    ["ctrl+j", ["\n", "\x1b[106;5u", "\x1b[27;5;106~"], ["\r"]],
    ["ctrl+h", ["\b", "\x1b[104;5u"], ["\x7f"]],
    ["ctrl+/", ["\x1f", "\x1b[47;5u"], ["/"]],
    ["ctrl+m", ["\x1b[109;5u"], ["\r"]],
    ["ctrl+q", ["\x1b[113::97;5u"], ["\x1b[97::113;5u"]],
  ])("%s", async (key, matching, others) => {
    const { screen, bind, ran } = await start()
    bind({ [key]: "x" })
    await screen.send(...others)
    expect(ran()).toBe(">")
    await screen.send(...matching)
    expect(ran()).toBe(`>${" x".repeat(matching.length)}`)
  })
})

describe("rank", () => {
  test("priority, then nearness, then age; false passes the key on", async () => {
    const { screen, bind, ran, panel, list } = await start()
    bind({ x: "pass-high" }, { priority: 1 })
    bind({ x: "pass-list" }, { target: list })
    bind({ x: "pass-panel" }, { target: panel })
    bind({ x: "unreached" })
    bind({ x: "old" })
    bind({ x: "pass-new" })
    bind({ x: "exact" }, { target: panel, targetMode: "focus" })
    bind({ x: "off" }, { priority: 9, enabled: () => false })
    list.focus()
    await screen.press("x")
    expect(ran()).toBe("> pass-high pass-list pass-panel pass-new old")
  })

  test("a widget's keys come after its own layers and before global ones", async () => {
    const { screen, bind, list } = await start()
    bind({ j: "global" })
    const undo = bind({ j: "own" }, { target: list })
    list.focus()
    await screen.press("j")
    undo()
    await screen.press("j")
    expect(screen.rows().slice(0, 3)).toEqual(["> own", "  a", "› b"])
  })

  test("an editor types what outer layers bind, but not what its own do", async () => {
    const { screen, bind, panel, input } = await start()
    bind({ q: "quit", space: "mark", "ctrl+s": "save" }, { priority: 9 })
    bind({ w: "panel" }, { target: panel })
    bind({ "@": "mention" }, { target: input })
    input.focus()
    await screen.type("q w@")
    await screen.press("ctrl+s")
    expect(screen.rows()).toEqual(["> mention save", "› a", "  b", "q w"])
  })

  test("a command may remove its layer and pass the key on", async () => {
    const { screen, keymap, bind, ran } = await start()
    bind({ x: "below" })
    const undo = keymap.registerLayer({
      commands: [{ name: "once", run: () => undo() ?? false }],
      bindings: [{ key: "x", cmd: "once" }],
    })
    await screen.press("x", "x")
    expect(ran()).toBe("> below below")
  })

  test("a custom renderable declares its own table", async () => {
    const { screen, keymap } = await start()
    const table = {
      "dial.turn": {
        title: "turn",
        keys: ["+"],
        run: (dial) => dial.add(new TextRenderable(dial.ctx, { content: "turned" })),
      },
    }
    class Dial extends Renderable {
      get commands() {
        return table
      }
    }
    const dial = new Dial(screen.renderer, { focusable: true })
    screen.renderer.root.add(dial, 0)
    dial.focus()
    expect(keymap.applyOverrides({ "dial.turn": "t" })).toEqual([])
    await screen.press("+", "t")
    expect(screen.rows().slice(0, 2)).toEqual(["turned", ">"])
  })
})

describe("sequences", () => {
  test("they wait for their next key until the timeout", async () => {
    const { screen, keymap, bind, ran } = await start({ leader: "ctrl+x", timeoutMs: 300 })
    bind({ "<leader> f": "find", "g g": "top", g: "go", f: "f" })
    await screen.press("ctrl+x")
    expect(keymap.getPendingSequence()).toEqual(["ctrl+x"])
    expect(keymap.getActiveKeys()).toMatchObject([{ key: "f", command: "find" }])
    await screen.press("f", "g", "g", "g")
    await screen.advance(299)
    expect(ran()).toBe("> find top")
    await screen.advance(1)
    await screen.press("ctrl+x")
    await screen.advance(300)
    await screen.press("f")
    expect(ran()).toBe("> find top go f")
  })

  test("another key ends one and acts alone; Escape and a move of the focus only cancel", async () => {
    const { screen, bind, ran, list } = await start()
    bind({ "g g": "top", g: "go", x: "x", escape: "back" })
    await screen.press("g", "x", "g", "escape", "g")
    await screen.act(() => list.focus())
    await screen.advance(5000)
    expect(ran()).toBe("> go x")
  })

  test("Tab and Ctrl+C work while one is pending, and leave no timer", async () => {
    const { screen, bind, list } = await start()
    bind({ "g g": "top" })
    await screen.press("g", "tab")
    expect(list.focused).toBe(true)
    await screen.press("g", "ctrl+c")
    expect(screen.renderer.isDestroyed).toBe(true)
    expect(screen.clock.pending).toBe(0)
  })

  test("in an editor one takes printable keys, and text that it held back is never lost", async () => {
    const { screen, bind, input } = await start()
    bind({ "ctrl+x s": "save", j: "global" })
    bind({ "j k": "leave" }, { target: input })
    input.focus()
    await screen.press("ctrl+x", "s", "j", "k", "j", "a", "j")
    await screen.paste("!")
    await screen.press("j")
    await screen.advance(1000)
    expect(screen.rows()).toEqual(["> save leave", "› a", "  b", "jaj!j"])
  })

  test("a higher layer's key does not wait for a lower layer's sequence", async () => {
    const { screen, keymap, bind, ran } = await start()
    bind({ "g g": "top" })
    bind({ g: "go" })
    await screen.press("g")
    expect(ran()).toBe("> go")
    expect(keymap.getCommands().find(({ name }) => name === "top").keys).toEqual([])
  })
})

describe("commands", () => {
  test("a binding can name that of another layer or of a widget", async () => {
    const { screen, keymap, bind, list } = await start()
    const undo = bind({ s: "save" })
    keymap.registerLayer({
      bindings: [
        { key: "w", cmd: "save" },
        { key: "n", cmd: "select.next" },
      ],
    })
    list.focus()
    await screen.press("w", "n")
    undo()
    await screen.press("w")
    expect(screen.rows().slice(0, 3)).toEqual(["> save", "  a", "› b"])
    expect(keymap.dispatchCommand("save")).toBe(false)
    expect(keymap.dispatchCommand("select.first")).toBe(true)
  })

  test("a wrong name or layer is an error, and registers nothing", async () => {
    const { screen, keymap, bind, ran } = await start()
    expect(() => keymap.dispatchCommand("select.nxet")).toThrow(
      'No command is named "select.nxet". Did you mean "select.next"?',
    )
    expect(() => keymap.registerLayer({ bindings: [{ key: "x", cmd: "sav" }] })).toThrow('"sav"')
    expect(() => bind({ x: "x", "ctrl+entr": "y" })).toThrow('"ctrl+entr" is not a key')
    expect(() => bind({ x: "x" }, { targetMode: "focus" })).toThrow("needs a target")
    await screen.press("x")
    expect(ran()).toBe(">")
  })

  test("the queries hand metadata back, and subscribers hear of a batch once", async () => {
    const { screen, keymap, command } = await start()
    let calls = 0
    keymap.subscribe(() => calls++)
    await screen.act(() => {
      keymap.registerLayer({})
      keymap.registerLayer({
        metadata: { group: "file" },
        commands: [{ ...command("save"), metadata: { icon: "S" } }],
        bindings: [{ key: "s", cmd: "save", metadata: { rare: true } }],
      })
    })
    expect(calls).toBe(1)
    expect(keymap.getActiveKeys()[0].metadata).toEqual({ group: "file", icon: "S", rare: true })
  })
})

describe("overrides", () => {
  test("they rebind and unbind, also what comes later, and replace the earlier ones", async () => {
    const { screen, keymap, bind, list } = await start()
    const problems = keymap.applyOverrides({ "select.next": "n", "app.interrupt": null, save: ["Ctrl-W", "f2"] })
    expect(problems).toMatchObject([{ kind: "unknown-command", command: "save" }])
    bind({ "ctrl+s": "save" })
    list.focus()
    await screen.press("j", "ctrl+c", "ctrl+s")
    expect(screen.rows().slice(0, 3)).toEqual([">", "› a", "  b"])
    await screen.press("n", "f2")
    expect(screen.rows().slice(0, 3)).toEqual(["> save", "  a", "› b"])
    expect(keymap.getOverrideProblems().map(({ message }) => message)).toEqual([
      '"ctrl+w" is bound to both "save" and "editor.delete-to-space".',
    ])
    keymap.applyOverrides({})
    await screen.press("ctrl+s")
    expect(screen.rows()[0]).toBe("> save save")
  })

  test("a key takes the place of the binding that it replaces, or else that of the command", async () => {
    const { screen, keymap, command, ran, list } = await start()
    keymap.registerLayer({ commands: [command("cut"), command("keyless")] })
    keymap.registerLayer({ target: list, bindings: [{ key: "x", cmd: "cut" }] })
    keymap.applyOverrides({ cut: "d", keyless: "u" })
    await screen.press("d", "u", "tab", "x", "d")
    expect(ran()).toBe("> keyless cut")
  })

  test("a widget that is not there makes no conflict", async () => {
    const { keymap, bind } = await start()
    bind({ f1: "one" })
    expect(keymap.applyOverrides({ one: "x" })).toEqual([])
    expect(keymap.applyOverrides({ "window.close": "f1" })).toMatchObject([{ kind: "conflict" }])
  })

  test("conflicts are those that one key can reach, and the user's key wins within a layer", async () => {
    const { screen, keymap, bind, ran, list, input } = await start()
    bind({ f1: "one", f2: "two", "f3 f3": "three" }, { target: list })
    bind({ f1: "apart" }, { target: input })
    expect(keymap.applyOverrides({ two: ["f1", "f3"] }).map(({ message }) => message)).toEqual([
      '"f1" is bound to both "two" and "one".',
      '"f3" for "two" begins like "f3 f3" for "three".',
    ])
    await screen.press("tab", "f1")
    expect(ran()).toBe("> two")
  })
})
