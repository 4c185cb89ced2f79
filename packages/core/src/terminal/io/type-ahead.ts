import type { Clock } from "../../base/clock.js"
import type { InputEvent } from "../../input/input-event.js"
import { InputParser } from "../../input/input-parser.js"
import { ENTER_KEYS, type KeyEvent, type PasteEvent } from "../../input/key-event.js"
import { readWaiting } from "./blocking-io.js"
import type { InputSource } from "./input-source.js"
import type { InputStream } from "./streams.js"

export type TypedKey = KeyEvent | PasteEvent

/** A question that comes this soon after another follows it directly: the script has not been busy in between. */
const FOLLOWS_WITHIN_MS = 100

/** When keys that were meant for the next question were last left on a stream. */
const handedOnAt = new WeakMap<InputStream, number>()

/** Streams that are raw only so that nothing is echoed while a question is set up or taken down. */
export const mutedStreams: WeakSet<InputStream> = new WeakSet()

export function isTyped(event: InputEvent): event is TypedKey {
  return event.type === "paste" || (event.type === "key" && event.eventType !== "release")
}

export function isEnter(key: TypedKey | undefined): boolean {
  return key?.type === "key" && ENTER_KEYS.includes(key.name) && !key.meta
}

/** Leaves keys for the next reader of a source, who may be `readline`. So Enter goes as the driver would send it. */
export function unreadKeys(source: InputSource, keys: readonly TypedKey[]): void {
  const text = keys.map((key) => (key.type === "paste" ? `\x1b[200~${key.verbatim}\x1b[201~` : key.sequence)).join("")
  if (text !== "") source.unread?.(Buffer.from(source.stream.isTTY ? text.replace(/\r\n?/g, "\n") : text))
}

/**
 * Keys that were typed before their question could take them. Some are blind: typed with no idea of what would be
 * asked, as while the script was busy. A blind key may go into a text, where it shows, but never confirms anything.
 */
export class TypeAhead {
  #keys: TypedKey[] = []
  readonly #blind = new WeakSet<TypedKey>()
  readonly #open: () => InputSource | undefined
  readonly #stdin: InputStream | undefined
  readonly #clock: Clock
  /** The app has not put it in raw mode itself. */
  #isCookedTerminal = false

  /** `open` gives the source of the keys, and `stdin` stands for it from one question to the next. */
  constructor(clock: Clock, stdin?: InputStream, open: () => InputSource | undefined = () => undefined) {
    this.#clock = clock
    this.#stdin = stdin
    this.#open = open
  }

  get isEmpty(): boolean {
    return this.#keys.length === 0
  }

  /** Keeps the terminal from echoing, until a reader starts or until {@link handOn}. Ctrl+C is then a key. */
  mute(): void {
    if (!this.#stdin || !this.#isCookedTerminal) return
    mutedStreams.add(this.#stdin)
    if (!this.#stdin.isRaw) this.#stdin.setRawMode?.(true)
  }

  /** Takes in what is waiting at a terminal. */
  collect({ mutes = false } = {}): void {
    const source = this.#open()
    this.#isCookedTerminal = source?.fd !== undefined && source.stream === this.#stdin && !source.stream.isRaw
    if (mutes) this.mute()
    const bytes = source?.stream.isTTY && source.stream.setRawMode ? takeWaiting(source) : ""
    if (source?.stream !== this.#stdin) source?.release()
    const parser = new InputParser()
    const keys = [...parser.push(Buffer.from(bytes.replace(/\r?\n/g, "\r"))), ...parser.flush()].filter(isTyped)
    const since = this.#clock.now() - ((this.#stdin && handedOnAt.get(this.#stdin)) ?? Number.NEGATIVE_INFINITY)
    if (this.#stdin) handedOnAt.delete(this.#stdin)
    if (since > FOLLOWS_WITHIN_MS) for (const key of keys) this.#blind.add(key)
    for (const key of keys) this.push(key, true)
  }

  /** An Enter that comes by itself, while the last one is still being dealt with, is most likely impatience. */
  push(key: TypedKey, startsChunk: boolean): void {
    if (startsChunk && this.isEmpty && isEnter(key)) this.#blind.add(key)
    this.#keys.push(key)
  }

  isBlind(key: TypedKey): boolean {
    return this.#blind.has(key)
  }

  take(): TypedKey[] {
    const keys = this.#keys
    this.#keys = []
    return keys
  }

  /** Puts back keys that were taken and not used. */
  restore(keys: readonly TypedKey[]): void {
    this.#keys = [...keys, ...this.#keys]
  }

  /** Leaves what is left for whoever reads next. */
  handOn({ isBlind }: { isBlind: boolean }): void {
    const keys = this.take()
    if (this.#stdin && !isBlind && !keys.some((key) => this.isBlind(key)))
      handedOnAt.set(this.#stdin, this.#clock.now())
    const source = keys.length > 0 ? this.#open() : undefined
    source?.release()
    if (source) unreadKeys(source, keys)
    if (this.#stdin && mutedStreams.delete(this.#stdin)) this.#stdin.setRawMode?.(false)
  }
}

function takeWaiting(source: InputSource): string {
  const { stream, fd } = source
  const unread = source.takeUnread?.() ?? new Uint8Array()
  if (fd === undefined) return Buffer.from(unread).toString()
  // Outside raw mode, the driver keeps back a line that has not ended.
  const wasRaw = stream.isRaw === true
  stream.setRawMode?.(true)
  const waiting = readWaiting(fd)
  stream.setRawMode?.(wasRaw)
  return Buffer.concat([unread, waiting]).toString()
}
