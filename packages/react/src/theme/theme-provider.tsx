import type { BorderStyle, Theme, ThemeColors, ThemeMarks } from "@quoin/core"
import { defaultTheme } from "@quoin/core/internal"
import { createContext, type ReactNode, useContext, useMemo } from "react"
import { useRenderer, useRendererState } from "../hooks/use-renderer.js"

export interface ThemeOverrides {
  readonly colors?: Partial<ThemeColors>
  readonly marks?: Partial<ThemeMarks>
  readonly borderStyle?: BorderStyle
}

export interface ThemeProviderProps {
  /** The tokens to change, or a function that picks them from the theme around it, as by its `mode`. */
  theme: ThemeOverrides | ((outer: Theme) => ThemeOverrides)
  children?: ReactNode
}

const ThemeContext = createContext<Theme | null>(null)

/** The tokens in force. By default they follow the terminal's colour scheme and its locale. */
export function useTheme(): Theme {
  const theme = useContext(ThemeContext)
  if (theme) return theme
  throw new Error("useTheme works only in a tree that render() or createRoot() from quoin/react has rendered.")
}

/** Changes tokens for everything below it. */
export function ThemeProvider({ theme, children }: ThemeProviderProps): ReactNode {
  const outer = useTheme()
  const value = useMemo(() => {
    const { colors, marks, borderStyle = outer.borderStyle } = typeof theme === "function" ? theme(outer) : theme
    return {
      mode: outer.mode,
      colors: { ...outer.colors, ...colors },
      marks: { ...outer.marks, ...marks },
      borderStyle,
    }
  }, [outer, theme])
  return <ThemeContext value={value}>{children}</ThemeContext>
}

/** Stands at the top of every root. */
export function DefaultThemeProvider({ children }: { children?: ReactNode }): ReactNode {
  const { capabilities } = useRenderer()
  const mode = useRendererState("theme_mode", (renderer) => renderer.themeMode)
  const value = useMemo(() => defaultTheme(mode, capabilities), [mode, capabilities])
  return <ThemeContext value={value}>{children}</ThemeContext>
}
