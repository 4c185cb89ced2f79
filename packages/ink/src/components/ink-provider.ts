import { explainError, useListener } from "@quoin/react/internal"
import { Component, createElement, type ErrorInfo, type ReactNode, useState } from "react"
import type { InkApp } from "../app/ink-app.js"
import { ActiveIdContext, InkContext } from "../app/ink-context.js"
import { Box } from "./box.js"
import { Text } from "./text.js"

/** Stands at the top of every Ink tree. */
export function InkProvider({ app, children }: { app: InkApp; children?: ReactNode }): ReactNode {
  const [activeId, setActiveId] = useState<string>()
  useListener(app.focus, "change", setActiveId)
  const guarded = createElement(ErrorBoundary, { onError: (error) => app.end({ error }) }, children)
  return createElement(InkContext, { value: app }, createElement(ActiveIdContext, { value: activeId }, guarded))
}

interface ErrorBoundaryProps {
  onError(error: unknown): void
  readonly children?: ReactNode
}

interface ErrorBoundaryState {
  readonly failure?: { readonly error: unknown }
}

/** Stands at the top of an app. It shows an error in the app's place, and passes it on. */
class ErrorBoundary extends Component<ErrorBoundaryProps, ErrorBoundaryState> {
  override state: ErrorBoundaryState = {}

  static getDerivedStateFromError(error: unknown): ErrorBoundaryState {
    return { failure: { error: explainError(error) } }
  }

  override componentDidCatch(error: unknown, { componentStack }: ErrorInfo): void {
    this.props.onError(explainError(error, componentStack))
  }

  override render(): ReactNode {
    if (!this.state.failure) return this.props.children
    const { error } = this.state.failure
    const { message, stack = "" } = error instanceof Error ? error : { message: String(error) }
    const calls = stack.split("\n").filter((line) => /^\s+at /.test(line))
    return createElement(
      Box,
      { flexDirection: "column", padding: 1, gap: 1 },
      createElement(
        Text,
        null,
        createElement(Text, { backgroundColor: "red", color: "white" }, " ERROR "),
        ` ${message}`,
      ),
      calls.length > 0 && createElement(Text, { dimColor: true }, calls.map((call) => call.trim()).join("\n")),
    )
  }
}
