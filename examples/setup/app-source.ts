import type { WizardDefinition } from "quoin/forms"
import type { wizard } from "./wizard.js"

export type Project = typeof wizard extends WizardDefinition<infer Values> ? Values : never

const FIELDS = {
  email: ["email, TextField", '<TextField name="email" label="Email" validate={[required(), email()]} />'],
  password: ["PasswordField", '<PasswordField name="password" label="Password" validate={required()} />'],
  age: ["NumberField", '<NumberField name="age" label="Age" min={0} integer validate={required()} />'],
  birthday: ["DateField", '<DateField name="birthday" label="Birthday" validate={required()} />'],
} as const

function counter({ step = 1 }: Project): string {
  return `import { HelpLine, render, ThemeProvider, useCommands } from "quoin/react"
import { useState } from "react"

function App() {
  const [count, setCount] = useState(0)
  useCommands({
    "count.up": { title: "more", keys: ["up"], run: () => setCount(count + ${step}) },
    "count.down": { title: "less", keys: ["down"], run: () => setCount(count - ${step}) },
    "app.quit": { title: "quit", keys: ["q"], run: () => app.unmount() },
  })
  return (
    <>
      <text marginBottom={1}>
        Count: <b>{count}</b>
      </text>
      <HelpLine />
    </>
  )
}`
}

function form({ fields = [] }: Project): string {
  return `import { Form, required, ${fields.map((name) => FIELDS[name][0]).join(", ")} } from "quoin/forms"
import { render, ThemeProvider } from "quoin/react"

function App() {
  const finish = ({ values }: { values: object }) => {
    app.unmount()
    console.log(values)
  }
  return (
    <Form onSubmit={finish}>
      ${fields.map((name) => FIELDS[name][1]).join("\n      ")}
    </Form>
  )
}`
}

/** The app's one source file. Whatever the user has typed goes in as a string literal. */
export function appSource(project: Project): string {
  const accent = JSON.stringify(project.accent)
  return `${project.template === "form" ? form(project) : counter(project)}

const app = await render(
  <ThemeProvider theme={{ colors: { accent: ${accent} } }}>
    <box border borderStyle="rounded" borderColor=${accent} title={${JSON.stringify(` ${project.name} `)}} padding={1}>
      <App />
    </box>
  </ThemeProvider>,
  { useAlternateScreen: ${!project.inline} },
)
`
}
