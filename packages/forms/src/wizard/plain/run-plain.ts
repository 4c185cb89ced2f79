import { NO_CHOICES } from "../definition/choices.js"
import type { WizardResult } from "../definition/define-wizard.js"
import { KINDS } from "../definition/kinds.js"
import { DialogNode } from "../run/dialog-node.js"
import type { AtQuestion, Navigation } from "../run/navigation.js"
import type { Page } from "../run/page.js"
import { ListNode } from "../run/question-group.js"
import type { QuestionNode } from "../run/question-node.js"
import type { TaskState } from "../run/submitter.js"
import { runTask } from "../run/task.js"
import { ValueNode } from "../run/value-node.js"
import type { WizardRun } from "../run/wizard-run.js"
import { InputEnded, type LinePrompter, type Reply } from "./line-prompter.js"
import { headingOf, promptOf, search } from "./prompt-text.js"

/** Asks line by line. If a pipe runs out of lines, the rest goes as it would unattended. */
export async function runPlain(run: WizardRun, prompter: LinePrompter): Promise<WizardResult<unknown>> {
  try {
    const result = await new PlainRun(run, prompter).run()
    if (result.status === "submitted") return result
  } catch (error) {
    if (!(error instanceof InputEnded)) throw error
    if (!error.isCancel) return run.finishUnattended()
  }
  run.close()
  prompter.print(run.cancelMessage)
  return { status: "cancelled" }
}

/** A task's progress is told in steps of this many percent, so that a log or a voice can keep up. */
const PERCENT_STEP = 25

/** Prints a line when a task of `onSubmit` starts, has news, or ends. */
export function printTasks({ submitter }: WizardRun, prompter: LinePrompter): void {
  const stepOf = (task: TaskState | undefined): number => Math.floor((task?.percent ?? 0) / PERCENT_STEP)
  submitter?.events.on("task", (task, before) => {
    const { title, status, percent, message } = task
    const progress = [percent !== undefined && `${percent}%`, message].filter(Boolean).join(" ")
    if (!before) prompter.print(`${title}...`)
    else if (status !== "running") prompter.print(`${title}: ${status}`)
    else if (message !== before.message || stepOf(task) !== stepOf(before)) prompter.print(`${title}: ${progress}`)
  })
}

const isYes = (text: string): unknown => KINDS.confirm.read(text, {}, NO_CHOICES).value

class PlainRun {
  readonly #run: WizardRun
  readonly #navigation: Navigation
  readonly #prompter: LinePrompter
  #page: Page | undefined
  /** The question whose heading was read out last. */
  #question: QuestionNode | undefined
  #noticesTold = 0
  #hasExplained = false

  constructor(run: WizardRun, prompter: LinePrompter) {
    this.#run = run
    this.#navigation = run.navigation
    this.#prompter = prompter
    run.navigation.events
      .on("setback", () => prompter.input.discard())
      .on("change", () => {
        if (run.navigation.position.at !== "submitting") return
        // `onSubmit` may start a program that reads the terminal, and print so much that a heading is needed again.
        prompter.input.pause()
        this.#question = undefined
      })
  }

  async run(): Promise<WizardResult<unknown>> {
    const { title } = this.#run.model.definition
    if (title) this.#prompter.print(title)
    this.#tellNotices()
    this.#run.start({ resumes: this.#run.savedCount > 0 && (await this.#askToResume()) })
    for (;;) {
      await this.#navigation.settled()
      this.#tellNotices()
      const { position } = this.#navigation
      if (position.at === "end") return position.result
      if (position.at === "failed") throw position.error
      await (position.at === "question" ? this.#ask(position) : this.#review())
    }
  }

  #tellNotices(): void {
    this.#prompter.print(...this.#run.notices.slice(this.#noticesTold))
    this.#noticesTold = this.#run.notices.length
  }

  async #askToResume(): Promise<boolean> {
    this.#prompter.print(`Continue where you left off? (yes or no; saved answers: ${this.#run.savedCount})`)
    for (;;) {
      const reply = await this.#prompter.read("[Yes] > ", { confirms: true })
      const answer = "text" in reply ? isYes(reply.text || "yes") : undefined
      if (typeof answer === "boolean") return answer
      this.#refuse("Must be yes or no")
    }
  }

  async #ask({ page, question }: AtQuestion): Promise<void> {
    await runTask(this.#run.model.load(question))
    // Ctrl+C may have come meanwhile.
    if (this.#navigation.position.at === "end") return
    if (page !== this.#page) this.#announce(page)
    if (question instanceof DialogNode) return this.#askInDialog(question)
    const isNew = question !== this.#question
    this.#question = question
    if (isNew)
      this.#prompter.print(
        "",
        ...(question instanceof ListNode ? headingOf(question) : promptOf(question as ValueNode).lines),
      )
    if (isNew && question.rejection) this.#prompter.print(`The given answer was not taken: ${question.rejection}`)
    const reason = question instanceof ValueNode ? question.optionsProblem : undefined
    this.#prompter.print(
      ...[...new Set(reason && question.errors.length === 0 ? [reason] : question.errors)].map(
        (message) => `Error: ${message}`,
      ),
    )
    await (question instanceof ListNode ? this.#askForRows(question) : this.#askForValue(question as ValueNode))
    await this.#navigation.settled()
    const warnings = question.member.state.issues.filter(({ kind }) => kind === "warning")
    this.#prompter.print(...warnings.map(({ message }) => `Warning: ${message}`))
  }

  #announce(page: Page): void {
    const { route, asked } = this.#navigation
    const { title, description } = page
    if (!this.#hasExplained && (asked.length > 1 || asked[0] instanceof DialogNode)) {
      this.#hasExplained = true
      this.#prompter.print("Enter keeps the answer in brackets. Type :back to go back, or :clear to give no answer.")
    }
    const count = route.length > 1 ? `Step ${route.indexOf(page) + 1} of ${route.length}` : undefined
    const heading = [count, title].filter(Boolean).join(": ")
    if (heading) this.#prompter.print("", heading)
    if (description) this.#prompter.print(description)
    this.#page = page
  }

  async #askInDialog(node: DialogNode): Promise<void> {
    const { item, trail } = node.prompt
    const isNew = item !== this.#question
    this.#question = item
    if (isNew) this.#prompter.print("", ...(trail ? [`In ${trail}:`] : []), ...promptOf(item).lines)
    const errors = isNew && trail === undefined ? node.errors : item.errors
    this.#prompter.print(...errors.map((message) => `Error: ${message}`))
    await this.#askForValue(item, node)
  }

  /** `question` is the one that `item` is asked for, if that is not itself. */
  async #askForValue(item: ValueNode, question: QuestionNode = item): Promise<void> {
    const { kind } = item.definition
    for (;;) {
      const { prompt, read } = promptOf(item)
      const reply = await (kind === "textArea"
        ? this.#readLines(prompt)
        : this.#prompter.read(prompt, { secret: kind === "password", confirms: item.confirms }))
      if ("command" in reply && reply.command === "back") return this.#back(question)
      if ("text" in reply && reply.text === "") break
      const matches = "text" in reply ? search(item, reply.text) : undefined
      if (matches) {
        this.#prompter.print(...matches)
        continue
      }
      const { value, issue } = "text" in reply ? read(reply.text) : item.read(undefined)
      if (!issue) {
        item.member.set(value)
        break
      }
      this.#refuse(issue.message)
    }
    // A retry may bring options that have yet to be read out.
    if (item.options.state.status === "failed") this.#question = undefined
    this.#navigation.accept(question)
  }

  /** An empty first line keeps the present text, as it does everywhere. */
  async #readLines(prompt: string): Promise<Reply> {
    const lines: string[] = []
    for (;;) {
      const reply = await this.#prompter.read(lines.length === 0 ? prompt : "> ", { endsAtDot: true })
      if ("command" in reply) return reply.command === "dot" ? { text: lines.join("\n") } : reply
      if (lines.length === 0 && reply.text === "") return reply
      lines.push(reply.text)
    }
  }

  async #askForRows(list: ListNode): Promise<void> {
    const { rows, member } = list
    this.#prompter.print(...rows.map((row) => `  ${row.index + 1}. ${list.textOf(row)}`))
    this.#prompter.print(rows.length > 0 ? "Add another? (yes, no, or remove and a number)" : "Add one? (yes or no)")
    const reply = await this.#prompter.read("[No] > ")
    if ("command" in reply) {
      if (reply.command === "back") return this.#back(list)
      for (const row of rows.toReversed()) member.remove(row.index)
      return
    }
    const removed = rows[Number(/^\s*remove\s+(\d+)\s*$/i.exec(reply.text)?.[1]) - 1]
    const wantsMore = isYes(reply.text || "no")
    if (removed) member.remove(removed.index)
    else if (wantsMore) this.#navigation.goTo(list.addRow())
    else if (wantsMore === false) this.#navigation.accept(list)
    else this.#refuse("Must be yes or no")
  }

  async #review(): Promise<void> {
    const { model } = this.#run
    const items = model.items.filter((item) => item.isShown)
    this.#page = this.#question = undefined
    this.#prompter.print(
      "",
      "Review",
      ...items.map(
        (item, index) => `  ${index + 1}. ${item.label.replace(/(?<![?:])$/, ":")} ${item.text || "(none)"}`,
      ),
    )
    this.#prompter.print(...model.form.status().issues.map(({ message }) => `Error: ${message}`))
    for (;;) {
      this.#prompter.print("Press Enter to submit, or type the number of an answer to change it.")
      const reply = await this.#prompter.read("> ", { confirms: true })
      if ("command" in reply) {
        if (reply.command === "back") return this.#back(undefined)
      } else if (isYes(reply.text || "yes") && !/\d/.test(reply.text)) return this.#navigation.submit()
      else if (items[Number(reply.text) - 1]) return this.#navigation.goTo(items[Number(reply.text) - 1]!.questions[0]!)
    }
  }

  /** What was typed ahead was meant for the next question, and may be a password. */
  #refuse(message: string): void {
    this.#prompter.input.discard()
    this.#prompter.print(`Error: ${message}`)
  }

  #back(from: QuestionNode | undefined): void {
    if (!this.#navigation.back(from)) this.#prompter.print("This is the first question.")
  }
}
