import type { PluginErrorEvent, SlotMode } from "@quoin/core"
import { Activity, type ReactNode, useCallback, useContext, useMemo, useState, useSyncExternalStore } from "react"
import { Contribution, type Entry, type SlotScope } from "./contribution.js"
import type { ReactSlotRegistry, UntypedRegistry } from "./react-slot-registry.js"
import { RegistryContext } from "./registry-context.js"

export interface ReactSlotOptions {
  /** Drawn in the place of a contribution that has thrown. */
  pluginFailurePlaceholder?: ((failure: PluginErrorEvent) => ReactNode) | undefined
}

interface OwnProps<Name> extends ReactSlotOptions {
  name: Name
  /** Defaults to `append`. */
  mode?: SlotMode | undefined
  /** The fallback. */
  children?: ReactNode
}

/** A slot's name, with the props that go with that name. */
export type SlotProps<Slots extends object> = {
  [Name in keyof Slots]: OwnProps<Name> & (Slots[Name] extends Record<string, never> ? unknown : Slots[Name])
}[keyof Slots]

/** A place that plugins can fill. Props other than its own go to their contributions. */
export function Slot<Slots extends object = Record<string, Record<string, unknown>>, Context extends object = object>(
  props: NoInfer<SlotProps<Slots>> & { registry?: ReactSlotRegistry<Slots, Context> | undefined },
): ReactNode
export function Slot(given: OwnProps<string> & { registry?: UntypedRegistry | undefined }): ReactNode {
  const provided = useContext(RegistryContext)
  const { registry = provided, name, mode = "append", children } = given
  if (!registry) throw new Error(`<Slot name="${name}"> has no registry. Pass one, or put a <SlotProvider> above it.`)

  const entries = useSyncExternalStore(registry.subscribe, () => registry.resolveEntries(name, mode))
  const [outputs, noteOutput] = useOutputs(mode !== "append")
  // `given` is the same object unless the host renders, so a plugin that comes or goes leaves the others alone.
  const scope = useMemo((): SlotScope => {
    const { registry: _, name, mode: __, children: ___, pluginFailurePlaceholder: placeholder, ...props } = given
    return { registry, name, props, placeholder, noteOutput }
  }, [given, registry, noteOutput])

  // Whether a new contribution gives output is known only after a commit. Until then the fallback keeps its state.
  const isReplaced = mode !== "append" && entries.some((entry) => outputs.get(entry))
  const isInDoubt = mode !== "append" && entries.some((entry) => !outputs.has(entry))
  return (
    <>
      {!isReplaced && <Activity mode={isInDoubt ? "hidden" : "visible"}>{children}</Activity>}
      {entries.map((entry) => (
        <Contribution key={entry.key} scope={scope} entry={entry} />
      ))}
    </>
  )
}

/** Which entries gave output when they last rendered, if that matters. */
function useOutputs(matters: boolean): [Pick<WeakMap<Entry, boolean>, "get" | "has">, SlotScope["noteOutput"]] {
  const [{ outputs }, setState] = useState(() => ({ outputs: new WeakMap<Entry, boolean>() }))
  const note = useCallback(
    (entry: Entry, hasOutput: boolean): void => {
      if (outputs.get(entry) === hasOutput) return
      outputs.set(entry, hasOutput)
      if (matters) setState({ outputs })
    },
    [outputs, matters],
  )
  return [outputs, note]
}

export interface SlotProviderProps<Slots extends object, HostContext extends object> {
  registry: ReactSlotRegistry<Slots, HostContext>
  children?: ReactNode
}

/** Gives its registry to each `<Slot>` below that names none. */
export function SlotProvider<Slots extends object, HostContext extends object>({
  registry,
  children,
}: SlotProviderProps<Slots, HostContext>): ReactNode {
  return <RegistryContext value={registry as unknown as UntypedRegistry}>{children}</RegistryContext>
}

/** A `<Slot>` that is bound to a registry, and so knows the names and props of its slots. */
export function createSlot<Slots extends object, Context extends object>(
  registry: ReactSlotRegistry<Slots, Context>,
  options: ReactSlotOptions = {},
): (props: SlotProps<Slots>) => ReactNode {
  return function BoundSlot(props) {
    return <Slot<Slots, Context> {...options} {...props} registry={registry} />
  }
}
