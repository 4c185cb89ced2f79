import { existsSync, lstatSync, statSync } from "node:fs"
import { homedir } from "node:os"
import { basename, delimiter, dirname, join, resolve } from "node:path"
import { defineWizard, field, pattern, required, type WizardDefinition } from "@quoin/forms"
import { currentPackageManager, PACKAGE_MANAGERS, type PackageManager } from "../packages.js"
import { DEFAULT_ACCENT, type Project, SHARED_FILES } from "./project-files.js"

const DEFAULT_NAME = "my-app"

/** The whole path of one that the user has typed. */
export const locate = (path: string): string => resolve(path.replace(/^~(?=$|[\\/])/, homedir))

/** Says what keeps these files from being written into a folder, if anything does. */
export function obstacleIn(folder: string, names: readonly string[]): string | undefined {
  for (const file of names.map((name) => join(folder, name))) {
    let path = file
    while (!isTaken(path)) path = dirname(path)
    if (path === file) return `${file} exists already`
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return `${path} is not a folder`
  }
  return undefined
}

/** A link that leads nowhere takes its name too. */
function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path))
  } catch {
    return path === dirname(path)
  }
}

/** The first of `my-app`, `my-app-2` and so on that is free. */
function freeFolder(): string {
  let folder = DEFAULT_NAME
  for (let count = 2; isTaken(folder); count++) folder = `${DEFAULT_NAME}-${count}`
  return folder
}

function nameFor({ folder }: { folder: string }): string {
  const words = basename(locate(folder))
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z\d]+/g)
  return words?.join("-") ?? DEFAULT_NAME
}

function isInstalled(manager: PackageManager): boolean {
  const folders = (process.env.PATH ?? "").split(delimiter)
  return manager === currentPackageManager() || folders.some((folder) => existsSync(join(folder, manager)))
}

export function createSetupWizard(): WizardDefinition<Project> {
  return defineWizard({
    id: "quoin-create",
    title: "Create a Quoin app",
    steps: [
      {
        title: "Project",
        fields: {
          folder: field.path({
            label: "Folder",
            description: "A new one, or one without a project in it.",
            foldersOnly: true,
            initialValue: freeFolder(),
            validate: [required(), ({ value }) => obstacleIn(locate(value), SHARED_FILES)],
          }),
          name: field.text({
            label: "Name",
            initialValue: nameFor,
            validate: [required(), pattern(/^[a-z\d][a-z\d._-]*$/, "Use lower-case letters, digits and hyphens")],
          }),
        },
      },
      {
        title: "App",
        fields: {
          template: field.select({
            label: "Start from",
            initialValue: "app",
            options: [
              { value: "app", label: "A full-screen app", description: "a list, an input and keys" },
              { value: "wizard", label: "A wizard", description: "questions under the prompt" },
              { value: "plugin-host", label: "A plugin host", description: "a slot, and one plugin" },
            ],
          }),
          accent: field.color({ label: "Accent colour", initialValue: DEFAULT_ACCENT, alpha: false }),
        },
      },
      {
        title: "Tools",
        fields: {
          manager: field.radio({
            label: "Package manager",
            options: PACKAGE_MANAGERS.filter(isInstalled),
            initialValue: currentPackageManager(),
          }),
        },
      },
    ],
  })
}
