import { overrideTheme, type ResolvedTheme, type Theme, type ThemeInput } from "../../theme/theme.js"
import type { Renderable } from "./renderable.js"
import type { SceneNode } from "./scene-node.js"

/**
 * Gives a theme to elements, and so to all that is within them. A framework's `ThemeProvider` has no box of its own to
 * hold the theme, so it hands one scope to each element that it renders.
 */
export interface ThemeScope {
  resolve(): ResolvedTheme
}

export function resolveTheme(element: Renderable): ResolvedTheme {
  for (let node: SceneNode | undefined = element.sceneNode; node; node = node.parent) {
    if (node.themeScope) return node.themeScope.resolve()
  }
  return element.ctx.scene.outerTheme
}

/** The theme in force at an element. It is the same object until it changes. */
export function themeOf(element: Renderable): Theme {
  return resolveTheme(element).theme
}

/** Only the tokens that the app has set. The built-in elements take these, and else keep the terminal's own colours. */
export function themeOverridesOf(element: Renderable): ResolvedTheme["overrides"] {
  return resolveTheme(element).overrides
}

/** Changes tokens for an element and all within it; on `renderer.root`, for the whole app. `undefined` takes them back. */
export function setTheme(element: Renderable, input: ThemeInput | undefined): void {
  let last: { readonly outer: ResolvedTheme; readonly own: ResolvedTheme } | undefined
  const resolve = (): ResolvedTheme => {
    const outer = element.parent ? resolveTheme(element.parent) : element.ctx.scene.outerTheme
    if (last?.outer !== outer) last = { outer, own: overrideTheme(outer, input ?? {}) }
    return last.own
  }
  // A function that throws does so here, and not in the middle of a frame.
  resolve()
  element.sceneNode.themeScope = input && { resolve }
  element.ctx.scene.themeChanged()
}
