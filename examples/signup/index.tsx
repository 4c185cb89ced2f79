import { setTimeout as delay } from "node:timers/promises"
import {
  email,
  Form,
  length,
  matchesField,
  PasswordField,
  pattern,
  ResetButton,
  required,
  SubmitButton,
  TextField,
} from "quoin/forms"
import { render, useTheme } from "quoin/react"
import type { ReactNode } from "react"

const EMPTY = { username: "", email: "", password: "", again: "" }
type Account = typeof EMPTY

/** Stands in for a request to a server. */
async function isTaken(username: string, signal: AbortSignal): Promise<boolean> {
  await delay(600, undefined, { signal })
  return ["admin", "root", "quoin"].includes(username)
}

function SignUp({ onDone }: { onDone: (account: Account) => void }): ReactNode {
  const { colors, borderStyle } = useTheme()
  return (
    <box flexGrow={1} alignItems="center" justifyContent="center">
      <scrollbox
        width={58}
        maxWidth="100%"
        paddingLeft={1}
        paddingTop={1}
        borderStyle={borderStyle}
        borderColor={colors.border}
        title=" Create your account "
        titleColor={colors.accent}
      >
        <Form id="signup" initialValues={EMPTY} onSubmit={({ values }) => onDone(values)}>
          <TextField
            name="username"
            label="Username"
            description="Try “admin” to see a check fail."
            placeholder="lower-case letters and digits"
            validate={[required(), length({ min: 3 }), pattern(/^[a-z\d]+$/, "Use lower-case letters and digits")]}
            validateAsync={async ({ value }, _form, signal) =>
              (await isTaken(value, signal)) ? "That name is taken" : undefined
            }
            pendingLabel="Checking whether it is free"
            debounceMs={200}
          />
          <TextField name="email" label="Email" placeholder="you@example.com" validate={[required(), email()]} />
          <PasswordField name="password" label="Password" validate={[required(), length({ min: 8 })]} />
          <PasswordField
            name="again"
            label="Password again"
            validate={[required(), matchesField("password", "The passwords differ")]}
          />
          <box flexDirection="row" columnGap={2} paddingLeft={2} marginBottom={1}>
            <SubmitButton>Sign up</SubmitButton>
            <ResetButton />
          </box>
        </Form>
      </scrollbox>
    </box>
  )
}

const app = await render(
  <SignUp
    onDone={({ username, email, password }) => {
      app.unmount()
      console.log({ username, email, password: "*".repeat(password.length) })
    }}
  />,
)
