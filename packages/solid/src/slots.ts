import {
  type CliRenderer,
  createSlotRegistry,
  type Plugin,
  type PluginErrorEvent,
  type SlotEntry,
  type SlotMode,
  type SlotRegistry,
  type SlotRegistryOptions,
} from "@quoin/core"
import { ownerOfEntry } from "@quoin/core/internal"
import {
  createComponent,
  createContext,
  createMemo,
  createSignal,
  type JSX,
  mapArray,
  mergeProps,
  onCleanup,
  type Context as SolidContext,
  splitProps,
  untrack,
  useContext,
} from "solid-js"
import { contribute } from "./contribute.js"
import { ErrorOwnerContext, trackSolidOwners } from "./error-owner.js"

/** Each of its contributions runs once, as a component does. Its props are reactive. */
export type SolidPlugin<Slots extends object, Context extends object = object, Options = unknown> = Plugin<
  JSX.Element,
  Slots,
  Context,
  Options
>

export type SolidSlotRegistry<Slots extends object, Context extends object = object> = SlotRegistry<
  JSX.Element,
  Slots,
  Context
>

type UntypedRegistry = SolidSlotRegistry<Record<string, object>>

export function createSolidSlotRegistry<Slots extends object, Context extends object = object>(
  renderer: CliRenderer,
  context: Context,
  options?: SlotRegistryOptions,
): SolidSlotRegistry<Slots, Context> {
  return createSlotRegistry(renderer, "solid", context, options)
}

interface OwnProps<Name> {
  name: Name
  /** Defaults to `append`. */
  mode?: SlotMode | undefined
  /** Drawn in the place of a contribution that has thrown. */
  pluginFailurePlaceholder?: ((failure: PluginErrorEvent) => JSX.Element) | undefined
  /** The fallback. */
  children?: JSX.Element
}

/** A slot's name, with the props that go with that name. */
export type SlotProps<Slots extends object> = {
  [Name in keyof Slots]: OwnProps<Name> & (Slots[Name] extends Record<string, never> ? unknown : Slots[Name])
}[keyof Slots]

const RegistryContext = createContext<UntypedRegistry>()
/** The contributions that a nested slot stands in. */
const AroundContext = createContext<readonly object[]>([])

/** Gives its registry to each `<Slot>` below that names none. */
export function SlotProvider<Slots extends object, Context extends object>(props: {
  registry: SolidSlotRegistry<Slots, Context>
  children?: JSX.Element
}): JSX.Element {
  return provide(RegistryContext, props.registry as unknown as UntypedRegistry, () => props.children)
}

/** A place that plugins can fill. Props other than its own go to their contributions. */
export function Slot<Slots extends object = Record<string, Record<string, unknown>>, Context extends object = object>(
  props: NoInfer<SlotProps<Slots>> & { registry?: SolidSlotRegistry<Slots, Context> | undefined },
): JSX.Element
export function Slot(given: OwnProps<string> & { registry?: UntypedRegistry | undefined }): JSX.Element {
  const [own, props] = splitProps(given, ["registry", "name", "mode", "pluginFailurePlaceholder", "children"])
  const registry = own.registry ?? useContext(RegistryContext)
  if (!registry)
    throw new Error(`<Slot name="${own.name}"> has no registry. Pass one, or put a <SlotProvider> above it.`)
  const [changed, noteChange] = createSignal(undefined, { equals: false })
  onCleanup(registry.subscribe(noteChange))

  const entries = createMemo(() => {
    changed()
    return registry.resolveEntries(own.name, own.mode)
  })
  const contributions = mapArray(entries, (entry) =>
    contribute({
      render: () => renderEntry(registry, entry, props),
      placeholder: (failure) => own.pluginFailurePlaceholder?.(failure),
      report: (phase, error) =>
        registry.reportPluginError({ pluginId: entry.id, slot: own.name, phase, source: "solid", error }),
      retry: changed,
    }),
  )
  const output = createMemo(() => contributions().flatMap((nodes) => nodes()))
  const showsFallback = createMemo(() => (own.mode ?? "append") === "append" || output().length === 0)
  return [createMemo(() => showsFallback() && own.children), output] as unknown as JSX.Element
}

/** A contribution has its plugin as its owner, and the registry for slots of its own. */
function renderEntry(
  registry: UntypedRegistry,
  entry: SlotEntry<JSX.Element, object, object>,
  props: object,
): JSX.Element {
  const around = useContext(AroundContext)
  if (around.includes(entry))
    throw new RangeError(`Plugin "${entry.id}" draws a slot inside its own part of that slot.`)
  trackSolidOwners()
  return provide(ErrorOwnerContext, ownerOfEntry(entry, "solid"), () =>
    provide(RegistryContext, registry, () =>
      provide(AroundContext, [...around, entry], () => untrack(() => entry.renderer(registry.context, props))),
    ),
  )
}

function provide<Value>({ Provider }: SolidContext<Value>, value: Value, render: () => JSX.Element): JSX.Element {
  return createComponent(Provider, {
    value,
    get children() {
      return render()
    },
  })
}

/** A `<Slot>` that is bound to a registry, and so knows the names and props of its slots. */
export function createSlot<Slots extends object, Context extends object>(
  registry: SolidSlotRegistry<Slots, Context>,
  options: Pick<OwnProps<never>, "pluginFailurePlaceholder"> = {},
): (props: SlotProps<Slots>) => JSX.Element {
  return (props) => createComponent(Slot<Slots, Context>, mergeProps(options, props, { registry }) as never)
}
