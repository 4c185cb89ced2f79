import { useListener } from "@quoin/react/internal"
import { createElement, type ReactNode, useState } from "react"
import { ErrorBoundary } from "../components/error-boundary.js"
import type { InkApp } from "./ink-app.js"
import { ActiveIdContext, InkContext } from "./ink-context.js"

/** Stands at the top of every Ink tree. */
export function InkProvider({ app, children }: { app: InkApp; children?: ReactNode }): ReactNode {
  const [activeId, setActiveId] = useState<string>()
  useListener(app.focus, "change", setActiveId)
  const guarded = createElement(ErrorBoundary, { onError: (error) => app.end({ error }) }, children)
  return createElement(InkContext, { value: app }, createElement(ActiveIdContext, { value: activeId }, guarded))
}
