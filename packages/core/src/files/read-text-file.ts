import { createReadStream } from "node:fs"
import { decodeText } from "./decode-text.js"
import { FileError } from "./file-error.js"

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

/** The text of a user's file of up to 16 MB, in UTF-8 or UTF-16, without its byte-order mark. */
export async function readTextFile(file: string): Promise<string> {
  const bytes = await readBytes(file)
  if (bytes.length > MAX_BYTES) throw new FileError(file, undefined, `It is over the limit of ${MAX_MEGABYTES} MB.`)
  return decodeText(bytes, file)
}
