import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { readDataFile } from "@quoin/core/files"
import { isRecord } from "@quoin/core/internal"
import { applyEdits, modify, parse } from "jsonc-parser"
import { InputError } from "../input-error.js"

const FILE = "package.json"

/** A member of one of package.json's objects, such as `dependencies.ink`. */
export type Entry = readonly [section: string, name: string]

/** The package.json of the current folder. Edits leave the rest of its text as it is. */
export class Manifest {
  #text: string

  private constructor(text: string) {
    this.#text = text
  }

  static async read(): Promise<Manifest> {
    if (!existsSync(FILE)) throw new InputError("There is no package.json here. Run this in the folder of your app.")
    // This reports a fault with its line.
    const { value } = await readDataFile(FILE)
    if (!isRecord(value)) throw new InputError("package.json must hold an object.")
    return new Manifest(readFileSync(FILE, "utf8").replace(/^\ufeff/, ""))
  }

  get([section, name]: Entry): unknown {
    return parse(this.#text)[section]?.[name]
  }

  namesIn(section: string): string[] {
    return Object.keys(parse(this.#text)[section] ?? {})
  }

  /** `undefined` removes the entry, and its section if that leaves it empty. */
  set(entry: Entry, value: unknown): void {
    this.#edit([...entry], value)
    if (this.namesIn(entry[0]).length === 0) this.#edit([entry[0]], undefined)
  }

  /** Writes in place, so that the file keeps its mode and its links. */
  save(): void {
    writeFileSync(FILE, this.#text)
  }

  #edit(path: string[], value: unknown): void {
    const indent = /^[ \t]+/m.exec(this.#text)?.[0] ?? "  "
    const formattingOptions = { insertSpaces: indent[0] === " ", tabSize: indent.length }
    this.#text = applyEdits(this.#text, modify(this.#text, path, value, { formattingOptions }))
  }
}
