import type { ErrorOwner, Rank } from "../base/error-sink.js"
import type { CompiledBinding, LayerItem } from "./compiled-layer.js"
import { rivalsIn } from "./conflicts.js"
import { compareItems } from "./layer-set.js"
import type { LayerStore } from "./layer-store.js"

/** A key that a plugin binds. */
export interface PluginKey {
  readonly key: string
  readonly command: string
  readonly title: string
}

/** What plugins have put into the global layers. */
export interface OwnedKeys {
  /** By the id of the plugin. */
  readonly keys: ReadonlyMap<string, readonly PluginKey[]>
  /** A clash with the app is the plugin's, and one between two plugins is the loser's. */
  readonly clashes: readonly { readonly id: string; readonly message: string }[]
}

/** Layers on an element are left out: they are meant to take keys from the others while it has the focus. */
export function describeOwned(store: LayerStore, plugins: ReadonlySet<Rank>): OwnedKeys {
  const keys = new Map<string, PluginKey[]>()
  const clashes = new Map<string, { id: string; message: string }>()
  const note = (owner: ErrorOwner, rival: LayerItem, wins: boolean, describe: (other: string) => string): void => {
    const other = rival.layer.owner
    if (other && (wins || other.rank === owner.rank)) return
    const name = other ? `plugin "${other.id}"` : "the app"
    const message = `${describe(name)} The winner is ${wins ? `"${owner.id}"` : name}.`
    clashes.set(message, { id: owner.id, message })
  }
  for (const layer of store.global.layers) {
    const { owner } = layer
    if (!owner || !plugins.has(owner.rank)) continue
    for (const [name, command] of layer.commands) {
      for (const rival of store.global.commands.get(name) ?? []) {
        const describe = (other: string): string => `Plugin "${owner.id}" has a command "${name}", and so has ${other}.`
        note(owner, rival, compareItems(command, rival) > 0, describe)
      }
    }
    for (const binding of layer.bindings.filter((it) => !store.isIdle(it))) {
      const { sequence: key, cmd: command } = binding
      const title =
        (layer.commands.get(command) ?? store.global.commands.get(command)?.at(-1))?.command.title ?? command
      const own = keys.get(owner.id) ?? []
      if (!own.some((it) => it.key === key && it.command === command))
        keys.set(owner.id, [...own, { key, command, title }])
      for (const rival of [...rivalsIn(store.global, binding), ...rivalsIn(store.lastResort, binding)]) {
        if (rival.cmd === command || store.isIdle(rival)) continue
        const wins = compareItems(binding, rival) > 0 && !store.yieldsToInterrupt(binding)
        note(
          owner,
          rival,
          wins,
          (other) => `Plugin "${owner.id}" binds ${use(binding)}, and ${other} binds ${use(rival)}.`,
        )
      }
    }
  }
  return { keys, clashes: [...clashes.values()] }
}

const use = ({ sequence, cmd }: CompiledBinding): string => `${sequence} to "${cmd}"`
