// Usage: wizard DRAFT_FILE
import { defineWizard, field, required, runWizard } from "quoin/forms"

const setup = defineWizard({
  id: "setup",
  steps: [
    {
      title: "Project",
      fields: { name: field.text({ label: "Name", validate: required() }), db: field.confirm({ label: "Database?" }) },
    },
    {
      when: (values) => values.db,
      fields: {
        "pg.port": field.number({ label: "Port", initialValue: 5432 }),
        extras: field.multiSelect({ label: "Extras", options: async () => ["cache", "queue"] }),
        hosts: field.list({ label: "Hosts", item: { address: field.text(), since: field.date() } }),
      },
    },
  ],
})

console.log(JSON.stringify(await runWizard(setup, { draftFile: process.argv[2] })))
