import { isRecord } from "@quoin/core/internal"
import type { FieldList, FieldOwner, Row } from "../../engine/state/field.js"
import { isEmpty } from "../../engine/validation/stock-validators.js"
import { isRequired } from "../../engine/validation/validator.js"
import { same, sameItems } from "../../engine/values/equality.js"
import { withValue } from "../../engine/values/path.js"
import { type Answers, type Question, type Questions, rowQuestions } from "../definition/question.js"
import { answerTo, findUnknownAnswers } from "../storage/given-answers.js"
import { AnswerLog, type LoggedAnswer } from "./answer-log.js"
import { DialogNode } from "./dialog-node.js"
import { fieldOptionsOf, type QuestionContext, QuestionNode, type RawAnswer, type Unanswered } from "./question-node.js"
import { ValueNode } from "./value-node.js"

/** A question whose answer is any number of rows, each with questions of its own. */
export class ListNode extends QuestionNode {
  readonly member: FieldList
  value: readonly unknown[] = []
  readonly #groups = new WeakMap<Row, QuestionGroup>()
  #raw: RawAnswer | undefined
  /** What the rows were made from, and those rows. */
  #placed: { readonly raw: RawAnswer; readonly rows: readonly Row[] } | undefined
  #knownRows: readonly Row[] = []

  constructor(question: Question, name: string, owner: FieldOwner) {
    super(question, name)
    this.member = owner.createList(name, fieldOptionsOf<readonly unknown[]>(question))
  }

  get rows(): readonly Row[] {
    return this.member.state.rows
  }

  get answer(): unknown {
    return this.#placed ? this.rows.map((row) => this.groupOf(row).answer) : this.#raw?.answer
  }

  get isEdited(): boolean {
    const changedRows = this.#placed !== undefined && !sameItems(this.rows, this.#placed.rows)
    return changedRows || this.#raw?.from === "user" || this.#items.some((item) => item.isEdited)
  }

  get text(): string {
    return this.rows.map((row) => this.textOf(row)).join("" in rowQuestions(this.definition) ? ", " : "; ")
  }

  get questions(): readonly QuestionNode[] {
    return [...this.#items.filter((item) => item.isShown).flatMap((item) => item.questions), this]
  }

  /** Its own settings come before its rows, and its own question after them. */
  override get nodes(): readonly QuestionNode[] {
    return this.isShown ? [this, ...this.#items.flatMap((item) => item.nodes), this] : [this]
  }

  get #items(): QuestionNode[] {
    return this.rows.flatMap((row) => this.groupOf(row).items)
  }

  groupOf(row: Row): QuestionGroup {
    const group = this.#groups.get(row) ?? new QuestionGroup(rowQuestions(this.definition), row)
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
  addRow(): QuestionNode {
    return this.groupOf(this.member.add()).shown[0]?.questions[0] ?? this
  }

  setAnswer(raw: RawAnswer): void {
    this.#raw = raw
    this.isGiven = raw.from === "given"
  }

  protected override abortContent(): void {
    super.abortContent()
    for (const item of this.#items) item.abortLoading()
  }

  protected update(context: QuestionContext): void {
    const raw = this.#raw ?? { answer: this.initial.resolve(context), from: "default" }
    if (!this.#placed || (!this.isEdited && !same(raw, this.#placed.raw))) this.#placeRows(raw)
    if (!sameItems(this.rows, this.#knownRows)) {
      for (const row of this.#knownRows)
        if (row.index < 0) for (const item of this.groupOf(row).items) item.abortLoading()
      context.refresh.sawEdit = true
      this.#knownRows = this.rows
      this.rejection = undefined
      this.isAccepted = this.isGiven = false
    }
    this.value = this.rows.map((row) => this.groupOf(row).refreshRow(context))
  }

  #placeRows(raw: RawAnswer): void {
    const questions = rowQuestions(this.definition)
    const isOfValues = "" in questions
    const answers = toRows(raw.answer, isOfValues)
    const unknown = isOfValues ? [] : (answers ?? []).flatMap((row) => findUnknownAnswers(row, questions))
    const failure = answers ? unknown[0]?.message : `Must be a list${isOfValues ? "" : " of objects"}`
    this.rejection = raw.from === "given" ? failure : undefined
    if (failure) this.isAccepted = false

    this.member.clear()
    for (const answer of answers ?? []) {
      for (const item of this.groupOf(this.member.add()).items) {
        const part = isOfValues ? answer : answerTo(item.path, answer)
        if (part !== undefined) item.setAnswer({ answer: part, from: raw.from })
        item.isAccepted = this.isAccepted && part !== undefined && item.definition.kind !== "password"
        item.isGiven = this.isGiven
      }
    }
    this.#knownRows = this.rows
    this.#placed = { raw, rows: this.rows }
  }
}

/** Plain values may come as one text, with commas between them. */
function toRows(answer: unknown, isOfValues: boolean): readonly unknown[] | undefined {
  if (answer === undefined || answer === null || answer === "") return []
  if (typeof answer === "string" && isOfValues) return answer.split(",").map((part) => part.trim())
  return Array.isArray(answer) && (isOfValues || answer.every(isRecord)) ? answer : undefined
}

/** The questions of one step, or of one row of a list. */
export class QuestionGroup {
  readonly items: readonly QuestionNode[]

  constructor(questions: Questions, owner: FieldOwner) {
    this.items = Object.entries(questions).map(
      ([name, question]) =>
        new (question.kind === "list" ? ListNode : question.settings.createDialog ? DialogNode : ValueNode)(
          question,
          name,
          owner,
        ),
    )
  }

  get shown(): QuestionNode[] {
    return this.items.filter((item) => item.isShown)
  }

  get answer(): unknown {
    return this.items.reduce<unknown>((answers, item) => withValue(answers, item.path, item.answer), {})
  }

  /** Refreshes each question of a step with the answers before it. Logs its own answers, and returns them. */
  refreshStep(log: AnswerLog, { row, refresh }: QuestionContext, isShown: boolean): LoggedAnswer[] {
    return this.#refresh(log, isShown, (values, open) => ({ values, row, refresh, unanswered: { values: open } }))
  }

  /** Returns the row's value. */
  refreshRow({ values, refresh, unanswered }: QuestionContext): unknown {
    const answers = this.#refresh(new AnswerLog(), true, (row, open) => ({
      values,
      row,
      refresh,
      unanswered: { ...unanswered, row: open },
    }))
    return answers.reduce<unknown>((row, { path, value }) => withValue(row, path, value), {})
  }

  #refresh(
    log: AnswerLog,
    isShown: boolean,
    contextFor: (earlier: () => Answers, open: Unanswered) => QuestionContext,
  ): LoggedAnswer[] {
    const answers: LoggedAnswer[] = []
    const open = new Map<string, string>()
    for (const item of this.items) {
      item.refresh(contextFor(log.snapshot(), open), isShown)
      if (!item.isShown) continue
      const answer = { path: item.path, value: item.value }
      answers.push(answer)
      log.add([answer])
      if (isEmpty(item.value) && isRequired(item.definition.settings.validate))
        open.set(String(item.path[0]), item.label)
    }
    return answers
  }
}
