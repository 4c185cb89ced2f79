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
  createContext,
  type ReactNode,
  useCallback,
  useContext,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from "react"
import { useRenderer } from "../hooks/use-renderer.js"
import { ThemeScopeContext } from "../reconciler/inherited.js"

export interface ThemeProviderProps {
  /** The tokens to change, or a function that picks them from the theme around it, as by its `mode`. */
  theme: ThemeInput
  children?: ReactNode
}

const ThemeContext = createContext<ResolvedTheme | null>(null)

function useResolvedTheme(): ResolvedTheme {
  const resolved = useContext(ThemeContext)
  if (resolved) return resolved
  throw new Error("useTheme works only in a tree that render() or createRoot() from quoin/react has rendered.")
}

/** The tokens in force. By default they follow the terminal's colour scheme and its locale. */
export function useTheme(): Theme {
  return useResolvedTheme().theme
}

/** Changes tokens for everything below it: components, elements and content alike. */
export function ThemeProvider({ theme, children }: ThemeProviderProps): ReactNode {
  const scene = sceneOf(useRenderer())
  const outer = useResolvedTheme()
  const resolved = useMemo(() => overrideTheme(outer, theme), [outer, theme])
  const shown = useRef(resolved)
  const [scope] = useState((): ThemeScope => ({ resolve: () => shown.current }))
  useLayoutEffect(() => {
    // A theme that is written in place is a new object in each render, and must not repaint the screen for that.
    if (isSameTheme(shown.current, resolved)) return
    shown.current = resolved
    scene.themeChanged()
  }, [resolved, scene])
  return (
    <ThemeContext value={resolved}>
      <ThemeScopeContext value={scope}>{children}</ThemeScopeContext>
    </ThemeContext>
  )
}

/** Stands at the top of every root, and hands down the theme of the scene. */
export function DefaultThemeProvider({ children }: { children?: ReactNode }): ReactNode {
  const renderer = useRenderer()
  const subscribe = useCallback((listener: () => void) => sceneOf(renderer).subscribe("theme", listener), [renderer])
  const resolved = useSyncExternalStore(subscribe, () => resolveTheme(renderer.root))
  return <ThemeContext value={resolved}>{children}</ThemeContext>
}
