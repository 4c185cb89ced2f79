/** One segment among others that follow each other. */
export class Segment<Item> {
  readonly item: Item
  readonly priority: number
  size = 0
  /** Its size, with those of all that hang below it in the tree. */
  sum = 0
  parent: Segment<Item> | undefined = undefined
  left: Segment<Item> | undefined = undefined
  right: Segment<Item> | undefined = undefined

  constructor(item: Item, priority: number) {
    this.item = item
    this.priority = priority
  }

  /** The sum of the sizes before it. */
  get offset(): number {
    let offset = this.left?.sum ?? 0
    for (let at: Segment<Item> = this; at.parent; at = at.parent) {
      if (at === at.parent.right) offset += at.parent.sum - at.sum
    }
    return offset
  }
}

/**
 * Sizes in a row, with the sums over them. Adding, removing, resizing and finding one each take logarithmic time.
 * It is a treap: a search tree by position that stays balanced as a heap of scattered priorities.
 */
export class SumTree<Item> {
  #root: Segment<Item> | undefined
  #seed = 1

  get total(): number {
    return this.#root?.sum ?? 0
  }

  /** Adds a segment of size 0 before another, or at the end. */
  insert(item: Item, before: Segment<Item> | undefined): Segment<Item> {
    // The top bits of a linear congruential sequence, which fit a small integer.
    this.#seed = (Math.imul(this.#seed, 1103515245) + 12345) | 0
    const segment = new Segment(item, this.#seed >> 2)
    let parent = before ? before.left : this.#root
    while (parent?.right) parent = parent.right
    segment.parent = parent ?? before
    if (parent) parent.right = segment
    else if (before) before.left = segment
    else this.#root = segment
    while (segment.parent && segment.parent.priority < segment.priority) this.#rotateUp(segment)
    return segment
  }

  remove(segment: Segment<Item>): void {
    this.resize(segment, 0)
    while (segment.left && segment.right) {
      this.#rotateUp(segment.left.priority > segment.right.priority ? segment.left : segment.right)
    }
    this.#replace(segment, segment.left ?? segment.right)
  }

  resize(segment: Segment<Item>, size: number): void {
    const change = size - segment.size
    segment.size = size
    for (let at: Segment<Item> | undefined = segment; at; at = at.parent) at.sum += change
  }

  /** The first item that ends at an offset or after it. */
  firstReaching(offset: number): Item | undefined {
    let found: Item | undefined
    for (let at = this.#root, start = 0; at; ) {
      const end = start + (at.left?.sum ?? 0) + at.size
      if (end >= offset) found = at.item
      else start = end
      at = end >= offset ? at.left : at.right
    }
    return found
  }

  #rotateUp(child: Segment<Item>): void {
    const parent = child.parent!
    const [near, far] = child === parent.left ? (["right", "left"] as const) : (["left", "right"] as const)
    const inner = child[near]
    this.#replace(parent, child)
    parent[far] = inner
    if (inner) inner.parent = parent
    child[near] = parent
    parent.parent = child
    const { sum } = parent
    parent.sum += (inner?.sum ?? 0) - child.sum
    child.sum = sum
  }

  #replace(old: Segment<Item>, next: Segment<Item> | undefined): void {
    const { parent } = old
    if (next) next.parent = parent
    if (!parent) this.#root = next
    else if (parent.left === old) parent.left = next
    else parent.right = next
  }
}
