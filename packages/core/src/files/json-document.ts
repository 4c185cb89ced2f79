import { type Node, parseTree, printParseErrorCode, visit } from "jsonc-parser"
import { FileError } from "./file-error.js"
import { lineFinder } from "./line-finder.js"

export const MAX_DEPTH = 64
export const TOO_DEEP: string = `It is nested deeper than the limit of ${MAX_DEPTH} levels.`
export const setTwice = (name: string, line: number): string =>
  `${JSON.stringify(name)} is already set on line ${line}.`
const QUOTED_LENGTH = 30
const OPTIONS = { allowTrailingComma: true }

/** `CloseBraceExpected` reads `close brace expected`. */
const inWords = (code: string): string => code.replace(/\B[A-Z]/g, " $&").toLowerCase()

/** JSON that may have comments and trailing commas, and that knows the line of each value. */
export class JsonDocument {
  readonly root: Node
  readonly #file: string
  readonly #lineAt: (offset: number) => number

  /** Throws a {@link FileError} at the first fault. */
  constructor(text: string, file: string) {
    this.#file = file
    this.#lineAt = lineFinder(text)
    if (text.trim() === "") throw new FileError(file, undefined, "It is empty.")
    this.#check(text)
    this.root = parseTree(text, [], OPTIONS)!
  }

  errorAt({ offset }: Pick<Node, "offset">, reason: string): FileError {
    return new FileError(this.#file, this.lineOf({ offset }), reason)
  }

  lineOf({ offset }: Pick<Node, "offset">): number {
    return this.#lineAt(offset)
  }

  /** The members of an object by name. A name that stands twice is an error, as one of its values would be lost. */
  membersOf(node: Node, what: string): Map<string, Node> {
    if (node.type !== "object") throw this.errorAt(node, `${what} must be an object, in { }.`)
    const members = new Map<string, Node>()
    for (const property of node.children ?? []) {
      const [name, value] = property.children as [Node, Node]
      const earlier = members.get(name.value)
      if (earlier) throw this.errorAt(name, setTwice(name.value, this.lineOf(earlier)))
      members.set(name.value, value)
    }
    return members
  }

  /** The parser recurses and goes on after faults, so a first pass stops it by throwing. */
  #check(text: string): void {
    let depth = 0
    const enter = (offset: number): void => {
      if (++depth > MAX_DEPTH) throw this.errorAt({ offset }, TOO_DEEP)
    }
    const leave = (): void => void depth--
    const onError = (code: number, offset: number, length: number): void => {
      const found = text.slice(offset, offset + Math.min(length, QUOTED_LENGTH))
      const place = found ? JSON.stringify(found) : "the end"
      throw this.errorAt({ offset }, `This is not JSON: ${inWords(printParseErrorCode(code))} at ${place}.`)
    }
    visit(text, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave, onError }, OPTIONS)
  }
}

/** Why a number in a file may not be the one that its writer meant, if there is a reason. */
export function checkNumeral(source: string, value: number): string | undefined {
  if (/^[+-]?0\d+$/.test(source)) {
    return `${source} could be text, a decimal or an octal number. Put it in quotes, or leave out the first 0.`
  }
  // A bound such as 9223372036854775807 is common in schemas, so whoever takes a value decides on large integers.
  return Number.isFinite(value) ? undefined : `${source} is not a number that JSON can hold.`
}
