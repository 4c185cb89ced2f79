import { Form, TextField, useForm, useFormState } from "@quoin/forms"
import { Button } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { expect, test, vi } from "vitest"

test("a child follows the part of the form that it selects, and can reset the form", async () => {
  const rendered = vi.fn()
  function Greeting() {
    const form = useForm()
    const name = useFormState((current) => current.fieldState("name")?.value)
    rendered()
    return <Button onPress={() => form.reset()}>{`Forget ${name || "nobody"}`}</Button>
  }
  const app = await renderApp(
    <Form>
      <TextField name="name" />
      <TextField name="town" />
      <Greeting />
    </Form>,
  )
  await app.send("Ada\t")
  rendered.mockClear()
  await app.type("Cork")
  expect(rendered).not.toHaveBeenCalled()
  await app.click("Forget Ada")
  expect(app.text()).toContain("Forget nobody")
})
