export interface PatchLine {
  readonly kind: "context" | "added" | "removed"
  readonly text: string
  /** It ends in a carriage return. */
  readonly hasReturn: boolean
  lacksNewline?: boolean
}

export interface Hunk {
  readonly type: "hunk"
  readonly header: string
  readonly path: string
  readonly oldStart: number
  readonly newStart: number
  readonly lines: PatchLine[]
}

/** The start of a file's changes. */
export interface FileHeader {
  readonly type: "file"
  oldPath: string
  newPath: string
}

/** A note is any other line: a commit message, a change of mode, or what is left of a damaged hunk. */
export type PatchPart = Hunk | FileHeader | { readonly type: "note"; readonly text: string }

export const NO_FILE = "/dev/null"
const HUNK = /^(@@+) -(\d+)(?:,(\d+))?(?: -[\d,]+)* \+(\d+)(?:,(\d+))? @@/
const GIT_HEADER = /^diff --git ("(?:\\.|[^"\\])*"|a\/.*(?= "?b\/)|\S+) (.*)$/
const ESCAPES: Readonly<Record<string, string>> = { t: "\t", n: " ", r: "\r" }

/** Git quotes unusual names, with their bytes in octal. `diff -u` puts a time after a tab. */
function unquote(field: string): string {
  const quoted = /^"((?:\\.|[^"\\])*)"/.exec(field)?.[1]
  return (
    quoted?.replace(/(?:\\[0-7]{3})+|\\(.)/g, (run, char: string | undefined) => {
      if (char) return ESCAPES[char] ?? char
      return Buffer.from(
        run
          .split("\\")
          .slice(1)
          .map((byte) => Number.parseInt(byte, 8)),
      ).toString()
    }) ?? field.split("\t")[0]!.trimEnd()
  )
}

function pathsOf(oldField: string, newField: string): Omit<FileHeader, "type"> {
  const [oldPath, newPath] = [unquote(oldField), unquote(newField)]
  const hasPrefixes = /^(a\/|\/dev\/null$)/.test(oldPath) && /^(b\/|\/dev\/null$)/.test(newPath)
  const strip = (path: string): string => (hasPrefixes ? path.replace(/^[ab]\//, "") : path)
  return { oldPath: strip(oldPath), newPath: strip(newPath) }
}

/** Reads unified diffs, and git's combined ones. It never throws: what it cannot place becomes a note. */
export function parsePatch(patch: string): PatchPart[] {
  const isColored = /^\x1b\[[\d;]*m(diff |--- |@@)/m.test(patch)
  const text = (isColored ? patch.replace(/\x1b\[[\d;]*m/g, "") : patch).replace(/^\ufeff+/, "")
  const lines = text
    .replace(/[\r\n]+$/, (end) => (end.startsWith("\r\n") ? "\r" : ""))
    .split(text.includes("\n") ? "\n" : "\r")
  const parts: PatchPart[] = []
  let file: FileHeader | undefined
  let awaitsPaths = false
  for (let at = 0; text !== "" && at < lines.length; at++) {
    const line = lines[at]!.replace(/\r$/, "")
    const git = GIT_HEADER.exec(line)
    const range = HUNK.exec(line)
    const rename = awaitsPaths && /^rename (from|to) (.*)/.exec(line)
    if (git || beginsFile(lines, at)) {
      const paths = git ? pathsOf(git[1]!, git[2]!) : pathsOf(line.slice(4), lines[++at]!.slice(4))
      if (file && awaitsPaths && !git) Object.assign(file, paths)
      else {
        file = { type: "file", ...paths }
        parts.push(file)
      }
      awaitsPaths = git !== null
    } else if (range) {
      const path = file?.newPath === NO_FILE ? file.oldPath : (file?.newPath ?? "")
      const hunk: Hunk = {
        type: "hunk",
        header: line,
        path,
        oldStart: Number(range[2]),
        newStart: Number(range[4]),
        lines: [],
      }
      at = readLines(lines, at + 1, range, hunk.lines) - 1
      parts.push(hunk)
      awaitsPaths = false
    } else if (rename) file![rename[1] === "from" ? "oldPath" : "newPath"] = unquote(rename[2]!)
    else if (!(awaitsPaths && /^(index|similarity index) /.test(line))) parts.push({ type: "note", text: line })
  }
  return parts
}

function beginsFile(lines: readonly string[], at: number): boolean {
  return lines[at]!.startsWith("--- ") && lines[at + 1]?.startsWith("+++ ") === true
}

/** The counts tell content from headers, but are not trusted to end the hunk. Returns the line after it. */
function readLines(lines: readonly string[], start: number, range: RegExpExecArray, into: PatchLine[]): number {
  const columns = range[1]!.length - 1
  let oldLeft = Number(range[3] ?? 1)
  let newLeft = Number(range[5] ?? 1)
  let at = start
  for (; at < lines.length; at++) {
    const line = lines[at]!.replace(/\r$/, "")
    const signs = line.slice(0, columns)
    const isDue = oldLeft > 0 || newLeft > 0
    if (line.startsWith("\\") && into.length > 0) {
      into.at(-1)!.lacksNewline = true
      continue
    }
    // Mailers strip the space from an empty line of context, and git signs a mail with "-- ".
    if (/[^-+ ]/.test(signs) || (!isDue && (line === "" || line === "-- "))) break
    const endsHunk = oldLeft === 1 && newLeft === 1
    if (beginsFile(lines, at) && !endsHunk && (!isDue || lines[at + 2]?.startsWith("@@"))) break
    const kind = signs.includes("-") ? "removed" : signs.includes("+") ? "added" : "context"
    if (kind !== "added") oldLeft--
    if (kind !== "removed") newLeft--
    into.push({ kind, text: line.slice(columns), hasReturn: line !== lines[at] })
  }
  return at
}
