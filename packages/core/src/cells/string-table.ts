const FIRST_SWEEP_AT = 1024

/**
 * Gives strings small ids, from 1 up, so that cells can hold them.
 * It stays bounded by forgetting, whenever it has doubled, the strings that no cell uses any more.
 */
export class StringTable {
  readonly #ids = new Map<string, number>()
  readonly #strings: string[] = [""]
  readonly #freeIds: number[] = []
  readonly #markUsed: (used: Uint8Array) => void
  #sweepAt = FIRST_SWEEP_AT

  /** `markUsed` must set `used[id]` for every id that is still held. */
  constructor(markUsed: (used: Uint8Array) => void) {
    this.#markUsed = markUsed
  }

  idOf(text: string): number {
    let id = this.#ids.get(text)
    if (id === undefined) {
      if (this.#ids.size >= this.#sweepAt) this.#sweep()
      id = this.#freeIds.pop() ?? this.#strings.length
      this.#strings[id] = text
      this.#ids.set(text, id)
    }
    return id
  }

  get(id: number): string {
    return this.#strings[id]!
  }

  #sweep(): void {
    const used = new Uint8Array(this.#strings.length)
    this.#markUsed(used)
    for (const [text, id] of this.#ids) {
      if (used[id]) continue
      this.#ids.delete(text)
      this.#strings[id] = ""
      this.#freeIds.push(id)
    }
    this.#sweepAt = Math.max(FIRST_SWEEP_AT, this.#ids.size * 2)
  }
}
