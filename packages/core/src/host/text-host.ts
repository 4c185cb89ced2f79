import { Renderable } from "../scene/renderable.js"
import { TextRenderable } from "../widgets/text.js"
import type { InlineNode } from "./inline-node.js"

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
