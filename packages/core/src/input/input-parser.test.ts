import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { InputParser } from "./input-parser.js"

const MB = 2 ** 20
const bytesOf = (input) => (typeof input === "string" ? Buffer.from(input) : Uint8Array.from(input))

function parse(...chunks) {
  const parser = new InputParser()
  return [...chunks.flatMap((chunk) => parser.push(bytesOf(chunk))), ...parser.flush()]
}

/** A key as `ctrl+shift+a`, anything else as its type in angle brackets. */
function label(event) {
  if (event.type !== "key") return `<${event.type}>`
  return [...["ctrl", "meta", "super", "shift"].filter((modifier) => event[modifier]), event.name].join("+")
}

const labels = (...chunks) => parse(...chunks).map(label)

const KEYS = {
  characters: [
    ["a", "a", "a"],
    ["A", "shift+a", "A"],
    ["?", "?", "?"],
    [" ", "space", " "],
    ["â", "â", "â"],
    ["Ж", "shift+ж", "Ж"],
    ["漢", "漢", "漢"],
    ["😀", "😀", "😀"],
    ["\ufeff", "\ufeff", "\ufeff"],
  ],
  controls: [
    ["\r", "return"],
    ["\n", "linefeed"],
    ["\t", "tab"],
    ["\x7f", "backspace"],
    ["\b", "backspace"],
    ["\x1b", "escape"],
    ["\0", "ctrl+space"],
    ["\x03", "ctrl+c"],
    ["\x1c", "ctrl+\\"],
    ["\x1f", "ctrl+_"],
  ],
  "an ESC prefix": [
    ["\x1bb", "meta+b"],
    ["\x1bB", "meta+shift+b"],
    ["\x1bé", "meta+é"],
    ["\x1b😀", "meta+😀"],
    ["\x1b\r", "meta+return"],
    ["\x1b\x7f", "meta+backspace"],
    ["\x1b\x01", "ctrl+meta+a"],
    ["\x1b[", "meta+["],
    ["\x1b]", "meta+]"],
    ["\x1bO", "meta+shift+o"],
    ["\x1bP", "meta+shift+p"],
    ["\x1b\x1b[A", "meta+up"],
    ["\x1b\x1bOP", "meta+f1"],
  ],
  xterm: [
    ["\x1b[A", "up"],
    ["\x1bOD", "left"],
    ["\x1b[H", "home"],
    ["\x1b[1;5C", "ctrl+right"],
    ["\x1b[1;4F", "meta+shift+end"],
    ["\x1b[Z", "shift+tab"],
    ["\x1b[2~", "insert"],
    ["\x1b[3~", "delete"],
    ["\x1b[5;2~", "shift+pageup"],
    ["\x1bOP", "f1"],
    ["\x1bO2Q", "shift+f2"],
    ["\x1b[1;5R", "ctrl+f3"],
    ["\x1b[15~", "f5"],
    ["\x1b[17~", "f6"],
    ["\x1b[24~", "f12"],
    ["\x1b[34~", "f20"],
    ["\x1bOM", "return"],
    ["\x1bOk", "+", "+"],
    ["\x1bOy", "9", "9"],
  ],
  "rxvt and the Linux console": [
    ["\x1b[a", "shift+up"],
    ["\x1bOd", "ctrl+left"],
    ["\x1b[7~", "home"],
    ["\x1b[3$", "shift+delete"],
    ["\x1b[8^", "ctrl+end"],
    ["\x1b[11@", "ctrl+shift+f1"],
    ["\x1b[[A", "f1"],
    ["\x1b[[E", "f5"],
    ["\x1b[4~", "end"],
  ],
  modifyOtherKeys: [
    ["\x1b[27;2;13~", "shift+return"],
    ["\x1b[27;5;9~", "ctrl+tab"],
    ["\x1b[27;6;65~", "ctrl+shift+a"],
    ["\x1b[27;2;65~", "shift+a", "A"],
    ["\x1b[27;2;63~", "?", "?"],
    ["\x1b[27;2;32~", "shift+space", " "],
  ],
  kitty: [
    ["\x1b[27u", "escape"],
    ["\x1b[13;2u", "shift+return"],
    ["\x1b[127;5u", "ctrl+backspace"],
    ["\x1b[99;5u", "ctrl+c"],
    ["\x1b[97;9u", "super+a"],
    ["\x1b[97;33u", "meta+a"],
    ["\x1b[97;2u", "shift+a", "A"],
    ["\x1b[223;2u", "shift+ß", "ß"],
    ["\x1b[97:65;6u", "ctrl+shift+a"],
    ["\x1b[47:63;4u", "meta+?"],
    ["\x1b[97;;229u", "a", "å"],
    ["\x1b[97;;27u", "a", "a"],
    ["\x1b[57414u", "return"],
    ["\x1b[57400;129u", "1", "1"],
    ["\x1b[57413u", "+", "+"],
    ["\x1b[57419u", "up"],
    ["\x1b[57426u", "delete"],
    ["\x1b[57398u", "f35"],
    ["\x1b[57440u", "mute"],
  ],
  "kitty with lock keys": [
    ["\x1b[99;197u", "ctrl+c"],
    ["\x1b[97;65u", "a", "A"],
    ["\x1b[1;129A", "up"],
    ["\x1b[13;65u", "return"],
  ],
}

describe.each(Object.entries(KEYS))("keys: %s", (_, rows) => {
  test.each(rows)("%j is %s", (sequence, key, text = "") => {
    expect(parse(sequence).map((event) => [label(event), event.text, event.sequence])).toEqual([[key, text, sequence]])
  })
})

describe("keys", () => {
  test("the base layout names a key only where it differs", () => {
    expect(parse("\x1b[1089::99;5u")).toMatchObject([{ name: "с", baseName: "c", ctrl: true }])
    expect(parse("\x1b[99::99;5u")[0].baseName).toBeUndefined()
  })

  test("a repeat types and a release does not", () => {
    expect(parse("\x1b[97;1:2u\x1b[97;1:3u\x1b[1;1:3A")).toMatchObject([
      { eventType: "repeat", text: "a" },
      { eventType: "release", text: "" },
      { eventType: "release", name: "up" },
    ])
  })

  test("bare modifiers and lock keys give no event", () => {
    expect(parse("\x1b[57441;2u\x1b[57358;65u\x1b[57454u")).toEqual([])
  })

  test("composed text gives one event for each code point", () => {
    expect(parse("\x1b[0;;28450:23383u").map((event) => event.text)).toEqual(["漢", "字"])
  })

  test.each([
    ["\x1b\x1b", ["escape", "escape"]],
    ["\x1b\x1b\x1b", ["escape", "escape", "escape"]],
    ["\x1b\x1bx", ["escape", "meta+x"]],
    ["\x1b\x1b[<0;1;1M", ["escape", "<mouse>"]],
    ["\x1b\x1b[200~x\x1b[201~", ["escape", "<paste>"]],
    ["\x1b\x1b]11;rgb:0/0/0\x07", ["escape", "<reply>"]],
  ])("Escape is not lost in %j", (input, expected) => {
    expect(labels(input)).toEqual(expected)
  })
})

describe("the mouse", () => {
  test.each([
    ["\x1b[<0;1;1M", { action: "down", button: 0, x: 0, y: 0, shift: false, meta: false, ctrl: false }],
    ["\x1b[<2;300;40m", { action: "up", button: 2, x: 299, y: 39 }],
    ["\x1b[<29;1;1M", { action: "down", button: 1, shift: true, meta: true, ctrl: true }],
    ["\x1b[<32;5;6M", { action: "move", button: 0 }],
    ["\x1b[<35;5;6M", { action: "move", button: -1 }],
    ["\x1b[<32;-4;0M", { action: "move", x: 0, y: 0 }],
    ["\x1b[<64;1;1M", { action: "scroll", button: -1, direction: "up" }],
    ["\x1b[<69;1;1M", { action: "scroll", direction: "down", shift: true }],
    ["\x1b[<67;1;1M", { action: "scroll", direction: "right" }],
    ["\x1b[<128;1;1M", { action: "down", button: 3 }],
    ["\x1b[M#!!", { action: "up", button: -1, x: 0, y: 0 }],
    [[0x1b, 0x5b, 0x4d, 0x20, 0xe8, 0x25], { action: "down", button: 0, x: 199, y: 4 }],
  ])("%j", (input, expected) => {
    expect(parse(input)).toMatchObject([{ type: "mouse", ...expected }])
  })
})

describe("reports", () => {
  test.each([
    ["\x1b[I", { type: "focus", focused: true }],
    ["\x1b[O", { type: "focus", focused: false }],
    ["\x1b[?62;4;c", { type: "reply", kind: "device-attributes", attributes: [62, 4] }],
    ["\x1b[?5u", { type: "reply", kind: "keyboard-flags", flags: 5 }],
    ["\x1b[?2026;2$y", { type: "reply", kind: "mode", mode: 2026, state: "reset" }],
    ["\x1b[?997;2n", { type: "reply", kind: "color-scheme", scheme: "light" }],
    ["\x1b]10;rgb:ffff/8888/0000\x1b\\", { type: "reply", kind: "foreground", color: 0xff8800 }],
    ["\x1b]11;rgba:1/2E/333/ffff\x07", { type: "reply", kind: "background", color: 0x112e33 }],
  ])("%j", (sequence, expected) => {
    expect(parse(sequence)).toEqual([{ ...expected, sequence }])
  })

  test("a cursor position is a reply only while one is expected", () => {
    const parser = new InputParser()
    parser.expectCursorPosition()
    expect(parser.push(bytesOf("\x1b[1;5R\x1b[1;5R"))).toMatchObject([
      { kind: "cursor-position", x: 4, y: 0 },
      { name: "f3", ctrl: true },
    ])
  })
})

describe("input with no meaning is never typed", () => {
  test.each([
    "\x1bP>|kitty(0.40)\x1b\\",
    "\x1b_Gi=1;OK\x1b\\",
    "\x1b]52;c;aGk=\x07",
    "\x1b[4;2$y",
    "\x1b[12;40R",
    "\x1b[99~",
    "\x1b[201~",
    "\x1b[u",
    "\x1b[57344u",
    "\x1b[55296u",
    "\x1b[99999999u",
    "\x1b[27;5~",
    "\u009b",
  ])("%j", (sequence) => {
    expect(parse(`${sequence}a`)).toMatchObject([{ type: "unknown", sequence }, { name: "a" }])
  })

  test.each([[[0xff]], [[0x80]], [[0xe6, 0xbc]], [[0xed, 0xa0, 0x80]], [[0xe0, 0x80, 0x80]]])(
    "the bytes %j",
    (bytes) => {
      expect(labels(bytes, "a")).toEqual(["<unknown>", "a"])
    },
  )

  test.each(["\x1b[1;", "\x1b]11;rgb", "\x1bPq"])("a key breaks off the unfinished %j", (start) => {
    expect(labels(`${start}\x03`)).toEqual(["<unknown>", "ctrl+c"])
    expect(labels(`${start}\x1b[A`)).toEqual(["<unknown>", "up"])
  })
})

describe("pasting", () => {
  test("the body is text, with its line ends made alike", () => {
    expect(parse("\x1b[200~a\r\nb\rc\x03\x1b[A\x1b[20\x1b[201~d")).toMatchObject([
      { type: "paste", text: "a\nb\nc\x03\x1b[A\x1b[20" },
      { name: "d" },
    ])
  })

  test("a paste whose end never comes is given as it stands", () => {
    expect(parse("\x1b[200~abc")).toMatchObject([{ type: "paste", text: "abc" }])
  })
})

describe("limits", () => {
  test("a paste of 16 MB arrives, and one byte more is dropped", () => {
    const paste = (size) => parse("\x1b[200~", "x".repeat(size), "\x1b[201~a")
    expect(paste(16 * MB)[0].text.length).toBe(16 * MB)
    expect(paste(16 * MB + 1)).toMatchObject([
      { type: "dropped", reason: expect.stringContaining("16 MB") },
      { name: "a" },
    ])
  })

  test("a sequence of just under 1 MB arrives whole", () => {
    const sequence = `\x1b]52;${"x".repeat(MB - 8)}\x07`
    const [reply, key] = parse(sequence, "a")
    expect([reply.sequence === sequence, key.name]).toEqual([true, "a"])
  })

  test.each([
    ["\x1b]52;", "x", "\x07"],
    ["\x1bP", "x", "\x1b\\"],
    ["\x1b[", "1", "~"],
  ])("%j is dropped once, as soon as it passes 1 MB", (start, filler, end) => {
    const parser = new InputParser()
    expect(parser.push(bytesOf(start + filler.repeat(MB)))).toEqual([
      { type: "dropped", reason: expect.stringContaining("1 MB") },
    ])
    expect(parser.push(bytesOf(`${filler.repeat(MB)}${end}a`)).map(label)).toEqual(["a"])
  })
})

test.each([
  ["a", "nothing"],
  ["\x1b", "ambiguous"],
  ["\x1b\x1b", "ambiguous"],
  ["\x1b[", "ambiguous"],
  ["\x1b]", "ambiguous"],
  ["\x1b[<0;1", "unfinished"],
  ["\x1b[200~", "unfinished"],
  [[0xe6], "unfinished"],
])("after %j it holds: %s", (input, held) => {
  const parser = new InputParser()
  parser.push(bytesOf(input))
  expect(parser.held).toBe(held)
  parser.flush()
  expect(parser.held).toBe("nothing")
})

describe("laws", () => {
  const options = { seed: 2, numRuns: 1000 }
  const sequences = Object.values(KEYS).flatMap((rows) => rows.map(([sequence]) => sequence))
  const fragments = ["\x1b[200~", "\x1b[201~", "\x1b[<0;1;1M", "\x1b[M", "\x1b]11;rgb:0/0/0", "\x1b\\", ..."\x07;:1$u~"]
  const noise = fc
    .array(fc.oneof(fc.constantFrom(...sequences), fc.constantFrom(...fragments), fc.uint8Array({ maxLength: 3 })), {
      size: "medium",
    })
    .map((parts) => Buffer.concat(parts.map(bytesOf)))

  test("the events are the same however the bytes are cut", () => {
    const law = fc.property(noise, fc.array(fc.nat()), (bytes, numbers) => {
      const cuts = [0, ...numbers.map((number) => number % (bytes.length + 1)).sort((a, b) => a - b)]
      const whole = parse(bytes)
      expect(parse(...cuts.map((cut, index) => bytes.subarray(cut, cuts[index + 1])))).toEqual(whole)
      expect(parse(...Array.from(bytes, (byte) => [byte]))).toEqual(whole)
    })
    fc.assert(law, options)
  })

  test("a key types at most one code point, and never a control character", () => {
    const law = fc.property(noise, (bytes) => {
      for (const event of parse(bytes)) if (event.type === "key") expect(event.text).toMatch(/^[^\p{Cc}\p{Cs}]?$/u)
    })
    fc.assert(law, options)
  })

  test("any text comes back, typed or pasted", () => {
    const printable = fc.string({ unit: "binary" }).map((text) => text.replace(/[\p{Cc}\ufffd]/gu, ""))
    const law = fc.property(printable, (text) => {
      expect(parse(text).map((event) => event.text)).toEqual([...text])
      expect(parse(`\x1b[200~${text}\x1b[201~`)).toMatchObject([{ text }])
    })
    fc.assert(law, options)
  })
})
