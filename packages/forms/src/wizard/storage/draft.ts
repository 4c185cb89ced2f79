import { constants, copyFileSync, existsSync, rmSync } from "node:fs"
import { type Cancel, type Clock, FileError } from "@quoin/core"
import { readDataFile, removeWrittenFile, writeFileAtomically } from "@quoin/core/files"
import { isRecord } from "@quoin/core/internal"
import type { DraftContent } from "../definition/define-wizard.js"

const FORMAT = "quoin-wizard-draft"
const VERSION = 1
/** A save waits for the disk, so a burst of keys is saved once or twice and not for each. */
const SAVE_INTERVAL_MS = 200

interface DraftHost {
  readonly wizardId: string
  readonly clock: Clock
  /** The progress to save. */
  snapshot(): DraftContent
  /** Fits what the file holds to the wizard as it is defined now. */
  upgrade(content: DraftContent): DraftContent
  /** Whether the wizard, as it is defined now, has a question of this name. */
  asks(name: string): boolean
  /** Tells the user of something that has happened to the file. */
  notify(message: string): void
}

/** The file in which a wizard's progress outlives its process. */
export class Draft {
  readonly #file: string
  readonly #host: DraftHost
  #found: DraftContent | undefined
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
        draft.#found = host.upgrade(toContent((await readDataFile(file, "json")).value, file, host.wizardId))
    } catch (error) {
      // A folder, or a file that may not be read, is not damaged. The path is wrong.
      if (!(error instanceof FileError) || "syscall" in Object(error.cause)) throw error
      host.notify(`The draft could not be used, and is kept as ${setAside(file)}. ${error.message}`)
    }
    return draft
  }

  /** How many of its answers this definition has a question for. */
  get count(): number {
    return Object.keys(this.#found?.answers ?? {}).filter((name) => this.#host.asks(name)).length
  }

  /** Whether the file holds progress that a later run will offer. */
  get isKept(): boolean {
    return !this.#hasFailed && (this.#saved === undefined ? this.count > 0 : existsSync(this.#file))
  }

  /** What the file held when it was opened. */
  get content(): DraftContent | undefined {
    return this.#found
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
    const content = { format: FORMAT, version: VERSION, wizard: this.#host.wizardId, ...this.#host.snapshot() }
    return `${JSON.stringify(content, null, 2)}\n`
  }
}

function toContent(value: unknown, file: string, id: string): DraftContent {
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
