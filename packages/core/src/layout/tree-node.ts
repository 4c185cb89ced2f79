const NO_CHILDREN: readonly never[] = []

/** A node whose children form a linked list, so that adding, moving or removing one takes constant time. */
export class TreeNode {
  parent: this | undefined = undefined
  first: this | undefined = undefined
  last: this | undefined = undefined
  previous: this | undefined = undefined
  next: this | undefined = undefined
  childCount = 0
  #children: this[] | undefined = undefined

  /** The children as an array. It is kept until they change, and must not be altered. */
  get children(): readonly this[] {
    if (!this.first) return NO_CHILDREN
    if (!this.#children) {
      this.#children = []
      for (let child: this | undefined = this.first; child; child = child.next) this.#children.push(child)
    }
    return this.#children
  }

  /** How many nodes lie above it. */
  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0
  }

  /** Whether a node is this one or lies below it. */
  contains(node: TreeNode | undefined): boolean {
    for (let above = node; above; above = above.parent) if (above === this) return true
    return false
  }

  protected link(child: this, before: this | undefined): void {
    const previous = before ? before.previous : this.last
    this.childCount++
    child.parent = this
    child.previous = previous
    child.next = before
    if (previous) previous.next = child
    else this.first = child
    if (before) before.previous = child
    else this.last = child
    this.#children = undefined
  }

  protected unlink(child: this): void {
    if (child.previous) child.previous.next = child.next
    else this.first = child.next
    if (child.next) child.next.previous = child.previous
    else this.last = child.previous
    this.childCount--
    child.parent = child.previous = child.next = undefined
    this.#children = undefined
  }
}
