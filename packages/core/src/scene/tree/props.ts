import { guardCallback } from "../../base/error-sink.js"
import { type ColorInput, parseColor } from "../../color/parse-color.js"
import { RGBA } from "../../color/rgba.js"
import type { Renderable } from "./renderable.js"

/** How a prop behaves. One with no entries is stored as given, and paints its element again when it changes. */
export interface Prop<Owner> {
  /** What it reads as while unset. */
  readonly fallback?: unknown
  /** Checks a value, and returns what to store. */
  parse?(value: never, name: string): unknown
  /** Runs after a change, in place of painting again. */
  changed?(owner: Owner, value: never): void
}

/** One entry for each prop of an options type. */
export type PropTable<Owner, Props> = { readonly [Name in keyof Props]-?: Prop<Owner> }

/** Props as an element shows them: those in `Defaulted` never read as undefined. */
export type WithDefaults<Props, Defaulted extends keyof Props> = Omit<Props, Defaulted> & {
  [Name in Defaulted]-?: Exclude<Props[Name], undefined>
}

export const COLOR: Prop<unknown> = { parse: (value: ColorInput) => parseColor(value) }

/** A callback: changing it changes nothing on the screen. */
export const HANDLER: Prop<unknown> = { changed() {} }

export function oneOf(...choices: readonly unknown[]): (value: unknown, name: string) => unknown {
  return (value, name) => {
    if (choices.includes(value)) return value
    throw new TypeError(`${name} must be one of ${choices.join(", ")}, but got ${JSON.stringify(value)}.`)
  }
}

export function finite(value: number, name: string): number {
  if (Number.isFinite(value)) return value
  throw new TypeError(`${name} must be a finite number, but got ${value}.`)
}

function setProp<Owner extends Renderable>(owner: Owner, name: string, prop: Prop<Owner>, input: unknown): void {
  const value =
    input === undefined || input === null ? undefined : prop.parse ? prop.parse(input as never, name) : input
  if (owner.sceneNode.transition?.takeProp(name, value)) return
  const previous = owner.propValues?.[name]
  if (value === previous || (value instanceof RGBA && previous instanceof RGBA && value.equals(previous))) return
  owner.propValues ??= {}
  owner.propValues[name] = value
  if (prop.changed) prop.changed(owner, (value ?? prop.fallback) as never)
  else owner.requestRender()
}

/**
 * Gives a class an accessor for each entry of a table. Returns the function with which its constructor takes in the
 * options, once its own fields exist.
 */
export function defineProps<Owner extends Renderable, Props>(
  ownerClass: { readonly prototype: Owner },
  table: PropTable<Owner, Props>,
): (owner: Owner, options: object) => void {
  const props = new Map(Object.entries<Prop<Owner>>(table))
  for (const [name, prop] of props) {
    Object.defineProperty(ownerClass.prototype, name, {
      configurable: true,
      get(this: Owner): unknown {
        const value = this.propValues?.[name] ?? prop.fallback
        // Widgets call their callbacks as they please, so this is where each gets its guard.
        return typeof value === "function"
          ? guardCallback(this.sceneNode.errorOwner, "event", value as () => unknown)
          : value
      },
      set(this: Owner, value: unknown): void {
        setProp(this, name, prop, value)
      },
    })
  }
  return (owner, options) => {
    for (const name in options) {
      const prop = props.get(name)
      if (prop) setProp(owner, name, prop, options[name as keyof object])
    }
  }
}
