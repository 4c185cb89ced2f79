import { renderApp, type TestApp, type TestOptions } from "@quoin/testing"
import { type ComponentType, type ReactNode, useState } from "react"

interface Shown {
  readonly app: TestApp
  /** Every value that the control has reported. */
  readonly changes: readonly unknown[]
}

export const PLAIN = { env: { TERM: "xterm", LANG: "C", NO_COLOR: "1" } }

/** Renders a focused control that holds its own value, above an input that says `next`. */
export async function showControl(
  Control: ComponentType<Record<string, unknown>>,
  props: Record<string, unknown>,
  options?: TestOptions,
): Promise<Shown> {
  const changes: unknown[] = []
  function Owner(): ReactNode {
    const [value, setValue] = useState(props.value)
    const onChange = (next: unknown): void => {
      changes.push(next)
      setValue(next)
    }
    return (
      <box>
        <Control autoFocus {...props} value={value} onChange={onChange} />
        <input placeholder="next" />
      </box>
    )
  }
  return { app: await renderApp(<Owner />, { width: 28, height: 12, ...options }), changes }
}
