import { readFileSync } from "node:fs"
import { pathToFileURL } from "node:url"
import { Script } from "node:vm"
import { toError } from "../../base/errors.js"
import { FileError } from "../../files/file-error.js"
import { lineFinder } from "../../files/line-finder.js"
import { compile } from "./compile.js"

interface Place {
  readonly file: string
  readonly line: number | undefined
}

/** What the runtimes add to an error. Bun gathers a file's syntax errors in one. */
interface LoadError extends Error, Partial<Place> {
  readonly position?: Place | null
  readonly errors?: readonly LoadError[]
}

/** Restates why a plugin did not load, with the file and the line. `files` are those it may import, its entry first. */
export function locateFault(thrown: unknown, files: readonly string[]): FileError {
  const error: LoadError = toError(thrown)
  const { name, message, position } = error.errors?.[0]?.position ? error.errors[0] : error
  // One from the hooks' thread has lost its class.
  if (name === "FileError" && error.file) return Object.setPrototypeOf(error, FileError.prototype)
  const place = position ??
    inStack(error, files) ??
    inImports(message, files) ??
    (name === "SyntaxError" ? inSyntax(files) : undefined) ?? { file: files[0]!, line: undefined }
  return new FileError(place.file, place.line, message.replace(/ imported from .*/s, ""), { cause: thrown })
}

/** The innermost frame that is in one of the files. */
function inStack({ stack = "" }: Error, files: readonly string[]): Place | undefined {
  for (const frame of stack.split("\n")) {
    for (const file of files) {
      const [, after] = frame.split(frame.includes("file:") ? pathToFileURL(file).href : file)
      const line = after && /^(?:\?\S*?)?:(\d+)/.exec(after)?.[1]
      if (line) return { file, line: Number(line) }
    }
  }
  return undefined
}

/** The import of a module or a name that the message quotes. Node quotes a missing file by its whole path. */
function inImports(message: string, files: readonly string[]): Place | undefined {
  const quoted = /^(?:Cannot find \w+|Export named|Package subpath) '(.+?)'/.exec(message)?.[1]
  const word = quoted?.split(/[\\/]/).at(-1)
  if (!word) return undefined
  const importer = files.find((file) => message.includes(`imported from ${file}`))
  for (const file of importer ? [importer] : files) {
    const text = read(file).toString()
    for (const { 0: statement, index } of text.matchAll(/\b(?:import|export)\b[^;()=]*?["'][^"'\n]+["']/g)) {
      if (statement.includes(word)) return { file, line: lineFinder(text)(index + statement.lastIndexOf(word)) }
    }
  }
  return undefined
}

/** V8 tells the line of a syntax error in a script, but not in a module. The script is never run. */
function inSyntax(files: readonly string[]): Place | undefined {
  for (const file of files) {
    try {
      new Script(`async () => {${compile(read(file), file, "imports")}\n}`, { filename: file })
    } catch (error) {
      const place = inStack(toError(error), [file])
      if (place) return place
    }
  }
  return undefined
}

function read(file: string): Buffer {
  try {
    return readFileSync(file)
  } catch {
    return Buffer.alloc(0)
  }
}
