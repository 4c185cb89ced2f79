import { decodeText } from "./decode-text.js"
import { readBytes } from "./read-bytes.js"

/** The text of a user's file of up to 16 MB, in UTF-8 or UTF-16, without its byte-order mark. */
export async function readTextFile(file: string): Promise<string> {
  return decodeText(await readBytes(file), file)
}
