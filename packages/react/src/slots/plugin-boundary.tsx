import type { PluginErrorEvent } from "@quoin/core"
import { Component, type ReactNode } from "react"

interface Props {
  /** Reports what was caught. */
  onError(error: unknown): PluginErrorEvent
  /** Tells when to try the children again. Returns the undo. */
  onRetry?: ((retry: () => void) => () => void) | undefined
  renderFailure(failure: PluginErrorEvent): ReactNode
  children: ReactNode
}

interface State {
  hasFailed: boolean
  /** Comes a commit later, as rendering may not report. */
  failure: PluginErrorEvent | undefined
}

const HEALTHY: State = { hasFailed: false, failure: undefined }

/** Keeps an error in a plugin's components, in rendering or in an effect, from reaching the host. */
export class PluginBoundary extends Component<Props, State> {
  override state: State = HEALTHY
  #unsubscribe: (() => void) | undefined

  static getDerivedStateFromError(): Partial<State> {
    return { hasFailed: true }
  }

  override componentDidMount(): void {
    this.#unsubscribe = this.props.onRetry?.(() => {
      if (this.state.failure) this.setState(HEALTHY)
    })
  }

  override componentDidCatch(error: unknown): void {
    this.setState({ failure: this.props.onError(error) })
  }

  override componentWillUnmount(): void {
    this.#unsubscribe?.()
  }

  override render(): ReactNode {
    const { hasFailed, failure } = this.state
    if (!hasFailed) return this.props.children
    return failure ? this.props.renderFailure(failure) : null
  }
}
