import { type PluginErrorEvent, type PluginErrorPhase, Renderable } from "@quoin/core"
import { InlineNode } from "@quoin/core/internal"
import {
  type Accessor,
  catchError,
  children,
  createComputed,
  createMemo,
  createRoot,
  createSignal,
  getOwner,
  type JSX,
  on,
  onCleanup,
} from "solid-js"
import { createElement, insert } from "./universal.js"

interface Contribution {
  render(): JSX.Element
  placeholder(failure: PluginErrorEvent): JSX.Element
  report(phase: PluginErrorPhase, error: unknown): PluginErrorEvent
  /** A signal on which one that has failed is tried again. */
  readonly retry: Accessor<unknown>
}

type Attempt =
  { readonly phase: "render" } | { readonly phase: "error_placeholder"; readonly failure: PluginErrorEvent } | undefined

const RENDER: Attempt = { phase: "render" }

/** The nodes of one plugin in a slot: its own, or once it has failed the placeholder's, or once that has, none. */
export function contribute({ render, placeholder, report, retry }: Contribution): Accessor<unknown[]> {
  const [attempt, setAttempt] = createSignal<Attempt>(RENDER)
  createComputed(on(retry, () => setAttempt(RENDER), { defer: true }))
  const nodes = createMemo(() => {
    const now = attempt()
    if (!now) return undefined
    let hasFailed = false
    const fail = (error: unknown): void => {
      // A memo that has thrown runs again, and throws again, when it is read.
      if (hasFailed) return
      hasFailed = true
      const failure = report(now.phase, error)
      setAttempt(now.phase === "render" ? { phase: "error_placeholder", failure } : undefined)
    }
    return isolate(
      () => (now.phase === "render" ? render() : placeholder(now.failure)),
      fail,
      (error) => report("dispose", error),
    )
  })
  return () => nodes()?.() ?? []
}

/** Runs a plugin's code in a scope of its own, whose end is as guarded as its life. */
function isolate(
  render: () => JSX.Element,
  onError: (error: unknown) => void,
  onErrorAtEnd: (error: unknown) => void,
): Accessor<unknown[]> | undefined {
  let end = (): void => {}
  onCleanup(() => {
    try {
      end()
    } catch (error) {
      onErrorAtEnd(error)
    }
  })
  return createRoot((dispose) => {
    end = dispose
    return catchError(() => {
      const made = render()
      const resolved = children(() => made)
      return createMemo(() => resolved.toArray().flatMap(toNodes), [])
    }, onError)
  }, getOwner())
}

/** Left bare, the strings of two plugins would run together. */
function toNodes(child: unknown): unknown[] {
  if (child === null || child === undefined || child === "" || typeof child === "boolean") return []
  if (child instanceof Renderable) return [child]
  if (typeof child === "object" && !(child instanceof InlineNode))
    throw new TypeError("A contribution must be JSX, text or null, and cannot be async.")
  const line = createElement("text")
  insert(line, child)
  return [line]
}
