import type { Theme, ThemeInput } from "@quoin/core"
import {
  isSameTheme,
  overrideTheme,
  type ResolvedTheme,
  resolveTheme,
  sceneOf,
  type ThemeScope,
} from "@quoin/core/internal"
import {
  type Accessor,
  type Context,
  createComponent,
  createContext,
  createMemo,
  createRenderEffect,
  createSignal,
  on,
  onCleanup,
  useContext,
} from "solid-js"
import { useRenderer } from "./hooks.js"
import type { JSX } from "./jsx-runtime.js"

export interface ThemeProviderProps {
  /** The tokens to change, or a function that picks them from the theme around it, as by its `mode`. */
  theme: ThemeInput
  children?: JSX.Element
}

/** @internal */
export const ThemeScopeContext: Context<ThemeScope | undefined> = createContext<ThemeScope>()

function useResolvedTheme(): Accessor<ResolvedTheme> {
  const scope = useContext(ThemeScopeContext)
  if (scope) return scope.resolve
  const renderer = useRenderer()
  const [resolved, setResolved] = createSignal(resolveTheme(renderer.root))
  onCleanup(sceneOf(renderer).subscribe("theme", () => setResolved(resolveTheme(renderer.root))))
  return resolved
}

/** The tokens in force. */
export function useTheme(): Accessor<Theme> {
  const resolved = useResolvedTheme()
  return () => resolved().theme
}

/** Changes tokens for everything below it. */
export function ThemeProvider(props: ThemeProviderProps): JSX.Element {
  const scene = sceneOf(useRenderer())
  const outer = useResolvedTheme()
  const resolve = createMemo(() => overrideTheme(outer(), props.theme), undefined, { equals: isSameTheme })
  createRenderEffect(on(resolve, (_, before) => before && scene.themeChanged()))
  return createComponent(ThemeScopeContext.Provider, {
    value: { resolve },
    get children() {
      return props.children as never
    },
  }) as JSX.Element
}
