import {
  type CliRenderer,
  createSlotRegistry,
  type Plugin,
  type SlotRegistry,
  type SlotRegistryOptions,
} from "@quoin/core"
import { hostModuleSources } from "@quoin/core/internal"
import type { ReactNode } from "react"

/** Each of its contributions is rendered as a component, so it may use hooks. */
export type ReactPlugin<Slots extends object, Context extends object = object, Options = unknown> = Plugin<
  ReactNode,
  Slots,
  Context,
  Options
>

export type ReactSlotRegistry<Slots extends object, Context extends object = object> = SlotRegistry<
  ReactNode,
  Slots,
  Context
>

const shareReact = (): Promise<unknown> => import("./share-react.js")

/** A registry whose plugins return React nodes, for `<Slot>` to render. */
export function createReactSlotRegistry<Slots extends object, Context extends object = object>(
  renderer: CliRenderer,
  context: Context,
  options?: SlotRegistryOptions,
): ReactSlotRegistry<Slots, Context> {
  hostModuleSources.add(shareReact)
  return createSlotRegistry(renderer, "react", context, options)
}

/** A registry as the components see it, once the types of its slots have been checked at their props. */
export type UntypedRegistry = ReactSlotRegistry<Record<string, object>>
