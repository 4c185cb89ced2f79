import { type Transform, transform } from "sucrase"
import { decodeText } from "../../files/decode-text.js"
import { FileError } from "../../files/file-error.js"

/** Turns the bytes of a TypeScript or JSX file into JavaScript. Each line keeps its number, so stacks need no map. */
export function compile(bytes: Uint8Array, file: string, ...more: Transform[]): string {
  const source = decodeText(bytes, file)
  // Where JSX is allowed, `<T>(value) => …` would begin an element.
  const transforms: Transform[] = /\.m?ts$/.test(file)
    ? ["typescript"]
    : file.endsWith(".tsx")
      ? ["typescript", "jsx"]
      : ["jsx"]
  try {
    const options = { jsxRuntime: "automatic", production: true, disableESTransforms: true } as const
    return transform(source, { ...options, transforms: [...transforms, ...more] }).code
  } catch (cause) {
    const { message, loc } = cause as Error & { loc?: { line: number } }
    throw new FileError(file, loc?.line, message.replace(/ \(\d+:\d+\)$/, ""))
  }
}
