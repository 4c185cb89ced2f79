import { createReadStream } from "node:fs"
import { FileError } from "./file-error.js"
import { lineFinder } from "./line-finder.js"

const MAX_MEGABYTES = 16
const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024
const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, and not a file.",
  EACCES: "You have no permission to read this file.",
}

/** Reads one byte past the limit and no further, as a pipe or a device has no size to ask for. */
async function readBytes(file: string): Promise<Buffer> {
  try {
    return Buffer.concat(await createReadStream(file, { end: MAX_BYTES }).toArray())
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException
    throw new FileError(file, undefined, REASONS[code] ?? `It cannot be read: ${message}`, { cause })
  }
}

/** Without a byte-order mark, UTF-16 shows by the zero half of its first character, which is ASCII in any format. */
function encodingOf([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le"
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8"
}

function decode(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes)
  const refuse = (text: string, offset: number, cause?: unknown): FileError =>
    new FileError(file, lineFinder(text)(offset), "This is not UTF-8 or UTF-16 text. Save the file as UTF-8.", {
      cause,
    })
  let text: string
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    const lossy = new TextDecoder(encoding).decode(bytes)
    throw refuse(lossy, lossy.indexOf("\ufffd"), cause)
  }
  if (text.includes("\0")) throw refuse(text, text.indexOf("\0"))
  // A tool that does not know the mark adds a second one.
  return text.replace(/^\ufeff+/, "")
}

/** The text of a user's file of up to 16 MB, in UTF-8 or UTF-16, without its byte-order mark. */
export async function readTextFile(file: string): Promise<string> {
  const bytes = await readBytes(file)
  if (bytes.length > MAX_BYTES) throw new FileError(file, undefined, `It is over the limit of ${MAX_MEGABYTES} MB.`)
  return decode(bytes, file)
}
