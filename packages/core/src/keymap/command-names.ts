import { suggest } from "../base/suggest.js"
import type { CommandTable } from "../scene/tree/command-table.js"
import type { SceneNode } from "../scene/tree/scene-node.js"
import { nodeAfter } from "../scene/tree/tree-order.js"
import type { KeymapHost } from "./layer.js"

/** The tables of the elements in a subtree, hidden ones included. */
export function tablesWithin(top: SceneNode): Set<CommandTable<never>> {
  const tables = new Set<CommandTable<never>>()
  for (let node: SceneNode | undefined = top; node; node = node.first ?? nodeAfter(node, top)) {
    const table = node.owner.commands
    if (table) tables.add(table)
  }
  return tables
}

/** Tells a command that is away from one that is misspelt: a name stays known after its layer has gone. */
export class CommandNames {
  readonly #host: KeymapHost
  readonly #names = new Set<string>()

  constructor(host: KeymapHost) {
    this.#host = host
  }

  add(names: Iterable<string>): void {
    for (const name of names) this.#names.add(name)
  }

  /** Those of the names that no command has had. */
  findUnknown(names: readonly string[]): string[] {
    const unknown = (): string[] => names.filter((name) => !this.#names.has(name))
    if (unknown().length === 0) return []
    // Widgets do not register, so their names are looked for only when one is missed.
    const host = this.#host
    this.add((host.createLastResort().commands ?? []).map(({ name }) => name))
    for (const table of [...host.widgetTables, ...tablesWithin(host.scene.root.sceneNode)]) this.add(Object.keys(table))
    return unknown()
  }

  /** A sentence about an unknown name, with what was probably meant. */
  explain(name: string, withSuggestion = true): string {
    return `No command is named ${JSON.stringify(name)}.${withSuggestion ? suggest(name, this.#names) : ""}`
  }

  /** Throws for the first name that no command has had. */
  check(names: readonly string[]): void {
    const [unknown] = this.findUnknown(names)
    if (unknown !== undefined) throw new TypeError(this.explain(unknown))
  }
}
