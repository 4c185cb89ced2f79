import { Component, createElement, type ReactNode } from "react"
import { Box } from "./box.js"
import { Text } from "./text.js"

interface ErrorBoundaryProps {
  onError(error: unknown): void
  readonly children?: ReactNode
}

interface ErrorBoundaryState {
  readonly failure?: { readonly error: unknown }
}

/** Stands at the top of an app. It shows an error in the app's place, and passes it on. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, ErrorBoundaryState> {
  override state: ErrorBoundaryState = {}

  static getDerivedStateFromError(error: unknown): ErrorBoundaryState {
    return { failure: { error } }
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error)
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
