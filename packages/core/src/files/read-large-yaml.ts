// The YAML parser needs many times the memory of its text. So a large file is cut between the entries of its block
// collections, and parsed a piece at a time.
import { isRecord } from "../base/is-record.js"
import { FileError } from "./file-error.js"
import type { NumberRules } from "./json-document.js"
import { lineFinder } from "./line-finder.js"
import type { DataFile } from "./parse-json.js"
import { readYaml } from "./read-yaml.js"

const PIECE_LENGTH = 100_000
const MAX_LEVELS = 8
/** Directives, further documents and merges bear on more than their own piece. */
const UNCUTTABLE = /^(%|\.\.\.)|\n---|^ *<< *:/m

class Uncuttable extends Error {}

/** Gives what {@link readYaml} does. A text that cannot be cut, or that has a fault, is left to it whole. */
export function readLargeYaml(
  source: string,
  file: string,
  rules: NumberRules,
  pieceLength: number = PIECE_LENGTH,
): DataFile {
  const text = source.replace(/\r\n?/g, "\n")
  if (text.length <= pieceLength || UNCUTTABLE.test(text)) return readYaml(text, file, rules)
  const lineAt = lineFinder(text)
  const parse = (start: number, end: number): DataFile => readYaml(text.slice(start, end), file, rules)

  function readPiece(start: number, end: number, level: number): DataFile {
    const [heading] = /^ *[^\s#-].*: *\n/.exec(text.slice(start, end)) ?? []
    if (heading && end - start > 2 * pieceLength && level < MAX_LEVELS) {
      const [key, own] = Object.entries(Object(parse(start, start + heading.length).value))[0] ?? []
      if (key === undefined || own !== null) throw new Uncuttable()
      const inner = readCollection(start + heading.length, end, level + 1)
      return { value: { [key]: inner.value }, lineOf: (path) => inner.lineOf(path.slice(1)) }
    }
    // Its syntax tree is not kept. Through JSON, its strings no longer consist of one part for each character.
    const value: unknown = JSON.parse(JSON.stringify(parse(start, end).value))
    return { value, lineOf: (path) => lineAt(start) - 1 + (parse(start, end).lineOf(path) ?? 1) }
  }

  function readCollection(start: number, end: number, level: number): DataFile {
    const { cuts, isList } = cutsOf(text, start, end, pieceLength)
    const pieces = cuts.map((cut, index) => readPiece(cut, cuts[index + 1] ?? end, level))
    if (!pieces.every(({ value }) => (isList ? Array.isArray(value) : isRecord(value)))) throw new Uncuttable()
    return isList ? joinLists(pieces) : joinMaps(pieces)
  }

  try {
    return readCollection(/^--- *\n/.exec(text)?.[0].length ?? 0, text.length, 0)
  } catch (error) {
    if (!(error instanceof FileError || error instanceof Uncuttable)) throw error
    return readYaml(text, file, rules)
  }
}

/** Where the pieces of a block collection begin. An entry that is longer than a piece is a piece of its own. */
function cutsOf(text: string, start: number, end: number, pieceLength: number): { cuts: number[]; isList: boolean } {
  const cuts = [start]
  let first: { indent: number; isList: boolean } | undefined
  let previous = start
  const endEntryAt = (offset: number): void => {
    if (offset - previous > pieceLength && previous > cuts.at(-1)!) cuts.push(previous)
    if (offset - cuts.at(-1)! > pieceLength && offset < end) cuts.push(offset)
    previous = offset
  }
  for (const { index, 1: spaces = "", 2: mark = "" } of text
    .slice(start, end)
    .matchAll(/(?<![^\n])( *)(-(?=\s)|[^\s#])/g)) {
    const isList = mark === "-" && /\s/.test(text[start + index + spaces.length + 1] ?? "")
    const isFirst = !first
    first ??= { indent: spaces.length, isList }
    if (spaces.length < first.indent || (spaces.length === first.indent && /[?:{[&!|>]/.test(mark)))
      throw new Uncuttable()
    if (isFirst) cuts[0] = previous = start + index
    else if (spaces.length === first.indent && isList === first.isList) endEntryAt(start + index)
  }
  endEntryAt(end)
  return { cuts, isList: first?.isList ?? false }
}

function joinLists(pieces: readonly DataFile[]): DataFile {
  const lineOf: DataFile["lineOf"] = ([key, ...rest]) => {
    let index = Number(key)
    for (const { value, lineOf: inPiece } of pieces) {
      if (index < (value as unknown[]).length) return inPiece([String(index), ...rest])
      index -= (value as unknown[]).length
    }
    return pieces[0]!.lineOf([])
  }
  return { value: pieces.flatMap(({ value }) => value), lineOf }
}

function joinMaps(pieces: readonly DataFile[]): DataFile {
  const entries = pieces.flatMap(({ value }) => Object.entries(value as object))
  const value = Object.fromEntries(entries)
  if (Object.keys(value).length < entries.length) throw new Uncuttable()
  const holderOf = (key = ""): DataFile =>
    pieces.find((piece) => Object.hasOwn(piece.value as object, key)) ?? pieces[0]!
  return { value, lineOf: (path) => holderOf(path[0]).lineOf(path) }
}
