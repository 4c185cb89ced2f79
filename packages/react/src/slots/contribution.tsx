import type { PluginErrorEvent, PluginErrorPhase, SlotEntry } from "@quoin/core"
import { ownerOfEntry } from "@quoin/core/internal"
import {
  Component,
  createContext,
  memo,
  type NamedExoticComponent,
  type ReactNode,
  Suspense,
  useContext,
  useLayoutEffect,
  useMemo,
  useState,
} from "react"
import { CleanUpGuard } from "../reconciler/clean-up-guard.js"
import { ErrorOwnerContext } from "../reconciler/inherited.js"
import type { UntypedRegistry } from "./react-slot-registry.js"
import { RegistryContext } from "./registry-context.js"
import { trackReactOwners } from "./track-owners.js"

export type Entry = SlotEntry<ReactNode, object, object>

/** What all the contributions of one slot share. */
export interface SlotScope {
  readonly registry: UntypedRegistry
  readonly name: string
  readonly props: object
  readonly placeholder: ((failure: PluginErrorEvent) => ReactNode) | undefined
  noteOutput(entry: Entry, hasOutput: boolean): void
}

interface ContributionProps {
  scope: SlotScope
  entry: Entry
}

/** The contributions that a nested slot stands in. */
const AroundContext = createContext<readonly Entry[]>([])

/** One plugin's part of a slot. */
export const Contribution: NamedExoticComponent<ContributionProps> = memo(function Contribution({
  scope,
  entry,
}: ContributionProps): ReactNode {
  const { registry, name, props, placeholder } = scope
  const reportAs =
    (phase: PluginErrorPhase) =>
    (error: unknown): PluginErrorEvent =>
      registry.reportPluginError({ pluginId: entry.id, slot: name, phase, source: "react", error })
  const output = (render: () => ReactNode): ReactNode => <Output scope={scope} entry={entry} render={render} />
  // Elements keep the owner that they were made with, so it has to stay the same.
  const [owner] = useState(() => ownerOfEntry(entry, "react"))
  const around = useContext(AroundContext)
  const within = useMemo(() => [...around, entry], [around, entry])
  const contribute = (): ReactNode => {
    if (around.includes(entry))
      throw new RangeError(`Plugin "${entry.id}" draws the slot "${name}" inside its own part of that slot.`)
    return entry.renderer(registry.context, props)
  }
  trackReactOwners()
  return (
    <CleanUpGuard onError={reportAs("dispose")}>
      <PluginBoundary
        onError={reportAs("render")}
        onRetry={registry.subscribe}
        renderFailure={(failure) => (
          <PluginBoundary onError={reportAs("error_placeholder")} renderFailure={() => output(() => null)}>
            {output(() => placeholder?.(failure))}
          </PluginBoundary>
        )}
      >
        <ErrorOwnerContext value={owner}>
          <RegistryContext value={registry}>
            <AroundContext value={within}>
              <Suspense fallback={output(() => null)}>{output(contribute)}</Suspense>
            </AroundContext>
          </RegistryContext>
        </ErrorOwnerContext>
      </PluginBoundary>
    </CleanUpGuard>
  )
})

const isBlank = (node: ReactNode): boolean =>
  Array.isArray(node) ? node.every(isBlank) : node === undefined || node === null || node === "" || node === !!node

/** The component that a plugin's function, with its hooks, runs in. */
function Output({ scope, entry, render }: ContributionProps & { render(): ReactNode }): ReactNode {
  const node = render()
  if (node instanceof Promise) {
    // React would wait for it, ask again, get another, and never come to an end.
    node.catch(() => {})
    throw new TypeError("A contribution cannot be async. Load in an effect, or call use() on a promise made outside.")
  }
  const hasOutput = !isBlank(node)
  const { noteOutput } = scope
  useLayoutEffect(() => noteOutput(entry, hasOutput), [noteOutput, entry, hasOutput])
  if (!hasOutput) return null
  // Left bare, the strings of two plugins would run together.
  return typeof node === "object" ? node : <text>{node}</text>
}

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
class PluginBoundary extends Component<Props, State> {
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
