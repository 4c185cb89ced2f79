import { isRecord } from "@quoin/core/internal"
import type { FieldList, FieldOwner, Row } from "../engine/field.js"
import { same } from "../engine/same.js"
import { fieldOptionsOf, Item, type Offer, type Surroundings } from "./item.js"
import { ItemGroup } from "./item-group.js"
import { answerTo, findStrangers } from "./match-answers.js"
import { type Question, rowQuestions } from "./question.js"

/** A question whose answer is any number of rows, each with questions of its own. */
export class ListItem extends Item {
  readonly member: FieldList
  value: readonly unknown[] = []
  readonly #onLoaded: () => void
  readonly #groups = new WeakMap<Row, ItemGroup>()
  #offer: Offer | undefined
  /** What the rows were made from, and those rows. */
  #placed: { readonly offer: Offer; readonly rows: readonly Row[] } | undefined
  #knownRows: readonly Row[] = []

  constructor(question: Question, name: string, owner: FieldOwner, onLoaded: () => void) {
    super(question, name)
    this.#onLoaded = onLoaded
    this.member = owner.createList(name, fieldOptionsOf<readonly unknown[]>(question))
  }

  get rows(): readonly Row[] {
    return this.member.state.rows
  }

  get answer(): unknown {
    return this.#placed ? this.rows.map((row) => this.groupOf(row).answer) : this.#offer?.answer
  }

  get isEdited(): boolean {
    const changedRows = this.#placed !== undefined && !sameRows(this.rows, this.#placed.rows)
    return changedRows || this.#offer?.from === "user" || this.#items.some((item) => item.isEdited)
  }

  get text(): string {
    return this.rows.map((row) => this.textOf(row)).join("" in rowQuestions(this.question) ? ", " : "; ")
  }

  get stops(): readonly Item[] {
    return [...this.#items.filter((item) => item.isShown).flatMap((item) => item.stops), this]
  }

  get #items(): Item[] {
    return this.rows.flatMap((row) => this.groupOf(row).items)
  }

  groupOf(row: Row): ItemGroup {
    const group = this.#groups.get(row) ?? new ItemGroup(rowQuestions(this.question), row, this.#onLoaded)
    this.#groups.set(row, group)
    return group
  }

  textOf(row: Row): string {
    return this.groupOf(row)
      .shown.map((item) => item.text)
      .filter(Boolean)
      .join(", ")
  }

  /** Returns where to go on: the new row's first question. */
  addRow(): Item {
    return this.groupOf(this.member.add()).shown[0]?.stops[0] ?? this
  }

  offer(offer: Offer): void {
    this.#offer = offer
    this.isGiven = offer.from === "given"
  }

  sleep(): void {
    for (const item of this.#items) item.sleep()
  }

  protected update(around: Surroundings): void {
    const offer = this.#offer ?? { answer: this.initialAnswer(around), from: "default" }
    if (!this.#placed || (!this.isEdited && !same(offer, this.#placed.offer))) this.#place(offer)
    if (!sameRows(this.rows, this.#knownRows)) {
      for (const row of this.#knownRows) if (row.index < 0) for (const item of this.groupOf(row).items) item.sleep()
      around.pass.sawEdit = true
      this.#knownRows = this.rows
      this.rejection = undefined
      this.isAccepted = this.isGiven = false
    }
    this.value = this.rows.map((row) => this.groupOf(row).refreshRow(around))
  }

  #place(offer: Offer): void {
    const questions = rowQuestions(this.question)
    const isOfValues = "" in questions
    const answers = toRows(offer.answer, isOfValues)
    const strangers = isOfValues ? [] : (answers ?? []).flatMap((row) => findStrangers(row, questions))
    const fault = answers ? strangers[0]?.message : `Must be a list${isOfValues ? "" : " of objects"}`
    this.rejection = offer.from === "given" ? fault : undefined
    if (fault) this.isAccepted = false

    while (this.rows.length > 0) this.member.remove(this.rows.length - 1)
    for (const answer of answers ?? []) {
      for (const item of this.groupOf(this.member.add()).items) {
        const part = isOfValues ? answer : answerTo(item.path, answer)
        if (part !== undefined) item.offer({ answer: part, from: offer.from })
        item.isAccepted = this.isAccepted && part !== undefined && item.question.kind !== "password"
        item.isGiven = this.isGiven
      }
    }
    this.#knownRows = this.rows
    this.#placed = { offer, rows: this.rows }
  }
}

const sameRows = (a: readonly Row[], b: readonly Row[]): boolean =>
  a.length === b.length && a.every((row, index) => row === b[index])

/** Plain values may come as one text, with commas between them. */
function toRows(answer: unknown, isOfValues: boolean): readonly unknown[] | undefined {
  if (answer === undefined || answer === null || answer === "") return []
  if (typeof answer === "string" && isOfValues) return answer.split(",").map((part) => part.trim())
  return Array.isArray(answer) && (isOfValues || answer.every(isRecord)) ? answer : undefined
}
