import { type HostNode, HostTree, InlineNode, isTextHost } from "@quoin/core/internal"

interface Links {
  parent?: HostNode | undefined
  previous?: HostNode | undefined
  next?: HostNode | undefined
  first?: HostNode | undefined
  last?: HostNode | undefined
}

/**
 * The tree as Solid sees it. That of the renderables differs: strings are gathered into text elements there, and an
 * element that is on its way out is still in it.
 */
export class SolidTree {
  readonly #host = new HostTree()
  readonly #links = new WeakMap<HostNode, Links>()
  /** The elements whose reactive scope has ended. Solid may put any other back after it has removed it. */
  readonly #ended = new WeakSet<HostNode>()
  #isFlushDue = false

  linksOf(node: HostNode): Links {
    const links = this.#links.get(node) ?? {}
    this.#links.set(node, links)
    return links
  }

  noteEnded(node: HostNode): void {
    this.#ended.add(node)
  }

  insert(parent: HostNode, node: HostNode, before: HostNode | undefined): void {
    if (node === before) return
    if ((parent instanceof InlineNode || isTextHost(parent)) && !(node instanceof InlineNode)) {
      throw new TypeError("Only text and spans can stand inside <text>. Put both in a <box>.")
    }
    this.#host.insert(parent, node, before)
    this.#unlink(node)
    const around = this.linksOf(parent)
    const previous = before ? this.linksOf(before).previous : around.last
    Object.assign(this.linksOf(node), { parent, previous, next: before })
    this.#join(around, previous, node)
    this.#join(around, node, before)
    this.#flushSoon()
  }

  remove(node: HostNode): void {
    const keeps = !this.#ended.has(node)
    if (!keeps) this.#rescueWithin(node)
    this.#unlink(node)
    this.#host.remove(node, keeps)
    this.#flushSoon()
  }

  changed(node: InlineNode): void {
    this.#host.changed(node)
    this.#flushSoon()
  }

  /** Gives the text elements their new contents. Solid has no commit, so this runs after input or in a microtask. */
  readonly flush = (): void => {
    this.#isFlushDue = false
    this.#host.flush()
  }

  #flushSoon(): void {
    if (!this.#isFlushDue) queueMicrotask(this.flush)
    this.#isFlushDue = true
  }

  /** An element that was made further out and passed in must not be destroyed with what holds it. */
  #rescueWithin(node: HostNode): void {
    for (let child = this.linksOf(node).first; child; ) {
      const { next } = this.linksOf(child)
      if (this.#ended.has(child)) this.#rescueWithin(child)
      else if (!(child instanceof InlineNode)) this.remove(child)
      child = next
    }
  }

  #unlink(node: HostNode): void {
    const links = this.linksOf(node)
    if (links.parent) this.#join(this.linksOf(links.parent), links.previous, links.next)
    links.parent = links.previous = links.next = undefined
  }

  #join(parent: Links, left: HostNode | undefined, right: HostNode | undefined): void {
    if (left) this.linksOf(left).next = right
    else parent.first = right
    if (right) this.linksOf(right).previous = left
    else parent.last = left
  }
}
