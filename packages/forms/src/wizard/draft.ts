import { constants, copyFileSync, existsSync, rmSync } from "node:fs"
import type { Cancel, Clock } from "@quoin/core"
import { FileError } from "@quoin/core"
import { readDataFile, removeWrittenFile, writeFileAtomically } from "@quoin/core/files"
import { isRecord } from "@quoin/core/internal"
import type { Sheet } from "./sheet.js"

const FORMAT = "quoin-wizard-draft"
const VERSION = 1
/** A save waits for the disk, so a burst of keys is saved once or twice and not for each. */
const SAVE_INTERVAL_MS = 200

interface Content {
  /** By field name. */
  readonly answers: Readonly<Record<string, unknown>>
  readonly accepted: readonly string[]
}

interface DraftHost {
  readonly sheet: Sheet
  readonly clock: Clock
  /** Tells the user of something that has happened to the file. */
  notify(message: string): void
}

/** The file in which a wizard's progress outlives its process. */
export class Draft {
  readonly #file: string
  readonly #host: DraftHost
  #found: Content | undefined
  /** What the file holds, or would hold if it had been worth writing. */
  #saved: string | undefined
  #cancelPause: Cancel | undefined
  #hasFailed = false

  private constructor(file: string, host: DraftHost) {
    this.#file = file
    this.#host = host
  }

  /** Reads the file, if there is one. One that is not this wizard's draft is set aside. */
  static async open(file: string, host: DraftHost): Promise<Draft> {
    const draft = new Draft(file, host)
    try {
      if (existsSync(file))
        draft.#found = toContent((await readDataFile(file, "json")).value, file, host.sheet.definition.id)
    } catch (error) {
      // A folder, or a file that may not be read, is not damaged. The path is wrong.
      if (!(error instanceof FileError) || "syscall" in Object(error.cause)) throw error
      host.notify(`The draft could not be used, and is kept as ${setAside(file)}. ${error.message}`)
    }
    return draft
  }

  /** How many of its answers this definition has a question for. */
  get count(): number {
    return this.#host.sheet.items.filter((item) => Object.hasOwn(this.#found?.answers ?? {}, item.member.name)).length
  }

  /** Whether the file holds progress that a later run will offer. */
  get isKept(): boolean {
    return !this.#hasFailed && (this.#saved === undefined ? this.count > 0 : existsSync(this.#file))
  }

  /** Offers its answers to the questions that have none given. Whether they still fit shows when they are read. */
  resume(): void {
    const { answers = {}, accepted = [] } = this.#found ?? {}
    for (const item of this.#host.sheet.items) {
      const { name } = item.member
      if (item.isGiven || !Object.hasOwn(answers, name)) continue
      item.offer({ answer: answers[name], from: "user" })
      item.isAccepted = accepted.includes(name)
    }
  }

  /** From now on, progress replaces what the file holds. */
  follow(): void {
    this.#saved = this.#serialize()
  }

  /** Saves now, or at the end of the pause that follows a save. */
  changed(): void {
    if (this.#cancelPause || !this.flush()) return
    this.#cancelPause = this.#host.clock.schedule(() => {
      this.#cancelPause = undefined
      this.changed()
    }, SAVE_INTERVAL_MS)
  }

  /** Saves what is new. Returns whether there was any. A failure is told of once, and stops nothing. */
  flush(): boolean {
    this.#cancelPause?.()
    this.#cancelPause = undefined
    const text = this.#saved === undefined ? undefined : this.#serialize()
    if (text === undefined || text === this.#saved) return false
    this.#saved = text
    this.#attempt("saved", () => writeFileAtomically(this.#file, text))
    return true
  }

  remove(): void {
    this.#cancelPause?.()
    this.#saved = this.#found = undefined
    if (existsSync(this.#file)) this.#attempt("removed", () => removeWrittenFile(this.#file))
  }

  #attempt(what: string, work: () => void): void {
    const hadFailed = this.#hasFailed
    try {
      work()
      this.#hasFailed = false
    } catch (error) {
      this.#hasFailed = true
      if (!hadFailed) this.#host.notify(`The draft ${this.#file} could not be ${what}: ${(error as Error).message}`)
    }
  }

  #serialize(): string {
    const { definition, items } = this.#host.sheet
    const kept = items.filter(
      (item) => (item.isEdited || item.isAccepted) && !item.isGiven && item.answer !== undefined,
    )
    const content: Content = {
      answers: Object.fromEntries(kept.map((item) => [item.member.name, item.answer])),
      accepted: kept.filter((item) => item.isAccepted).map((item) => item.member.name),
    }
    return `${JSON.stringify({ format: FORMAT, version: VERSION, wizard: definition.id, ...content }, null, 2)}\n`
  }
}

function toContent(value: unknown, file: string, id: string): Content {
  const refuse = (reason: string): FileError => new FileError(file, undefined, reason)
  if (!isRecord(value) || value.format !== FORMAT) throw refuse("It is not a wizard's draft.")
  const { version, wizard, answers, accepted } = value
  if (version !== VERSION)
    throw refuse(`It has the version ${JSON.stringify(version)}, but this program reads ${VERSION}.`)
  if (wizard !== id) throw refuse(`It belongs to the wizard ${JSON.stringify(wizard)}.`)
  if (!isRecord(answers) || !Array.isArray(accepted)) throw refuse("Its answers are missing.")
  return { answers, accepted }
}

/** Moves a file to a name that is free, and returns that. */
function setAside(file: string): string {
  for (let count = 1; ; count++) {
    const target = `${file}.damaged${count > 1 ? `-${count}` : ""}`
    try {
      // Unlike a rename, this refuses to replace a file.
      copyFileSync(file, target, constants.COPYFILE_EXCL)
      rmSync(file)
      return target
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error
    }
  }
}
