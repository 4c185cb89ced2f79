// A pager. Give it a file, or pipe text in: `git diff | npm start -- pager`. Keys come from the terminal either way.
import { isUtf8 } from "node:buffer"
import { readFileSync } from "node:fs"
import { pathToFiletype } from "quoin/content"
import { FindBar, HelpLine, render, useCommands, useRenderer, useTheme } from "quoin/react"
import { type ReactNode, useRef, useState } from "react"

const [path] = process.argv.slice(2)
const PATCH = /^(\x1b\[[\d;]*m)?(diff --git |--- .*\r?\n\+\+\+ )/m

function readInput(): Buffer {
  try {
    if (!path && process.stdin.isTTY) throw new Error("Name a file, or pipe some text in.")
    return readFileSync(path ?? "/dev/stdin")
  } catch (error) {
    console.error((error as Error).message)
    process.exit(1)
  }
}

const bytes = readInput()
const marked = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : undefined
const encoding = marked ?? (isUtf8(bytes) ? "utf-8" : "windows-1252")
const text = new TextDecoder(encoding).decode(bytes)
const isImage = /\.(png|jpe?g)$/i.test(path ?? "")
const filetype = (path && pathToFiletype(path)) || (PATCH.test(text) ? "diff" : undefined)

function Page({ isSplit }: { isSplit: boolean }): ReactNode {
  if (isImage) return <image source={bytes} alt={path} />
  if (filetype === "diff") return <diff diff={text} view={isSplit ? "split" : "unified"} />
  if (filetype === "markdown") return <markdown content={text} paddingX={1} />
  return (
    <line-number>
      <code content={text} filetype={filetype} wrapMode="word" />
    </line-number>
  )
}

function Pager(): ReactNode {
  const renderer = useRenderer()
  const { colors } = useTheme()
  const [isSplit, setSplit] = useState(false)
  const [isFinding, setFinding] = useState(false)
  const page = useRef(null)
  useCommands({
    ...(filetype === "diff" && { "pager.split": { title: "split", keys: ["s"], run: () => setSplit(!isSplit) } }),
    "pager.find": { title: "find", keys: ["/"], run: () => setFinding(true) },
    "pager.quit": { title: "quit", keys: ["q"], run: () => renderer.destroy() },
  })
  return (
    <>
      <text fg={colors.muted} truncate="start">
        {path ?? "standard input"}
        {encoding === "windows-1252" && !isImage ? " (not UTF-8, so read as Windows-1252)" : ""}
      </text>
      <scrollbox ref={page} focused flexGrow={1} flexBasis={0}>
        <Page isSplit={isSplit} />
      </scrollbox>
      {isFinding && <FindBar target={page} onClose={() => setFinding(false)} />}
      <HelpLine />
    </>
  )
}

await render(<Pager />)
