import { CheckboxField, TextField, url } from "quoin/forms"
import type { WorkbenchPlugin } from "../contract.js"

export default {
  id: "proxy",
  slots: {
    settings: () => (
      <>
        <TextField name="proxy.url" label="Proxy" description="The proxy plugin adds this field." validate={url()} />
        <CheckboxField name="proxy.local" label="Use it for local addresses too" />
      </>
    ),
  },
} satisfies WorkbenchPlugin
