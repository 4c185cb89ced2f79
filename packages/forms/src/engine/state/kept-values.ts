import { type Path, partsOf, pick, withValue } from "../values/path.js"
import { joinParts, leavesOf, PathTree, type TreeNode } from "../values/path-tree.js"

export interface KeptValue {
  readonly path: Path
  readonly value: unknown
  /** The store's revision at its last edit, or 0 if it is as it started. */
  readonly editedAt: number
}

/** Values whose field is not in the form: it has unmounted, or code has set the value before it mounted. */
export class KeptValues {
  readonly #tree = new PathTree<KeptValue>()
  readonly #edited = new Set<KeptValue>()

  get isDirty(): boolean {
    return this.#edited.size > 0
  }

  /** Those at, in or around `path`. */
  at(path: Path): KeptValue[] {
    return [...leavesOf<KeptValue>(this.#tree.locate(path).node)]
  }

  /** `initial`, the initial value at `path`, with what is kept there in its place. */
  over(path: Path, initial: unknown): unknown {
    const { node, rest } = this.#tree.locate(path)
    return node ? pick(overlay(node, initial), rest) : initial
  }

  set(path: Path, value: unknown, editedAt: number): void {
    const replaced = this.at(path)
    const around = replaced.find((other) => other.path.length < path.length)
    const kept = around
      ? {
          path: around.path,
          value: withValue(around.value, path.slice(around.path.length), value),
          editedAt: Math.max(around.editedAt, editedAt),
        }
      : { path, value, editedAt }
    for (const other of replaced) this.#edited.delete(other)
    if (kept.editedAt > 0) this.#edited.add(kept)
    this.#tree.set(kept.path, kept)
  }

  /** Returns `path` to its initial value, which is needed where a larger value is kept around it. */
  delete(path: Path, initial: unknown): void {
    const found = this.at(path)
    if (found.some((kept) => kept.path.length < path.length)) return void this.set(path, initial, 0)
    for (const kept of found) this.#edited.delete(kept)
    if (found.length > 0) this.#tree.delete(path)
  }
}

function overlay(node: TreeNode<KeptValue>, initial: unknown): unknown {
  if (!(node instanceof Map)) return node.value
  const parts = [...node].map(([key, child]) => [key, overlay(child, pick(initial, [key]))] as const)
  return joinParts([...partsOf(initial), ...parts], initial)
}
