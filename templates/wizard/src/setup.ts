import { defineWizard, field, required } from "quoin/forms"

export const setup = defineWizard({
  id: "setup",
  title: "Set up a service",
  steps: [
    {
      title: "Service",
      fields: {
        name: field.text({ label: "Name", validate: required() }),
        database: field.confirm({ label: "Does it need a database?" }),
      },
    },
    {
      title: "Database",
      when: (values) => values.database,
      fields: { port: field.number({ label: "Port", initialValue: 5432, min: 1, max: 65535, integer: true }) },
    },
  ],
})
