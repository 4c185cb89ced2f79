import { BoundedBuffer } from "./bounded-buffer.js"

const MAX_PASTE_MB = 16
const END_MARKER = "\x1b[201~"
const ESC = 0x1b

/** Gathers the body of a bracketed paste, in which nothing but the end marker has a meaning. */
export class PasteReader {
  readonly #body: BoundedBuffer
  /** How much of the end marker the latest bytes spell. */
  #matched = 0

  constructor(onDropped: (reason: string) => void) {
    this.#body = new BoundedBuffer(MAX_PASTE_MB * 2 ** 20 + END_MARKER.length, () =>
      onDropped(`A paste was dropped: it is larger than the limit of ${MAX_PASTE_MB} MB.`),
    )
  }

  get ended(): boolean {
    return this.#matched === END_MARKER.length
  }

  /** Reads from `start` through the end marker, or through the last byte, and returns where it stopped. */
  read(bytes: Uint8Array, start: number): number {
    let matched = this.#matched
    let index = start
    while (index < bytes.length && matched < END_MARKER.length) {
      const byte = bytes[index++]
      if (byte === END_MARKER.charCodeAt(matched)) matched++
      else matched = byte === ESC ? 1 : 0
    }
    this.#matched = matched
    this.#body.append(bytes.subarray(start, index))
    return index
  }

  /** Gives the text so far, or nothing if it was dropped, and is ready for the next paste. */
  take(): string | undefined {
    const text = this.#body.take(this.#matched)
    this.#matched = 0
    return text
  }
}

/** Receives what a {@link Scanner} has cut out. */
export interface TokenSink {
  /** A character or an escape sequence, perhaps behind the ESC that stands for Alt, perhaps cut short. */
  token(sequence: string): void
  paste(text: string): void
  dropped(reason: string): void
}

/**
 * What is held back for lack of further bytes. An `ambiguous` prefix is a key in its own right if nothing follows,
 * as ESC is. An `unfinished` one is not.
 */
export type Held = "nothing" | "ambiguous" | "unfinished"

type State = "ground" | "utf8" | "escape" | "control" | "linux-key" | "x10-mouse" | "string" | "string-escape" | "paste"

const MAX_SEQUENCE_MB = 1
const PASTE_START = "\x1b[200~"
const X10_MOUSE_START = "\x1b[M"
const X10_MOUSE_LENGTH = 6
const INTRODUCER_LENGTH = 2

const BEL = 0x07
const DOLLAR = 0x24
const BACKSLASH = 0x5c
// The bytes that follow ESC to open each kind of sequence.
const CSI = 0x5b
const SS3 = 0x4f
const OSC = 0x5d
const DCS = 0x50
const APC = 0x5f

/** Cuts a stream of bytes into tokens, without knowing what they mean. Each byte is looked at twice at most. */
export class Scanner {
  readonly #sink: TokenSink
  readonly #token: BoundedBuffer
  readonly #paste: PasteReader
  #state: State = "ground"
  /** A second ESC stands before the token. */
  #doubled = false
  /** Continuation bytes that the current character still lacks. */
  #missing = 0
  /** The control sequence has had nothing but digits. */
  #onlyDigits = true
  /** An X10 report holds raw bytes, so it cannot go through the UTF-8 buffer. */
  #x10Report = ""

  constructor(sink: TokenSink) {
    this.#sink = sink
    this.#paste = new PasteReader((reason) => sink.dropped(reason))
    this.#token = new BoundedBuffer(MAX_SEQUENCE_MB * 2 ** 20, () =>
      sink.dropped(`An escape sequence was dropped: it did not end within the limit of ${MAX_SEQUENCE_MB} MB.`),
    )
  }

  get held(): Held {
    if (this.#state === "ground") return "nothing"
    const opening = this.#state === "escape" || this.#state === "control" || this.#state === "string"
    return opening && this.#token.length <= INTRODUCER_LENGTH ? "ambiguous" : "unfinished"
  }

  push(bytes: Uint8Array): void {
    let index = 0
    while (index < bytes.length) {
      if (this.#state === "paste") {
        index = this.#paste.read(bytes, index)
        if (this.#paste.ended) this.#endPaste()
      } else if (this.#accept(this.#state, bytes[index]!)) index++
      else this.#endToken()
    }
  }

  /** Ends whatever is held, as it stands. */
  flush(): void {
    if (this.#state === "paste") this.#endPaste()
    else if (this.#state === "x10-mouse") this.#emit(this.#x10Report)
    else if (this.#state !== "ground") this.#endToken()
  }

  /** Takes a byte, or returns false if it cannot belong to the current token. */
  #accept(state: Exclude<State, "paste">, byte: number): boolean {
    switch (state) {
      case "ground":
        if (byte === ESC) return this.#hold(byte, "escape")
        if (byte >= 0x80) return this.#startCharacter(byte)
        this.#sink.token(String.fromCharCode(byte))
        return true
      case "utf8":
        if (byte >> 6 !== 0b10) return false
        return --this.#missing > 0 ? this.#hold(byte, "utf8") : this.#endWith(byte)
      case "escape":
        return this.#afterEscape(byte)
      case "control":
        return this.#inControlSequence(byte)
      case "linux-key":
        return isFinal(byte) && this.#endWith(byte)
      case "x10-mouse":
        this.#x10Report += String.fromCharCode(byte)
        if (this.#x10Report.length === X10_MOUSE_LENGTH) this.#emit(this.#x10Report)
        return true
      case "string":
        if (byte === BEL) return this.#endWith(byte)
        // Other controls break the string off, so that Ctrl+C gets through one that never ends.
        return byte === ESC ? this.#hold(byte, "string-escape") : byte >= 0x20 && this.#hold(byte, "string")
      case "string-escape":
        if (byte === BACKSLASH) return this.#endWith(byte)
        this.#emit(this.#token.take(1))
        this.#hold(ESC, "escape")
        return this.#afterEscape(byte)
    }
  }

  #startCharacter(lead: number): true {
    if (lead < 0xc2 || lead > 0xf4) return this.#endWith(lead)
    this.#missing = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3
    return this.#hold(lead, "utf8")
  }

  #afterEscape(byte: number): true {
    if (byte === CSI || byte === SS3) {
      this.#onlyDigits = true
      return this.#hold(byte, "control")
    }
    // Only a control sequence can take a second ESC as Alt. Before anything else it was the Escape key.
    if (this.#doubled) this.#sink.token("\x1b")
    this.#doubled = byte === ESC
    if (byte === ESC) return true
    return byte === OSC || byte === DCS || byte === APC ? this.#hold(byte, "string") : this.#startCharacter(byte)
  }

  #inControlSequence(byte: number): boolean {
    const first = this.#token.length === INTRODUCER_LENGTH
    // Two terminals break the grammar: the Linux console with `ESC [ [ A`, and rxvt with `ESC [ 2 $`.
    if (byte === CSI && first) return this.#hold(byte, "linux-key")
    if (isFinal(byte) || (byte === DOLLAR && this.#onlyDigits && !first)) return this.#endWith(byte)
    if (byte < 0x30 || byte > 0x39) this.#onlyDigits = false
    return byte >= 0x20 && byte < 0x40 && this.#hold(byte, "control")
  }

  #hold(byte: number, state: State): true {
    this.#token.push(byte)
    this.#state = state
    return true
  }

  #endWith(byte: number): true {
    this.#token.push(byte)
    this.#endToken()
    return true
  }

  #endToken(): void {
    const sequence = this.#token.take()
    if (sequence === PASTE_START) {
      this.#emit()
      this.#state = "paste"
    } else if (sequence === X10_MOUSE_START) {
      this.#x10Report = sequence
      this.#state = "x10-mouse"
    } else this.#emit(sequence)
  }

  #emit(sequence = ""): void {
    const token = this.#doubled ? `\x1b${sequence}` : sequence
    this.#doubled = false
    this.#state = "ground"
    if (token) this.#sink.token(token)
  }

  #endPaste(): void {
    const text = this.#paste.take()
    this.#state = "ground"
    if (text !== undefined) this.#sink.paste(text)
  }
}

function isFinal(byte: number): boolean {
  return byte >= 0x40 && byte <= 0x7e
}
