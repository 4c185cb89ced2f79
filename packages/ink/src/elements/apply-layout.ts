import type { LayoutStyle } from "@quoin/core"
import { type SceneNode, STYLE_RULES } from "@quoin/core/internal"
import type { BoxStyle } from "./box-style.js"

type Name = keyof LayoutStyle

/** Where Ink's defaults are not Quoin's. */
export const INK_LAYOUT: BoxStyle = { flexDirection: "row", flexShrink: 1 }
const SPACING = /^(?:margin|padding)|gap$/i

/** Ink takes any string for a number, and passes over what it cannot use. Apps have come to rely on both. */
function readValue(name: Name, value: unknown): unknown {
  const rule = STYLE_RULES[name]
  if (rule.accepts(value)) return value
  const number = typeof value === "string" ? Number.parseFloat(value) : Number.NaN
  const guesses = SPACING.test(name) ? [number] : [`${number}%`, number]
  return guesses.find(rule.accepts) ?? INK_LAYOUT[name]
}

/** Hands the layout props that have changed to a node. */
export function applyLayout(node: SceneNode, before: BoxStyle, after: BoxStyle): void {
  const update = (name: Name): void => {
    // In Ink, overflow only clips: it has no say in the layout.
    if (before[name] === after[name] || name === "overflow" || !Object.hasOwn(STYLE_RULES, name)) return
    node.setStyle(name, readValue(name, after[name]) as never)
  }
  for (const name in before) if (!(name in after)) update(name as Name)
  for (const name in after) update(name as Name)
}
