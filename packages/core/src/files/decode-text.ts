import { FileError } from "./file-error.js"
import { lineFinder } from "./line-finder.js"

/** Without a byte-order mark, UTF-16 shows by the zero half of its first character, which is ASCII in any format. */
function encodingOf([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le"
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8"
}

/** The text in the bytes of a user's file, in UTF-8 or UTF-16, without its byte-order mark. */
export function decodeText(bytes: Uint8Array, file: string): string {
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
