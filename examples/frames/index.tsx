// A frame is an array, and the program does all its own reading and writing. Usage: frames [text | html | svg]
import {
  close,
  createTerm,
  type Directive,
  getRenderCommands,
  indexedId,
  open,
  text,
  toHtml,
  toSvg,
} from "quoin/immediate"

const SIZE = { width: 46, height: 9 }
const TASKS = ["Read the frame", "Lay it out", "Paint what changed", "Write the bytes"]
const done = new Set([0])
let current = 1

function frame(hovered: readonly string[]): Directive[] {
  const row = (task: string, index: number): Directive[] => {
    const id = indexedId("task", index)
    const mark = `${index === current ? "›" : " "} [${done.has(index) ? "x" : " "}] `
    return [
      open(id, { flexDirection: "row" }),
      text(mark, { fg: "ansi-magenta" }),
      text(task, { fg: hovered.includes(id) ? "ansi-magenta" : undefined }),
      close(),
    ]
  }
  const bar = {
    height: 1,
    width: `${(100 * done.size) / TASKS.length}%`,
    backgroundColor: "ansi-green",
    transition: {},
  } as const
  return [
    open("card", { border: true, borderStyle: "rounded", title: " Frames ", paddingX: 1, flexGrow: 1 }),
    ...TASKS.flatMap(row),
    open("progress", { marginTop: 1, ...bar }),
    close(),
    text(`${done.size} of ${TASKS.length} · j k space or click · q quits`, { fg: "ansi-bright-black" }),
    close(),
  ]
}

const term = await createTerm({ ...SIZE, colorDepth: process.env.NO_COLOR ? "none" : "truecolor" })
const toggle = (index: number): unknown => done.delete(index) || done.add(index)
let timer: NodeJS.Timeout | undefined

function draw(): void {
  const { output, events, isAnimating } = term.render(frame(term.pointerOver))
  process.stdout.write(output.slice())
  for (const { type, id } of events) {
    const index = TASKS.findIndex((_, other) => id === indexedId("task", other))
    if (type === "pointerclick" && index >= 0) toggle(index)
  }
  clearTimeout(timer)
  if (isAnimating || events.length > 0) timer = setTimeout(draw, 16)
}

function read(input: string): void {
  for (const [key, button, x, y, end] of input.matchAll(/\x1b\[<(\d+);(\d+);(\d+)([mM])|./gs)) {
    if (end) term.setPointer(Number(x) - 1, Number(y) - 1, end === "M" && (Number(button) & ~32) === 0)
    else if (key === "q" || key === "\x03") process.exit()
    else if (key === " ") toggle(current)
    else if (key === "j" || key === "k") current = (current + (key === "j" ? 1 : TASKS.length - 1)) % TASKS.length
  }
  draw()
}

const format = process.argv[2] ?? (process.stdin.isTTY && process.stdout.isTTY ? "terminal" : "text")
if (format === "terminal") {
  process.stdout.write("\x1b[?1049h\x1b[?1003h\x1b[?1006h")
  process.on("exit", () => process.stdout.write("\x1b[m\x1b[?1006l\x1b[?1003l\x1b[?1049l\x1b[?25h"))
  for (const signal of ["SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit(1))
  process.stdout.on("resize", () => {
    term.resize(Math.min(SIZE.width, process.stdout.columns), Math.min(SIZE.height, process.stdout.rows))
    draw()
  })
  process.stdin.setRawMode(true).setEncoding("utf8").on("data", read)
  process.stdout.emit("resize")
} else {
  term.render(frame([]))
  const picture =
    format === "html" ? toHtml(getRenderCommands(term), SIZE) : format === "svg" ? toSvg(term.capture()) : undefined
  console.log(picture ?? term.capture().rows.join("\n"))
}
