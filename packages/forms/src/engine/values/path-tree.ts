import { isRecord } from "@quoin/core/internal"
import { isIndex, type Path } from "./path.js"

export type Branch<Leaf> = Map<string, TreeNode<Leaf>>
export type TreeNode<Leaf> = Leaf | Branch<Leaf>

/** The key of the top node, which is a leaf if one stands at the empty path. */
const TOP = ""

/** Things by path, none of them inside another. */
export class PathTree<Leaf extends object> {
  readonly #root: Branch<Leaf> = new Map()

  get isEmpty(): boolean {
    return this.#root.size === 0
  }

  /** Follows `path` as far as it leads. If it ends at a leaf, `rest` is what remains of it. */
  locate(path: Path): { readonly node: TreeNode<Leaf> | undefined; readonly rest: Path } {
    let node = this.#root.get(TOP)
    let depth = 0
    while (node instanceof Map && depth < path.length) node = node.get(path[depth++]!)
    return { node, rest: path.slice(depth) }
  }

  /** Replaces whatever is at and under `path`. No leaf may lie above it. */
  set(path: Path, leaf: Leaf): void {
    const keys = [TOP, ...path]
    let branch = this.#root
    for (const key of keys.slice(0, -1)) {
      if (!branch.has(key)) branch.set(key, new Map())
      branch = branch.get(key) as Branch<Leaf>
    }
    branch.set(keys.at(-1)!, leaf)
  }

  /** Removes whatever is at and under `path`. */
  delete(path: Path): void {
    prune(this.#root, [TOP, ...path])
  }
}

export function* leavesOf<Leaf>(node: TreeNode<Leaf> | undefined): Generator<Leaf> {
  if (node instanceof Map) for (const child of node.values()) yield* leavesOf<Leaf>(child)
  else if (node) yield node
}

/** The value of a branch. Numbers make an array, unless the initial values have an object there. */
export function joinParts(parts: Iterable<readonly [string, unknown]>, initial: unknown): object {
  const object = Object.fromEntries(parts)
  return !isRecord(initial) && Object.keys(object).every(isIndex) ? Object.assign([], object) : object
}

function prune<Leaf>(branch: Branch<Leaf>, [key = TOP, ...rest]: Path): void {
  const child = branch.get(key)
  const isAbove = child instanceof Map && rest.length > 0
  if (isAbove) prune(child, rest)
  if (!isAbove || child.size === 0) branch.delete(key)
}
