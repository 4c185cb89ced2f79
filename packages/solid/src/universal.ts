// What Solid's compiler calls. Its options are { moduleName: "quoin/solid", generate: "universal" }.
import type { Renderable } from "@quoin/core"
import {
  assignChanged,
  classOf,
  flattenStyle,
  type HostNode,
  type HostProps,
  INLINE_ELEMENTS,
  InlineNode,
  nodeOf,
  warnOfIgnoredProps,
} from "@quoin/core/internal"
import { onCleanup, useContext } from "solid-js"
import { createRenderer, type Renderer } from "solid-js/universal"
import { ErrorOwnerContext } from "./error-owner.js"
import { useRenderer } from "./hooks.js"
import { SolidTree } from "./solid-tree.js"
import { ThemeScopeContext } from "./theme.js"

/** @internal Like Solid itself, it serves any number of renderers. */
export const tree = new SolidTree()
/** The props that each node has been given so far, and for a span its tag. */
const given = new WeakMap<HostNode, HostProps>()
/** Kept in development alone, for its warnings. */
const tags = process.env.NODE_ENV === "production" ? undefined : new WeakMap<HostNode, string>()

function makeElement(tag: string): HostNode {
  if (INLINE_ELEMENTS.has(tag)) {
    const span = new InlineNode(tag === "br" ? "\n" : "")
    given.set(span, { tag })
    span.setProps(tag, {})
    tags?.set(span, tag)
    return span
  }
  const element = new (classOf(tag.replaceAll("_", "-")))(useRenderer(), {} as never)
  nodeOf(element).themeScope = useContext(ThemeScopeContext)
  nodeOf(element).errorOwner = useContext(ErrorOwnerContext)
  onCleanup(() => tree.noteEnded(element))
  tags?.set(element, tag.replaceAll("_", "-"))
  return element
}

function setProperty(node: HostNode, name: string, value: unknown): void {
  const before = given.get(node) ?? {}
  const after = { ...before, [name]: value }
  given.set(node, after)
  if (tags) warnOfIgnoredProps(tags.get(node) ?? "", node, flattenStyle({ [name]: value }))
  if (node instanceof InlineNode) {
    node.setProps(String(after.tag), flattenStyle(after))
    tree.changed(node)
  } else if (name === "focused") moveFocus(node, value, before.focused)
  else assignChanged(node, flattenStyle(before), flattenStyle(after))
}

function moveFocus(element: Renderable, isWanted: unknown, wasWanted: unknown): void {
  if (isWanted) element.focus()
  else if (wasWanted) element.blur()
}

const renderer = createRenderer<HostNode>({
  createElement: makeElement,
  createTextNode: (text) => new InlineNode(String(text)),
  replaceText(node, text) {
    ;(node as InlineNode).text = String(text)
    tree.changed(node as InlineNode)
  },
  isTextNode: (node) => node instanceof InlineNode && !given.has(node),
  setProperty,
  insertNode: (parent, node, before) => tree.insert(parent, node, before ?? undefined),
  removeNode: (parent, node) => void (tree.linksOf(node).parent === parent && tree.remove(node)),
  getParentNode: (node) => tree.linksOf(node).parent,
  getFirstChild: (node) => tree.linksOf(node).first,
  getNextSibling: (node) => tree.linksOf(node).next,
}) as Renderer<unknown>

export const createElement: (tag: string) => unknown = renderer.createElement
export const createTextNode: (text: string) => unknown = renderer.createTextNode
export const insertNode: (parent: unknown, node: unknown, before?: unknown) => void = renderer.insertNode
export const insert: (parent: unknown, content: unknown, marker?: unknown, initial?: unknown) => unknown =
  renderer.insert
export const spread: (node: unknown, props: unknown, skipsChildren?: boolean) => void = renderer.spread
export const setProp: Renderer<unknown>["setProp"] = renderer.setProp
export const effect: Renderer<unknown>["effect"] = renderer.effect
export const memo: Renderer<unknown>["memo"] = renderer.memo
export const use: Renderer<unknown>["use"] = renderer.use
