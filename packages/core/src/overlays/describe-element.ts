import { RGBA } from "../color/rgba.js"
import type { Renderable } from "../scene/renderable.js"
import { TextRenderable } from "../widgets/text.js"

/** The siblings listed on each side of the element, and twice that for its children. */
const NEIGHBOURS = 2

function labelOf(element: Renderable): string {
  const kind = element.constructor.name.replace(/Renderable.*/, "") || "Element"
  const id = element.givenId ? ` #${element.givenId}` : ""
  return `${kind}${id}${element instanceof TextRenderable ? ` ${JSON.stringify(element.plainText.slice(0, 40))}` : ""}`
}

/** One level deep, as a value may be huge or hold itself. */
function textOf(value: unknown, isInner = false): string {
  if (value instanceof RGBA) return value.toString()
  if (typeof value === "function") return "fn"
  if (typeof value !== "object" || value === null) return String(value)
  if (Array.isArray(value)) return `[${value.length}]`
  return isInner
    ? "{}"
    : Object.entries(value)
        .map(([name, inner]) => `${name} ${textOf(inner, true)}`)
        .join(", ")
}

/** The tree around an element: its ancestors, its nearest siblings and its first children. */
export function treeLinesOf(element: Renderable): string[] {
  const { sceneNode: node } = element
  const ancestors = node.lineage.slice(1, 5).reverse()
  const line = (other: Renderable, depth: number): string =>
    `${other === element ? ">" : " "} ${" ".repeat(depth)}${labelOf(other)}`
  const all = node.parent?.children ?? [node]
  const at = all.indexOf(node)
  const siblings = all
    .slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1)
    .filter(({ owner }) => !owner.givenId?.startsWith("quoin-"))
  const children = node.children.slice(0, 2 * NEIGHBOURS).map(({ owner }) => line(owner, ancestors.length + 1))
  return [
    ...ancestors.map(line),
    ...siblings.flatMap(({ owner }) => [line(owner, ancestors.length), ...(owner === element ? children : [])]),
  ]
}

/** Its box, and the props that were set. */
export function propLinesOf(element: Renderable): string[] {
  const { screenX, screenY, width, height } = element.sceneNode
  const props = Object.entries(element.propValues ?? {}).filter(([, value]) => value !== undefined)
  return [`${width}x${height} at ${screenX},${screenY}`, ...props.map(([name, value]) => `${name}: ${textOf(value)}`)]
}
