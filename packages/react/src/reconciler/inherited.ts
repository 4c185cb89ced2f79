// What a component without a box of its own gives to the elements that are rendered below it. These contexts never
// change their value, so no element has to be rendered again for them.

import type { Renderable } from "@quoin/core"
import { type ErrorOwner, nodeOf, type ThemeScope } from "@quoin/core/internal"
import { type Context, createContext } from "react"

export const ThemeScopeContext: Context<ThemeScope | undefined> = createContext<ThemeScope | undefined>(undefined)
export const ErrorOwnerContext: Context<ErrorOwner | undefined> = createContext<ErrorOwner | undefined>(undefined)

/** Hands them to a new element. React makes an element while the providers around it are still in force. */
export function inherit(element: Renderable): void {
  const node = nodeOf(element)
  node.themeScope = currentValueOf(ThemeScopeContext)
  node.errorOwner = currentValueOf(ErrorOwnerContext)
}

/** A host config has no hook to read a context with. This is where React keeps the value for its primary renderer. */
export function currentValueOf<Value>(context: Context<Value>): Value {
  return (context as unknown as { _currentValue: Value })._currentValue
}
