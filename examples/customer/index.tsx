// Edits a record from a server. Name it "Acme", or give a contact an address at example.org, to see a save refused.
import {
  createForm,
  email,
  Form,
  fieldsOf,
  length,
  ResetButton,
  required,
  SubmitButton,
  useFormState,
} from "quoin/forms"
import { Button, render, Spinner, Tabs, useTheme } from "quoin/react"
import { type ReactNode, useEffect, useState } from "react"
import { CITIES, type Customer, startServer } from "./server.js"

const server = await startServer()
const form = createForm<Customer>({ keepValues: true })
const { TextField, SelectField, MultiSelectField, FieldRows } = fieldsOf(form)

/** The answer for a path. It is undefined while it loads, and an answer for an earlier path is dropped. */
function useFetched<Body>(path: string | undefined): Body | undefined {
  const [answer, setAnswer] = useState<{ path: string; body: Body }>()
  useEffect(() => {
    if (path === undefined) return undefined
    const controller = new AbortController()
    fetch(server + path, controller)
      .then(async (response) => setAnswer({ path, body: (await response.json()) as Body }))
      .catch((error: Error) => controller.signal.aborted || form.setError("", `Could not load: ${error.message}`))
    return () => controller.abort()
  }, [path])
  return answer?.path === path ? answer?.body : undefined
}

function Account(): ReactNode {
  return (
    <>
      <TextField name="name" label="Name" validate={required()} />
      <SelectField name="plan" label="Plan" options={["free", "team", "enterprise"]} validate={required()} />
      <MultiSelectField
        name="products"
        label="Products"
        options={["Hosting", "Backups", "Mail"]}
        expanded={false}
        noWrap
      />
    </>
  )
}

function Address(): ReactNode {
  const country = useFormState(form, () => form.value("address.country"))
  const cities = useFetched<string[]>(country && `/cities?country=${encodeURIComponent(country)}`)
  return (
    <>
      <SelectField name="address.country" label="Country" options={Object.keys(CITIES)} validate={required()} />
      <SelectField
        name="address.city"
        label="City"
        options={cities ?? []}
        emptyText={cities ? undefined : "Loading"}
        validate={required()}
      />
    </>
  )
}

function Contacts(): ReactNode {
  return (
    <FieldRows
      name="contacts"
      validate={[required("Add a contact"), length({ max: 3 })]}
      footer={(list) => <Button onPress={() => form.focus(`contacts.${list.add().index}`)}>Add a contact</Button>}
    >
      {(row, list) => {
        const Contact = fieldsOf(row)
        return (
          <box flexDirection="row" flexWrap="wrap" columnGap={1}>
            <Contact.TextField name="name" label="Role" validate={required()} style={{ width: 18 }} />
            <Contact.TextField name="email" label="Email" validate={[required(), email()]} style={{ width: 34 }} />
            <Button onPress={() => list.remove(row.index)}>Remove</Button>
          </box>
        )
      }}
    </FieldRows>
  )
}

const TABS = [
  { title: "Account", content: <Account /> },
  { title: "Address", content: <Address /> },
  { title: "Contacts", content: <Contacts /> },
]

function Heading({ record }: { record: Customer | undefined }): ReactNode {
  const { colors } = useTheme()
  const isDirty = useFormState(form, () => form.status().dirty)
  if (!record) return <Spinner label="Loading the customer" />
  return (
    <text truncate>
      <b>Customer {record.id}</b>
      <span fg={colors.muted}>{isDirty ? "  unsaved changes" : `  saved, version ${record.version}`}</span>
    </text>
  )
}

function Editor(): ReactNode {
  const loaded = useFetched<Customer>("/customers/7")
  const [saved, setSaved] = useState<Customer>()
  const record = saved ?? loaded

  async function save({ values }: { values: Customer }): Promise<unknown> {
    if (!record) throw new Error("The customer has not loaded yet")
    const response = await fetch(`${server}/customers/${values.id}`, { method: "PUT", body: JSON.stringify(values) })
    // A refusal is `{ issues }` by field name, which is what a form takes.
    return response.ok ? setSaved((await response.json()) as Customer) : response.json()
  }

  return (
    <box paddingX={1} maxWidth={76}>
      <Heading record={record} />
      <Form form={form} values={record} onSubmit={save}>
        <Tabs tabs={TABS} />
        <box flexDirection="row" columnGap={2} paddingLeft={2} marginBottom={1}>
          <SubmitButton>Save</SubmitButton>
          <ResetButton>Undo changes</ResetButton>
        </box>
      </Form>
    </box>
  )
}

await render(<Editor />)
