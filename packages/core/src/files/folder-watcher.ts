import { type FSWatcher, watch } from "node:fs"
import type { Cancel, Clock } from "../base/clock.js"

/** A save is several steps: an editor may empty the file first, or write another and rename it. */
const SETTLE_MS = 50

/** Tells when folders have changed and come to rest. It does not keep the process alive. */
export class FolderWatcher {
  readonly #clock: Clock
  readonly #onChange: () => void
  readonly #matters: (name: string) => boolean
  #watchers: FSWatcher[] = []
  #cancel: Cancel | undefined

  /** `matters` picks the names of the files whose change counts. */
  constructor(clock: Clock, onChange: () => void, matters: (name: string) => boolean = () => true) {
    this.#matters = matters
    this.#clock = clock
    this.#onChange = onChange
  }

  /**
   * Watches these folders in place of the earlier ones, which may have been removed and made again. Each is watched
   * alone: on Linux, a recursive watch follows files, and loses one that an editor replaces.
   */
  watch(folders: Iterable<string>): void {
    const earlier = this.#watchers
    this.#watchers = []
    for (const folder of folders) {
      try {
        this.#watchers.push(watch(folder, { persistent: false }, this.#changed).on("error", this.#changed))
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error
      }
    }
    for (const watcher of earlier) watcher.close()
  }

  close(): void {
    this.watch([])
    this.#cancel?.()
  }

  readonly #changed = (_event?: unknown, name?: string | null): void => {
    if (name && !this.#matters(name)) return
    this.#cancel?.()
    this.#cancel = this.#clock.schedule(this.#onChange, SETTLE_MS)
  }
}
