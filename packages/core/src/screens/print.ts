import { type CellGrid, SPACE } from "../cells/cell-grid.js"
import { FrameEncoder, type RowSpan } from "../cells/frame-encoder.js"
import type { LayoutEngine } from "../layout/load-engine.js"
import { Scene } from "../scene/scene.js"
import type { Renderable } from "../scene/tree/renderable.js"
import type { SceneNode } from "../scene/tree/scene-node.js"
import type { SoftWrap } from "../scene/tree/text-rows.js"
import { nextNode } from "../scene/tree/tree-order.js"
import type { TerminalSession } from "../terminal/session.js"
import { Surface } from "./surface.js"

/** A tall scene is painted this many rows at a time, so that its height is not limited by a buffer's. */
const BAND_HEIGHT = 256

/**
 * A whole scene as lines to print: with its styles on a terminal, and as plain text elsewhere.
 * The scene needs a new surface afterwards.
 */
export function sceneToText(scene: Scene, session: TerminalSession, joinsWrapped = false): string {
  const { root } = scene
  const { translateY } = root
  const height = scene.contentHeight
  const wraps = joinsWrapped ? findSoftWraps(root.sceneNode) : new Map<number, PlacedWrap>()
  let text = ""
  for (let top = 0, bottom = 0; top < height; top = bottom) {
    bottom = Math.min(top + BAND_HEIGHT, height)
    while (bottom < height && wraps.has(bottom - 1)) bottom++
    const surface = new Surface(scene, session, root.width, bottom - top)
    root.translateY = -top
    scene.settle()
    const damage = surface.paint(0)
    const { grid } = surface
    const lines = joinRows(grid, (y) => wraps.get(top + y))
    if (session.interactive)
      text += new TextDecoder().decode(
        new FrameEncoder(grid, session.colorDepth, "relative").encodeLines(damage, lines),
      )
    else for (const line of lines) text += `${textOfLine(grid, line)}\n`
  }
  root.translateY = translateY
  return text
}

/** In columns of the screen, with the right edge of its element. */
interface PlacedWrap extends SoftWrap {
  readonly right: number
}

/** By row. Where two elements wrap side by side, the later counts, and {@link joinRows} refuses it. */
function findSoftWraps(top: SceneNode): Map<number, PlacedWrap> {
  const wraps = new Map<number, PlacedWrap>()
  for (let node: SceneNode | undefined = top; node; node = nextNode(node, top)) {
    if (!node.owner.softWrapAt || !node.isShown) continue
    const { screenX: x, screenY: y, width, height } = node
    for (let row = 0; row < height - 1; row++) {
      const wrap = node.visiblePart(0, row + 1, width, row + 2) && node.owner.softWrapAt(row)
      if (wrap) wraps.set(y + row, { end: x + wrap.end, next: x + wrap.next, gap: wrap.gap, right: x + width })
    }
  }
  return wraps
}

/** Wrapped rows become one line, unless something stands between them, such as a border or another column. */
function joinRows(grid: CellGrid, wrapAt: (y: number) => PlacedWrap | undefined): RowSpan[][] {
  const { width, height, glyphs } = grid
  const isBlank = (y: number, from: number, to: number): boolean =>
    glyphs.subarray(y * width + from, y * width + to).every((glyph) => glyph === SPACE)
  const lines: RowSpan[][] = []
  let line: RowSpan[] = []
  for (let y = 0, from = 0; y < height; y++) {
    const wrap = y + 1 < height ? wrapAt(y) : undefined
    const joins =
      wrap &&
      wrap.next >= 0 &&
      wrap.end <= width &&
      isBlank(y, wrap.end, width) &&
      isBlank(y + 1, 0, wrap.next) &&
      isBlank(y + 1, wrap.right, width)
    let to = joins ? wrap.end : width
    if (!joins) while (to > from && glyphs[y * width + to - 1] === SPACE) to--
    line.push({ y, from, to, gap: joins ? wrap.gap.length : 0 })
    from = joins ? wrap.next : 0
    if (joins) continue
    lines.push(line)
    line = []
  }
  return lines
}

function textOfLine(grid: CellGrid, line: readonly RowSpan[]): string {
  let text = ""
  for (const { y, from, to, gap } of line) {
    for (let x = from; x < to; x++) text += grid.textAt(y * grid.width + x)
    text += " ".repeat(gap)
  }
  return text
}

/** The lines of an element when it is laid out by itself, at the terminal's width and at any height. */
export function elementToText(element: Renderable, engine: LayoutEngine, session: TerminalSession): string {
  const { sceneNode: node } = element
  const { parent, next } = node
  const page = new Scene(element.ctx, engine, () => {})
  page.resize(session.size, false)
  parent?.remove(node)
  page.root.sceneNode.insert(node, undefined)
  try {
    return sceneToText(page, session, true)
  } finally {
    page.root.sceneNode.remove(node)
    page.dispose()
    parent?.insert(node, next)
  }
}
