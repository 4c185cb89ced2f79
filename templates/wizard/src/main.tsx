import { runWizard } from "quoin/forms"
import { setup } from "./setup.js"

const result = await runWizard(setup, {
  // Keeps the answers so far, should the wizard be interrupted or restarted.
  draftFile: ".setup-draft.json",
  // Without a terminal, a JSON or YAML file can give the answers.
  answersFile: process.argv[2],
  theme: { colors: { accent: "#8b5cf6" } },
})

if (result.status === "submitted") console.log(JSON.stringify(result.values))
else process.exitCode = 130
