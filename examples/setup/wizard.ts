import { existsSync } from "node:fs"
import { access } from "node:fs/promises"
import { homedir } from "node:os"
import { delimiter, join, resolve } from "node:path"
import { defineWizard, field, pattern, required } from "quoin/forms"

/** `npm start` changes to the checkout, and tells where the user was. */
const HERE = process.env.INIT_CWD ?? process.cwd()

/** The whole path of one that the user has typed. */
export const locate = (path: string): string => resolve(HERE, path.replace(/^~(?=$|[\\/])/, homedir))

/** The first of `name`, `name-2` and so on that is free. */
function freeFolder(name: string): string {
  let folder = name
  for (let count = 2; existsSync(locate(folder)); count++) folder = `${name}-${count}`
  return folder
}

/** The package managers on this machine. */
async function listManagers(): Promise<string[]> {
  const folders = (process.env.PATH ?? "").split(delimiter)
  const isInstalled = (program: string): Promise<string[]> =>
    Promise.any(folders.map((folder) => access(join(folder, program)))).then(
      () => [program],
      () => [],
    )
  return ["npm", ...(await Promise.all(["pnpm", "yarn", "bun"].map(isInstalled))).flat()]
}

export const wizard = defineWizard({
  id: "quoin-setup",
  title: "Create a Quoin app",
  steps: [
    {
      title: "Project",
      fields: {
        name: field.text({
          label: "Name",
          initialValue: "my-app",
          validate: [required(), pattern(/^[a-z\d][a-z\d-]*$/, "Use lower-case letters, digits and hyphens")],
        }),
        folder: field.path({
          label: "Folder",
          description: "It must not exist yet.",
          cwd: HERE,
          foldersOnly: true,
          initialValue: ({ name }: { name: string }) => freeFolder(name),
          validate: [required(), ({ value }) => value !== "" && existsSync(locate(value)) && "That exists already"],
        }),
      },
    },
    {
      title: "App",
      fields: {
        template: field.select({
          label: "Start from",
          initialValue: "counter",
          options: [
            { value: "counter", label: "A counter", description: "state, keys and a help line" },
            { value: "form", label: "A form", description: "fields with validation" },
          ],
        }),
        inline: field.confirm({ label: "Run under the prompt?", description: "Otherwise it takes the whole window." }),
        accent: field.color({ label: "Accent colour", initialValue: "#8b5cf6", alpha: false }),
      },
    },
    {
      title: "Counter",
      when: ({ template }) => template === "counter",
      fields: { step: field.number({ label: "Count in steps of", initialValue: 1, min: 1, max: 100, integer: true }) },
    },
    {
      title: "Form",
      when: ({ template }) => template === "form",
      fields: {
        fields: field.multiSelect({
          label: "Fields",
          options: ["email", "password", "age", "birthday"],
          initialValue: ["email"],
          validate: required("Choose at least one"),
        }),
      },
    },
    {
      title: "Tools",
      fields: { manager: field.radio({ label: "Package manager", options: listManagers, initialValue: "npm" }) },
    },
  ],
})
