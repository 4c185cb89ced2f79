import { renderApp } from "@quoin/testing"
import { StrictMode, useState } from "react"

/** Renders a control with the focus, under a parent that holds its value. `changes` gets each value or issue code. */
export async function renderControl(
  Control,
  { initial = undefined, accept = (value) => value, ...props } = {},
  options = {},
) {
  const changes = []
  function Parent(later) {
    const [value, setValue] = useState(initial)
    const onChange = (next, refusal) => {
      changes.push(refusal?.issue.code ?? next)
      setValue(accept(next, value))
    }
    return <Control autoFocus value={value} onChange={onChange} {...props} {...later} />
  }
  const view = (later) => (
    <StrictMode>
      <Parent {...later} />
    </StrictMode>
  )
  const app = await renderApp(view({}), options)
  return { app, changes, update: (later) => app.rerender(view(later)) }
}
