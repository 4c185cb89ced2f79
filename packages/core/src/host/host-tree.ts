import type { RenderContext } from "../scene/tree/render-context.js"
import type { Renderable } from "../scene/tree/renderable.js"
import { TextRenderable } from "../widgets/text.js"
import { InlineNode, isTextHost, showIn, type TextHost } from "./inline-node.js"

export type HostNode = Renderable | InlineNode

/** The text element that holds a run of strings and spans which stand outside any `<text>`. */
class LooseText extends TextRenderable {
  constructor(ctx: RenderContext) {
    super(ctx)
  }
}

/** Carries a framework's changes to the tree out on renderables, and gathers inline nodes into text elements. */
export class HostTree {
  readonly #roots = new WeakMap<Renderable, InlineNode>()
  readonly #stale = new Set<InlineNode>()

  insert(parent: HostNode, child: HostNode, before?: HostNode): void {
    if (parent instanceof InlineNode || isTextHost(parent)) {
      const holder = parent instanceof InlineNode ? parent : this.#rootOf(parent)
      holder.insert(child as InlineNode, before as InlineNode | undefined)
      this.changed(holder)
    } else if (child instanceof InlineNode) {
      this.#insertLoose(parent, child, before)
    } else {
      const left = child.previousSibling
      parent.insertBefore(child, before instanceof InlineNode ? this.#splitBefore(parent, before) : before)
      this.#joinAfter(left)
    }
  }

  /** With `keeps`, an element can be inserted again. */
  remove(child: HostNode, keeps = false): void {
    if (child instanceof InlineNode) {
      const { parent } = child
      if (!parent) return
      parent.remove(child)
      this.changed(parent)
      if (parent.host instanceof LooseText && parent.children.length === 0) parent.host.destroy()
    } else {
      const left = child.previousSibling
      if (keeps) child.parent?.remove(child)
      else child.dismiss()
      this.#joinAfter(left)
    }
  }

  changed(node: InlineNode): void {
    const { root } = node
    if (root.host) this.#stale.add(root)
  }

  /** The element's text comes from a string now, and no longer from inline nodes. */
  forgetInlineNodes(host: TextHost): void {
    if (this.#stale.size > 0) this.#stale.delete(this.#roots.get(host)!)
  }

  /** Gives each text element whose inline nodes changed its new content, once. */
  flush(): void {
    if (this.#stale.size === 0) return
    for (const root of this.#stale) {
      this.#stale.delete(root)
      const host = root.host!
      showIn(host, root)
      // Suspense hides loose strings one by one, and must not leave an empty row.
      if (host instanceof LooseText) host.visible = host.plainText !== ""
    }
  }

  #rootOf(host: TextHost): InlineNode {
    let root = this.#roots.get(host)
    if (!root) {
      root = new InlineNode("")
      root.host = host
      this.#roots.set(host, root)
    }
    return root
  }

  /** Neighbours share a row, so that `<box>{count} items</box>` reads as it was written. */
  #insertLoose(parent: Renderable, child: InlineNode, before: HostNode | undefined): void {
    this.remove(child)
    if (before instanceof InlineNode) {
      this.insert(before.parent!, child, before)
      return
    }
    const left = before ? before.previousSibling : parent.lastChild
    const host = left instanceof LooseText ? left : new LooseText(parent.ctx)
    if (host !== left) parent.insertBefore(host, before)
    this.insert(host, child)
  }

  /** Returns the text element that begins with `node`, cutting its run in two if need be. */
  #splitBefore(parent: Renderable, node: InlineNode): Renderable {
    const run = node.parent!
    const host = run.host!
    const index = run.children.indexOf(node)
    if (index === 0) return host
    const tail = new LooseText(parent.ctx)
    parent.insertBefore(tail, host.nextSibling)
    this.#move(run, index, tail)
    return tail
  }

  #joinAfter(left: Renderable | null): void {
    const right = left?.nextSibling
    if (!(left instanceof LooseText && right instanceof LooseText)) return
    this.#move(this.#rootOf(right), 0, left)
    right.destroy()
  }

  #move(run: InlineNode, from: number, host: TextRenderable): void {
    for (const node of run.children.slice(from)) this.insert(host, node)
    this.changed(run)
  }
}
