import { ANY_TEXT, type CommandTable } from "../scene/tree/command-table.js"
import type { Renderable } from "../scene/tree/renderable.js"
import { tablesWithin } from "./command-names.js"
import type { CompiledBinding } from "./compiled-layer.js"
import type { KeymapHost } from "./layer.js"
import type { LayerSet } from "./layer-set.js"
import type { LayerStore } from "./layer-store.js"
import type { OverrideProblem } from "./overrides.js"

/** Layers, and what they hang on. With neither a target nor a table, they are global. */
interface Site {
  readonly set: LayerSet
  readonly target?: Renderable
  readonly table?: CommandTable<never>
}

function meetsTable(target: Renderable, table: CommandTable<never> | undefined): boolean {
  return (
    target.sceneNode.eventPath.some(({ commands }) => commands === table) || tablesWithin(target.sceneNode).has(table!)
  )
}

/** Whether one key can reach both. */
function overlap(a: Site, b: Site): boolean {
  if (a === b || !(a.target ?? a.table) || !(b.target ?? b.table)) return true
  if (a.target && b.target) return a.target.contains(b.target) || b.target.contains(a.target)
  const target = a.target ?? b.target
  return target !== undefined && meetsTable(target, a.table ?? b.table)
}

/** The bindings of a set that have the same keys as one, begin with them, or are the start of them. */
export function rivalsIn({ complete, begun }: LayerSet, { chords, sequence }: CompiledBinding): CompiledBinding[] {
  const starts = chords.map((_, index) => chords.slice(0, index + 1).join(" "))
  return [...starts.flatMap((start) => complete.get(start) ?? []), ...(begun.get(sequence) ?? [])]
}

/** Each key of the user's that another command wants too, among the layers and the widgets that exist now. */
export function findConflicts(store: LayerStore, host: KeymapHost): OverrideProblem[] {
  const present = tablesWithin(host.scene.root.sceneNode)
  const tables = new Set([...host.widgetTables, ...present])
  const sites: Site[] = [
    { set: store.global },
    { set: store.lastResort },
    ...Array.from(store.targeted, ([target, set]) => ({ set, target })),
    ...Array.from(tables, (table) => ({ set: store.ofTable(table), table })),
  ]
  const problems = new Map<string, OverrideProblem>()
  for (const site of sites) {
    for (const binding of [...site.set.layers].flatMap((layer) => layer.bindings)) {
      if (!store.settings.overrides.has(binding.cmd) || store.isIdle(binding) || binding.sequence === ANY_TEXT) continue
      for (const other of sites) {
        // An override may name a widget that is not there, but the app may never show one that it does not name.
        if (other.table && other !== site && !present.has(other.table)) continue
        const rivals = rivalsIn(other.set, binding).filter((rival) => rival.cmd !== binding.cmd && !store.isIdle(rival))
        if (rivals.length === 0 || !overlap(site, other)) continue
        for (const rival of rivals) {
          const pair = [binding, rival].map(({ cmd, sequence }) => `${cmd}\n${sequence}`).sort()
          if (!problems.has(pair.join("\n"))) problems.set(pair.join("\n"), conflict(binding, rival))
        }
      }
    }
  }
  return [...problems.values()]
}

function conflict({ cmd, sequence }: CompiledBinding, rival: CompiledBinding): OverrideProblem {
  const [key, command, otherKey, other] = [sequence, cmd, rival.sequence, rival.cmd].map((text) => JSON.stringify(text))
  const message =
    key === otherKey
      ? `${key} is bound to both ${command} and ${other}.`
      : `${key} for ${command} begins like ${otherKey} for ${other}.`
  return { kind: "conflict", command: cmd, message }
}
