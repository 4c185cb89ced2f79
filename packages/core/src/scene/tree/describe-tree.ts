import { isRow } from "../../layout/layout-style.js"
import { CONTROLS } from "../../text/controls.js"
import type { AriaRole } from "./aria.js"
import type { SceneNode } from "./scene-node.js"

/** A subtree as a screen reader should read it: `role: (states) content`, a line for each row, and no drawing. */
export function describeTree(node: SceneNode): string {
  return describeNode(node, undefined).replace(CONTROLS, "")
}

function describeNode(node: SceneNode, outerRole: AriaRole | undefined): string {
  const { owner } = node
  if (!node.visible || node.opacity === 0 || owner["aria-hidden"]) return ""
  const own = owner.describe?.()
  const role = owner["aria-role"] ?? own?.role
  const states = Object.entries({ focused: owner.focused, ...own?.state, ...owner["aria-state"] })
    .filter(([, isOn]) => isOn)
    .map(([name]) => name)
  const name = owner["aria-label"] || (own?.text ?? describeChildren(node, role))
  const content = [name, own?.value].filter(Boolean).join(": ")
  return `${role && role !== outerRole ? `${role}: ` : ""}${states.length > 0 ? `(${states.join(", ")}) ` : ""}${content}`
}

function describeChildren({ children, style }: SceneNode, role: AriaRole | undefined): string {
  const parts = children.map((child) => describeNode(child, role)).filter(Boolean)
  if (style.flexDirection?.endsWith("reverse")) parts.reverse()
  return parts.join(isRow(style) ? " " : "\n")
}
