import type { RenderContext, Theme } from "@quoin/core"
import { defaultTheme } from "@quoin/core/internal"

/** The theme that suits the terminal as it is now. */
export function themeOf(ctx: RenderContext): Theme {
  return defaultTheme(ctx.themeMode ?? null, ctx.capabilities)
}
