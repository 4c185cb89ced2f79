import { createReadStream } from "node:fs"
import { decodeText } from "./decode-text.js"
import { FileError } from "./file-error.js"

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, and not a file.",
  EACCES: "You have no permission to read this file.",
}

/** The bytes of a user's file. It reads one past the limit and no further, as a pipe has no size to ask for. */
export async function readBytes(file: string, maxMegabytes = 16): Promise<Uint8Array> {
  const limit = maxMegabytes * 1024 * 1024
  let bytes: Uint8Array
  try {
    bytes = Buffer.concat(await createReadStream(file, { end: limit }).toArray())
  } catch (cause) {
    const { code = "", message } = cause as NodeJS.ErrnoException
    throw new FileError(file, undefined, REASONS[code] ?? `It cannot be read: ${message}`, { cause })
  }
  if (bytes.length > limit) throw new FileError(file, undefined, `It is over the limit of ${maxMegabytes} MB.`)
  return bytes
}

/** The text of a user's file of up to 16 MB, in UTF-8 or UTF-16, without its byte-order mark. */
export async function readTextFile(file: string): Promise<string> {
  return decodeText(await readBytes(file), file)
}
