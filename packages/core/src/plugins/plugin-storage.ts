import { builtin } from "../base/builtin.js"
import { messageOf } from "../base/errors.js"
import { isRecord } from "../base/is-record.js"
import { FileError } from "../files/file-error.js"
import { removeScratchFiles, writeFileAtomically } from "../files/write-file-atomically.js"
import { withFileLock } from "../terminal/process/file-lock.js"

/** A plugin's own JSON values, by key. A change is on the disk when the call returns; one that fails throws. */
export interface PluginStorage {
  /** Undefined if the host has no folder for it. The values then last as long as the registry. */
  readonly file: string | undefined
  get(key: string): unknown
  keys(): string[]
  /** Setting `undefined` deletes the key. */
  set(key: string, value: unknown): void
  delete(key: string): void
  /** Stores and returns what `change` makes of the present value. No other process writes in between. */
  update<Value>(key: string, change: (value: Value | undefined) => Value): Value
}

type Values = Map<string, unknown>

const VERSION = 1
/** Each call reads or writes the whole file, while the app waits. */
const MAX_LENGTH = 1024 * 1024

export function createStorage(id: string, folder: string | URL | undefined): PluginStorage {
  const file = folder === undefined ? undefined : fileOf(id, folder)
  let inMemory = encode(new Map())
  let isUpdating = false
  const read = (): Values => (file === undefined ? decode(inMemory) : readValues(file))

  const update = <Value>(key: string, change: (value: Value | undefined) => Value): Value => {
    if (typeof key !== "string") throw new TypeError(`A storage key must be a string, but got ${typeof key}.`)
    if (isUpdating) throw new Error("The storage cannot be changed from inside update(). Return the new value.")
    const work = (): Value => {
      const values = read()
      const value = change(values.get(key) as Value | undefined)
      const text = encode(values.set(key, value))
      if (file === undefined) inMemory = text
      else writeValues(file, text)
      return value
    }
    isUpdating = true
    try {
      return file === undefined ? work() : withFileLock(file, work)
    } finally {
      isUpdating = false
    }
  }
  return {
    file,
    get: (key) => read().get(key),
    keys: () => [...read().keys()],
    set: (key, value) => void update(key, () => value),
    delete: (key) => void update(key, () => undefined),
    update,
  }
}

/** No id can lead out of the folder, and no two share a file, even where names ignore case. */
function fileOf(id: string, folder: string | URL): string {
  const name = id.replace(/[^a-z\d_-]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
  const path = typeof folder === "string" ? folder : builtin("node:url").fileURLToPath(folder)
  return builtin("node:path").resolve(path, `${name}.json`)
}

function encode(values: Values): string {
  const text = `${JSON.stringify({ version: VERSION, values: Object.fromEntries(values) }, refuseLoss, 2)}\n`
  if (text.length <= MAX_LENGTH) return text
  throw new RangeError(`A plugin's storage holds ${MAX_LENGTH} characters of JSON, and this would be ${text.length}.`)
}

/** JSON would drop these in silence, or store `null` or `{}` for them. */
function refuseLoss(key: string, value: unknown): unknown {
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1)
  const isKept =
    kind === "Number" ? Number.isFinite(value) : /^(Object|Array|String|Boolean|Null|Undefined)$/.test(kind)
  if (isKept) return value
  throw new TypeError(`"${key}" cannot be stored: JSON has no ${kind === "Number" ? value : kind}.`)
}

function decode(text: string): Values {
  const stored: unknown = JSON.parse(text.replace(/^\ufeff/, ""))
  const { version, values }: Record<string, unknown> = isRecord(stored) ? stored : {}
  if (typeof version === "number" && version > VERSION) {
    throw new Error(`Its format is version ${version}, and this app reads up to ${VERSION}.`)
  }
  if (version !== VERSION || !isRecord(values)) throw new Error('It needs a "version" and "values".')
  return new Map(Object.entries(values))
}

function readValues(file: string): Values {
  try {
    return decode(builtin("node:fs").readFileSync(file, "utf8"))
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === "ENOENT") return new Map()
    throw new FileError(file, undefined, `This storage cannot be read, and is left as it is. ${messageOf(cause)}`, {
      cause,
    })
  }
}

function writeValues(file: string, text: string): void {
  try {
    removeScratchFiles(file)
    writeFileAtomically(file, text)
  } catch (cause) {
    throw new FileError(file, undefined, `The change was not stored; the earlier values are. ${messageOf(cause)}`, {
      cause,
    })
  }
}
