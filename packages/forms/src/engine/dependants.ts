import type { Cancel } from "@quoin/core"
import { namesAlong, type Path } from "./path.js"

type Index<Dependant> = Map<string, Set<Dependant>>

/** Finds who depends on a name, at a cost that follows the depth of the name and the number found. */
export class Dependants<Dependant> {
  readonly #at: Index<Dependant> = new Map()
  /** Those who depend on something inside the name. */
  readonly #inside: Index<Dependant> = new Map()

  /** The undo serves for dropping all of a dependant's links together: two links may share an entry. */
  add(path: Path, dependant: Dependant): Cancel {
    const sets = namesAlong(path).map((name, depth) => {
      const index = depth === path.length - 1 ? this.#at : this.#inside
      const set = index.get(name) ?? new Set()
      index.set(name, set.add(dependant))
      return { index, name, set }
    })
    return () => {
      for (const { index, name, set } of sets) if (set.delete(dependant) && set.size === 0) index.delete(name)
    }
  }

  /** Those who depend on `path`, on something around it, or on something inside it. */
  *of(path: Path): Generator<Dependant> {
    for (const name of namesAlong(path)) yield* this.#at.get(name) ?? []
    yield* this.#inside.get(path.join(".")) ?? []
  }
}
