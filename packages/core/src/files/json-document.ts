import { type Node, parseTree, printParseErrorCode, visit } from "jsonc-parser"
import { FileError } from "./file-error.js"
import { lineFinder } from "./line-finder.js"

export const MAX_DEPTH = 64
export const TOO_DEEP: string = `It is nested deeper than the limit of ${MAX_DEPTH} levels.`
export const setTwice = (name: string, line: number): string =>
  `${JSON.stringify(name)} is already set on line ${line}.`
const QUOTED_LENGTH = 30
export const JSON_OPTIONS = { allowTrailingComma: true }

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
    checkSyntax(text, file)
    this.root = parseTree(text, [], JSON_OPTIONS)!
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
}

/** Throws a {@link FileError} at the first fault. The parser recurses and goes on after faults, so this comes first. */
export function checkSyntax(text: string, file: string): void {
  if (text.trim() === "") throw new FileError(file, undefined, "It is empty.")
  const errorAt = (offset: number, reason: string): FileError => new FileError(file, lineFinder(text)(offset), reason)
  let depth = 0
  const enter = (offset: number): void => {
    if (++depth > MAX_DEPTH) throw errorAt(offset, TOO_DEEP)
  }
  const leave = (): void => void depth--
  const onError = (code: number, offset: number, length: number): void => {
    const found = text.slice(offset, offset + Math.min(length, QUOTED_LENGTH))
    const place = found ? JSON.stringify(found) : "the end"
    throw errorAt(offset, `This is not JSON: ${inWords(printParseErrorCode(code))} at ${place}.`)
  }
  visit(
    text,
    { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave, onError },
    JSON_OPTIONS,
  )
}

export interface NumberRules {
  /** Refuses an integer that would be rounded. It is off by default, as schemas have bounds such as 2^63 - 1. */
  readonly exactIntegers?: boolean
}

const digitsOf = (numeral: string): string => numeral.replace(/e.*|\D/g, "").replace(/0+$/, "")

/** Why a number in a file may not be the one that its writer meant, if there is a reason. */
export function checkNumeral(source: string, value: number, { exactIntegers }: NumberRules): string | undefined {
  if (/^[+-]?0\d+$/.test(source)) {
    return `${source} could be text, a decimal or an octal number. Put it in quotes, or leave out the first 0.`
  }
  if (exactIntegers && /^[+-]?\d{16,}$/.test(source) && digitsOf(source) !== digitsOf(value.toExponential())) {
    return `${source} has too many digits to be kept exactly. Put it in quotes if it is text.`
  }
  return Number.isFinite(value) ? undefined : `${source} is not a number that JSON can hold.`
}
