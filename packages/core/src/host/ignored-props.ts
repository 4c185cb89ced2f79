import { suggest } from "../base/suggest.js"
import type { HostProps } from "./host-props.js"
import type { HostNode } from "./host-tree.js"
import { INLINE_ELEMENTS, InlineNode } from "./inline-node.js"

/** Each prop of these has a setter. An app's own element may read a prop in its constructor alone. */
const OWN_ELEMENTS =
  /^(box|text|input|textarea|(tab-)?select|scroll(bar|box)|slider|frame-buffer|window|drag-number|code|line-number|markdown|diff|ascii-font|image)$/
const SPAN_PROPS = ["fg", "bg", "attributes", "href"]
const HOST_PROPS = ["children", "ref", "key", "style", "focused"]

const attribute = (name: string, tag = ""): string[] => [`attributes={TextAttributes.${name}}${tag && ` or <${tag}>`}`]

/** What Ink and the DOM call things, and what to write here. The first that the element has counts. */
const EQUIVALENTS: Readonly<Record<string, readonly string[]>> = {
  color: ["fg", "textColor"],
  fg: ["textColor"],
  textColor: ["fg"],
  backgroundColor: ["bg"],
  bg: ["backgroundColor"],
  background: ["backgroundColor", "bg"],
  bold: attribute("BOLD", "b"),
  italic: attribute("ITALIC", "i"),
  underline: attribute("UNDERLINE", "u"),
  strikethrough: attribute("STRIKETHROUGH", "s"),
  dim: attribute("DIM"),
  dimColor: attribute("DIM"),
  inverse: attribute("INVERSE"),
  wrap: ["wrapMode", "flexWrap"],
  value: ["initialValue", "selectedIndex"],
  defaultValue: ["initialValue", "value"],
  items: ["options"],
  src: ["source"],
  language: ["filetype"],
  hidden: ["visible={false}"],
  display: ["visible"],
  autoFocus: ["focused"],
  focus: ["focused"],
  onChange: ["onContentChange"],
  onInput: ["onContentChange"],
  onPress: ["onClick"],
  onKeyPress: ["onKeyDown"],
}

/** By element, the props that have been looked at. */
const seen = new Map<string, Set<string>>()

/** Warns of the props that an element does not have, once for each, since JavaScript has no types to do so. */
export function warnOfIgnoredProps(type: string, node: HostNode, props: HostProps): void {
  const isSpan = node instanceof InlineNode
  if (isSpan ? !INLINE_ELEMENTS.has(type) : !OWN_ELEMENTS.test(type)) return
  const checked = seen.get(type) ?? new Set(HOST_PROPS)
  seen.set(type, checked)
  const fresh = Object.keys(props).filter((name) => props[name] !== undefined && !checked.has(name))
  if (fresh.length === 0) return
  for (const name of fresh) checked.add(name)
  const known = [...HOST_PROPS, ...(isSpan ? SPAN_PROPS : settersOf(node))]
  const problems = fresh
    .filter((name) => !known.includes(name) && !name.startsWith("data-"))
    .map((name) => `<${type}> has no prop "${name}".${adviceFor(name, known)}`)
  if (problems.length > 0) console.warn(problems.join(" "))
}

function settersOf(element: object): string[] {
  const names = Object.keys(element)
  for (let owner = Object.getPrototypeOf(element); owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) if (set) names.push(name)
  }
  return names
}

function adviceFor(name: string, known: readonly string[]): string {
  const equivalents = Object.hasOwn(EQUIVALENTS, name) ? EQUIVALENTS[name] : undefined
  const equivalent = equivalents?.find((written) => known.includes(written.replace(/=.*/, "")))
  return equivalent ? ` Use ${equivalent}.` : suggest(name, known)
}
