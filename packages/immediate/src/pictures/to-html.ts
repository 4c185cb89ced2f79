import { type Cell, type CellBox, type RenderCommand, RGBA, type Size, stringWidth } from "@quoin/core"
import { drawBorder } from "@quoin/core/offscreen"
import { graphemeEnd } from "@quoin/core/widget"
import { escapeMarkup, FONT, Look, linked, type PictureOptions, runsOf } from "./look.js"

type Style = Omit<Cell, "text">

/** Draws render commands as one `<div>` of the given size in cells. Each part carries its element's id as `data-id`. */
export function toHtml(commands: readonly RenderCommand[], options: PictureOptions & Size): string {
  const look = new Look(options)
  const { cell } = look
  const origins = [{ x: 0, y: 0 }]
  const sizeOf = ({ width, height }: Size): string => `width:${width * cell.width}px;height:${height * cell.height}px;`
  const placeOf = (box: CellBox): string => {
    const { x, y } = origins.at(-1)!
    return `position:absolute;left:${(box.x - x) * cell.width}px;top:${(box.y - y) * cell.height}px;${sizeOf(box)}`
  }
  const rowOf = (cells: readonly Cell[]): string => {
    const spans = runsOf(cells).map((run) => {
      const { ink, paper, css } = look.of(run)
      const style = `flex:none;width:${run.width * cell.width}px;color:${ink};background:${paper};${css}`
      const text = ink === "transparent" ? "" : escapeMarkup(run.text)
      return `<span style="${style}">${linked(text, run.link).replace("<a ", '<a style="color:inherit" ')}</span>`
    })
    return `<div style="display:flex;height:${cell.height}px">${spans.join("")}</div>`
  }

  const parts = commands.map((command, index) => {
    const { id, box, opacity } = command
    const part = (css: string, content = ""): string =>
      `<div data-id="${escapeMarkup(id)}" style="${placeOf(box)}${opacity < 1 ? `opacity:${Number(opacity)};` : ""}${css}">${content}</div>`
    switch (command.type) {
      case "rectangle":
        return part(`background:${look.paper(command.color)}`)
      case "text":
        return part("", rowOf(cellsOf(command.text, command)))
      case "border":
        return part("pointer-events:none", rowsOfBorder(command, commands, index).map(rowOf).join(""))
      case "image":
        return part("", command.cells.map(rowOf).join(""))
      case "clip": {
        const start = `<div style="${placeOf(box)}overflow:hidden">`
        origins.push(box)
        return start
      }
      case "clip-end":
        origins.pop()
        return "</div>"
      default:
        return part("pointer-events:none")
    }
  })
  const font = `font:${look.fontSize}px/${cell.height}px ${FONT};white-space:pre`
  return `<div style="position:relative;overflow:hidden;${sizeOf(options)}background:${look.background};${font}">\n${parts.join("\n")}\n</div>\n`
}

function cellsOf(text: string, { fg, bg, attributes, link }: Style): Cell[] {
  const cells: Cell[] = []
  for (let at = 0; at < text.length; ) {
    const grapheme = text.slice(at, graphemeEnd(text, at))
    for (let part = 0; part < stringWidth(grapheme); part++)
      cells.push({ text: part === 0 ? grapheme : "", fg, bg, attributes, link })
    at += grapheme.length
  }
  return cells
}

/** On a terminal, a title replaces the glyphs below it. Here it would lie over them, so they are left out. */
function rowsOfBorder(
  border: RenderCommand & { type: "border" },
  all: readonly RenderCommand[],
  index: number,
): Cell[][] {
  const { box } = border
  const style = { fg: border.color, bg: RGBA.transparent, attributes: 0, link: undefined }
  const rows = Array.from({ length: box.height }, () => cellsOf(" ".repeat(box.width), style))
  const drawText = (text: string, x: number, y: number): number => {
    for (const [offset, cell] of cellsOf(text, style).entries()) if (rows[y]?.[x + offset]) rows[y][x + offset] = cell
    return x
  }
  drawBorder({ drawText }, 0, 0, box.width, box.height, border, 0, box.height)
  for (let at = index + 1; all[at]?.id === border.id; at++) {
    const over = all[at]!
    if (over.type === "text") drawText(" ".repeat(over.box.width), over.box.x - box.x, over.box.y - box.y)
  }
  return rows
}
