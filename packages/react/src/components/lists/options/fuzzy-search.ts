import { countGraphemes } from "@quoin/core/widget"
import type { Choice, Row, Rows } from "./rows.js"

type Fuzzysort = typeof import("fuzzysort")

interface Candidate {
  readonly index: number
  /** The header that it stands under. */
  readonly group: string | undefined
  readonly texts: readonly ReturnType<Fuzzysort["prepare"]>[]
}

interface Match {
  readonly candidate: Candidate
  readonly score: number
}

const NO_MATCH = -1

/** Searches one list of rows. It reads them at the first search, and keeps what it has learnt for the next. */
export class FuzzySearch<Value> {
  readonly #rows: Rows<Value>
  readonly #searchesValues: boolean
  #loaded: Fuzzysort | undefined
  #candidates: readonly Candidate[] | undefined

  /** With `searchesValues` it looks at values as well as labels. */
  constructor(rows: Rows<Value>, searchesValues = false) {
    this.#rows = rows
    this.#searchesValues = searchesValues
  }

  /** The choices that match: the best first, and equals in their own order. A group's name moves into its rows. */
  filter(query: string): Rows<Value> {
    if (query.trim() === "") return this.#rows
    const matches = this.#match(query.normalize())
    const get = (place: number): Row<Value> | undefined => {
      const candidate = matches[place]?.candidate
      if (!candidate) return undefined
      const row = this.#marked(candidate.index, query) as Choice<Value>
      return { ...row, description: row.description ?? candidate.group, origin: candidate.index }
    }
    return { length: matches.length, get }
  }

  /** All rows as they stand, with what matches marked. */
  mark(query: string): Rows<Value> {
    if (query.trim() === "") return this.#rows
    return { length: this.#rows.length, get: (index) => this.#marked(index, query) }
  }

  /**
   * It loads late, to stay out of start-up, but at once, so that keys typed ahead act on their own results.
   * The build inlines it, and runs it at this `require`.
   */
  get #fuzzysort(): Fuzzysort {
    this.#loaded ??= require("fuzzysort") as Fuzzysort
    return this.#loaded
  }

  /** Given a plain string, fuzzysort would keep it for the life of the process. It also miscounts loose accents. */
  #prepare(text: string): Candidate["texts"][number] {
    return this.#fuzzysort.prepare(text.normalize())
  }

  #match(query: string): Match[] {
    this.#candidates ??= this.#readCandidates()
    const { single } = this.#fuzzysort
    const matches: Match[] = []
    for (const candidate of this.#candidates) {
      let score = NO_MATCH
      for (const text of candidate.texts) score = Math.max(score, single(query, text)?.score ?? NO_MATCH)
      if (score !== NO_MATCH) matches.push({ candidate, score })
    }
    return matches.sort((a, b) => b.score - a.score)
  }

  #marked(index: number, query: string): Row<Value> | undefined {
    const row = this.#rows.get(index)
    if (row?.kind !== "choice") return row
    const pieces = this.#fuzzysort.single(query.normalize(), this.#prepare(row.label))?.highlight((piece) => piece)
    const keepsGraphemes = pieces?.reduce((sum, piece) => sum + countGraphemes(piece), 0) === countGraphemes(row.label)
    return keepsGraphemes ? { ...row, pieces } : row
  }

  #readCandidates(): Candidate[] {
    const candidates: Candidate[] = []
    let group: string | undefined
    for (let index = 0; index < this.#rows.length; index++) {
      const row = this.#rows.get(index)!
      if (row.kind === "header") group = row.label
      else {
        const texts = this.#searchesValues ? [row.label, String(row.value)] : [row.label]
        candidates.push({ index, group, texts: texts.map((text) => this.#prepare(text)) })
      }
    }
    return candidates
  }
}
