import { type ColorInput, parseColor } from "../color/parse-color.js"
import { Renderable } from "../scene/tree/renderable.js"
import { StyledText, type TextChunk, type TextStyle } from "../text/styled-text.js"
import { TextAttributes } from "../text/text-attributes.js"
import { TextRenderable } from "../widgets/text.js"

export interface SpanStyle {
  fg?: ColorInput | undefined
  bg?: ColorInput | undefined
  /** A combination of `TextAttributes`. */
  attributes?: number | undefined
}

/** The elements that can stand inside text, with the attributes that they add. */
export const INLINE_ELEMENTS: ReadonlyMap<string, number> = new Map([
  ["span", TextAttributes.NONE],
  ["b", TextAttributes.BOLD],
  ["strong", TextAttributes.BOLD],
  ["i", TextAttributes.ITALIC],
  ["em", TextAttributes.ITALIC],
  ["u", TextAttributes.UNDERLINE],
  ["s", TextAttributes.STRIKETHROUGH],
  ["a", TextAttributes.NONE],
  ["br", TextAttributes.NONE],
])

const PLAIN: TextStyle = {}

/** A string or a span. Such nodes have no box: the text element that holds them shows them as one styled text. */
export class InlineNode {
  text: string
  style = PLAIN
  /** The props of the element that it stands for; none for a string. */
  props: object | undefined
  hidden = false
  parent: InlineNode | undefined
  readonly children: InlineNode[] = []
  /** Set on the node at the top. */
  host: TextHost | undefined

  constructor(text: string) {
    this.text = text
  }

  get root(): InlineNode {
    return this.parent?.root ?? this
  }

  setProps(type: string, props: SpanStyle & { href?: string }): void {
    const { fg, bg, attributes = 0, href } = props
    if (href && typeof href !== "string") throw new TypeError(`href must be a string, but got ${typeof href}.`)
    this.props = props
    this.style = {
      fg: fg ? parseColor(fg) : undefined,
      bg: bg ? parseColor(bg) : undefined,
      attributes: attributes | (INLINE_ELEMENTS.get(type) ?? 0),
      link: href,
    }
  }

  insert(child: InlineNode, before?: InlineNode): void {
    child.parent?.remove(child)
    child.parent = this
    this.children.splice(before ? this.children.lastIndexOf(before) : this.children.length, 0, child)
  }

  remove(child: InlineNode): void {
    child.parent = undefined
    this.children.splice(this.children.indexOf(child), 1)
  }

  toStyledText(): StyledText {
    const chunks: TextChunk[] = []
    this.#collect(PLAIN, chunks)
    return new StyledText(chunks)
  }

  #collect(outer: TextStyle, chunks: TextChunk[]): void {
    if (this.hidden) return
    const { fg = outer.fg, bg = outer.bg, link = outer.link, attributes = 0 } = this.style
    const style = { fg, bg, link, attributes: attributes | (outer.attributes ?? 0) }
    if (this.text) chunks.push({ text: this.text, ...style })
    for (const child of this.children) child.#collect(style, chunks)
  }
}

/** A text element with rules of its own for what is nested in it. Inside text, such an element is an inline node. */
export abstract class CustomText extends Renderable {
  /** Takes its children: a string if they are only that, or else the node that holds them. */
  abstract show(content: string | InlineNode): void
}

/** An element that shows strings and inline nodes. */
export type TextHost = TextRenderable | CustomText

export function isTextHost(node: unknown): node is TextHost {
  return node instanceof TextRenderable || node instanceof CustomText
}

export function showIn(host: TextHost, content: string | InlineNode): void {
  if (host instanceof TextRenderable) host.content = typeof content === "string" ? content : content.toStyledText()
  else host.show(content)
}
