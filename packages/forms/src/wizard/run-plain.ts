import { NO_CHOICES } from "./choices.js"
import type { WizardResult } from "./define-wizard.js"
import type { Item } from "./item.js"
import type { AtQuestion, Journey } from "./journey.js"
import { KINDS } from "./kinds.js"
import { ListItem } from "./list-item.js"
import { DialogueEnd, type PlainDialogue, type Reply } from "./plain-dialogue.js"
import { headingOf, promptOf } from "./plain-prompt.js"
import type { Page } from "./sheet.js"
import { runTask } from "./task.js"
import { ValueItem } from "./value-item.js"
import type { WizardRun } from "./wizard-run.js"

/** Asks line by line. If a pipe runs out of lines, the rest goes as it would unattended. */
export async function runPlain(run: WizardRun, dialogue: PlainDialogue): Promise<WizardResult<unknown>> {
  try {
    return await new Interview(run, dialogue).conduct()
  } catch (error) {
    if (!(error instanceof DialogueEnd)) throw error
    if (!error.isCancel) return run.finishUnattended()
    run.close()
    dialogue.say(run.farewell)
    return { status: "cancelled" }
  }
}

const isYes = (text: string): unknown => KINDS.confirm.read(text, {}, NO_CHOICES).value

class Interview {
  readonly #run: WizardRun
  readonly #journey: Journey
  readonly #dialogue: PlainDialogue
  #page: Page | undefined
  /** The question whose heading was read out last. */
  #stop: Item | undefined
  #noticesTold = 0
  #hasExplained = false

  constructor(run: WizardRun, dialogue: PlainDialogue) {
    this.#run = run
    this.#journey = run.journey
    this.#dialogue = dialogue
  }

  async conduct(): Promise<WizardResult<unknown>> {
    const { title } = this.#run.sheet.definition
    if (title) this.#dialogue.say(title)
    this.#tellNotices()
    this.#run.start({ resumes: this.#run.offered > 0 && (await this.#offerDraft()) })
    for (;;) {
      await this.#journey.moving
      this.#tellNotices()
      const { place } = this.#journey
      if (place.at === "end") return place.result
      if (place.at === "failed") throw place.error
      await (place.at === "question" ? this.#ask(place) : this.#review())
    }
  }

  #tellNotices(): void {
    this.#dialogue.say(...this.#run.notices.slice(this.#noticesTold))
    this.#noticesTold = this.#run.notices.length
  }

  async #offerDraft(): Promise<boolean> {
    this.#dialogue.say(`Continue where you left off? (yes or no; saved answers: ${this.#run.offered})`)
    for (;;) {
      const reply = await this.#dialogue.hear("[Yes] > ")
      const answer = "text" in reply ? isYes(reply.text || "yes") : undefined
      if (typeof answer === "boolean") return answer
      this.#dialogue.say("Error: Must be yes or no")
    }
  }

  async #ask({ page, stop }: AtQuestion): Promise<void> {
    await runTask(this.#run.sheet.load(stop))
    if (page !== this.#page) this.#announce(page)
    const isNew = stop !== this.#stop
    this.#stop = stop
    if (isNew)
      this.#dialogue.say("", ...(stop instanceof ListItem ? headingOf(stop) : promptOf(stop as ValueItem).lines))
    if (isNew && stop.rejection) this.#dialogue.say(`The given answer was not taken: ${stop.rejection}`)
    const reason = stop instanceof ValueItem ? stop.loader.state.reason : undefined
    this.#dialogue.say(
      ...[...new Set(reason && stop.errors.length === 0 ? [reason] : stop.errors)].map(
        (message) => `Error: ${message}`,
      ),
    )
    await (stop instanceof ListItem ? this.#askForRows(stop) : this.#askForValue(stop as ValueItem))
    await this.#journey.moving
    const warnings = stop.member.state.issues.filter(({ kind }) => kind === "warning")
    this.#dialogue.say(...warnings.map(({ message }) => `Warning: ${message}`))
  }

  #announce(page: Page): void {
    const { route } = this.#journey
    const { title, description } = page.step
    if (!this.#hasExplained && this.#journey.asked.length > 1) {
      this.#hasExplained = true
      this.#dialogue.say("Enter keeps the answer in brackets. Type :back to go back, or :clear to give no answer.")
    }
    const count = route.length > 1 ? `Step ${route.indexOf(page) + 1} of ${route.length}` : undefined
    const heading = [count, title].filter(Boolean).join(": ")
    if (heading) this.#dialogue.say("", heading)
    if (description) this.#dialogue.say(description)
    this.#page = page
  }

  async #askForValue(item: ValueItem): Promise<void> {
    const { kind } = item.question
    for (;;) {
      const { prompt, read } = promptOf(item)
      const reply = await (kind === "textArea"
        ? this.#hearLines(prompt)
        : this.#dialogue.hear(prompt, { secret: kind === "password" }))
      if ("command" in reply && reply.command === "back") return this.#back(item)
      if ("text" in reply && reply.text === "") break
      const { value, issue } = "text" in reply ? read(reply.text) : item.read(undefined)
      if (!issue) {
        item.member.set(value)
        break
      }
      this.#dialogue.say(`Error: ${issue.message}`)
    }
    // A retry may bring options that have yet to be read out.
    if (item.loader.state.status === "failed") this.#stop = undefined
    this.#journey.accept(item)
  }

  /** An empty first line keeps the present text, as it does everywhere. */
  async #hearLines(prompt: string): Promise<Reply> {
    const lines: string[] = []
    for (;;) {
      const reply = await this.#dialogue.hear(lines.length === 0 ? prompt : "> ", { endsAtDot: true })
      if ("command" in reply) return reply.command === "dot" ? { text: lines.join("\n") } : reply
      if (lines.length === 0 && reply.text === "") return reply
      lines.push(reply.text)
    }
  }

  async #askForRows(list: ListItem): Promise<void> {
    const { rows, member } = list
    this.#dialogue.say(...rows.map((row) => `  ${row.index + 1}. ${list.textOf(row)}`))
    this.#dialogue.say(rows.length > 0 ? "Add another? (yes, no, or remove and a number)" : "Add one? (yes or no)")
    const reply = await this.#dialogue.hear("[No] > ")
    if ("command" in reply) {
      if (reply.command === "back") return this.#back(list)
      for (const row of rows.toReversed()) member.remove(row.index)
      return
    }
    const removed = rows[Number(/^\s*remove\s+(\d+)\s*$/i.exec(reply.text)?.[1]) - 1]
    const wantsMore = isYes(reply.text || "no")
    if (removed) member.remove(removed.index)
    else if (wantsMore) this.#journey.goTo(list.addRow())
    else if (wantsMore === false) this.#journey.accept(list)
    else this.#dialogue.say("Error: Must be yes or no")
  }

  async #review(): Promise<void> {
    const { sheet } = this.#run
    const items = sheet.items.filter((item) => item.isShown)
    this.#page = this.#stop = undefined
    this.#dialogue.say(
      "",
      "Review",
      ...items.map(
        (item, index) => `  ${index + 1}. ${item.label.replace(/(?<![?:])$/, ":")} ${item.text || "(none)"}`,
      ),
    )
    this.#dialogue.say(...sheet.form.status().issues.map(({ message }) => `Error: ${message}`))
    for (;;) {
      this.#dialogue.say("Press Enter to submit, or type the number of an answer to change it.")
      const reply = await this.#dialogue.hear("> ")
      if ("command" in reply) {
        if (reply.command === "back") return this.#back(undefined)
      } else if (isYes(reply.text || "yes") && !/\d/.test(reply.text)) return this.#journey.submit()
      else if (items[Number(reply.text) - 1]) return this.#journey.goTo(items[Number(reply.text) - 1]!.stops[0]!)
    }
  }

  #back(from: Item | undefined): void {
    if (!this.#journey.back(from)) this.#dialogue.say("This is the first question.")
  }
}
