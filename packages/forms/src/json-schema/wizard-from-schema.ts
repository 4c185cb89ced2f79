import { basename } from "node:path"
import type { PreparedWizard, WizardDefinition } from "../wizard/definition/define-wizard.js"
import { bundleSchema } from "./bundle.js"
import { Defaults } from "./defaults.js"
import { GivenDocument } from "./given-document.js"
import { attended, type Context, unattended } from "./prepare.js"
import { isUnknownName, type Problem } from "./problems.js"
import { Shape } from "./shape.js"
import { Validator } from "./validator.js"

export interface SchemaWizardOptions {
  /** Asks only what is required. */
  readonly requiredOnly?: boolean | undefined
  /** Refuses every given name that the schema does not list. */
  readonly strict?: boolean | undefined
  /** JSON or YAML files of given answers. Of two, the later wins. */
  readonly answersFiles?: readonly string[] | undefined
  /** Given answers as text, by names with dots: `{ "db.port": "5432" }`. These win over all others. */
  readonly set?: Readonly<Record<string, string>> | undefined
  /** Hears of a name that the schema does not list, and of a default or a pattern that cannot be used. */
  readonly onWarning?: ((message: string) => void) | undefined
}

/**
 * Makes a wizard of a JSON Schema, or of the path of one. Its result is a document that passes the schema. A schema that
 * cannot be used rejects with a `FileError`.
 */
export async function wizardFromSchema<Document = unknown>(
  schema: string | object | boolean,
  options: SchemaWizardOptions = {},
): Promise<WizardDefinition<Document>> {
  const told = new Set<string>()
  const warn = (message: string): void =>
    void (told.has(message) || (told.add(message) && options.onWarning?.(message)))
  const bundle = await bundleSchema(schema, warn)
  const root = Shape.rootOf(new Validator(bundle))
  const title = root.get("title")
  const name = typeof schema === "string" ? basename(schema) : ""
  const ownTitle = typeof bundle.root === "object" ? bundle.root.title : undefined
  const heading = { id: (bundle.id ?? ownTitle ?? name) || "schema", title }
  const label = name.replace(/(\.schema)?\.(json|ya?ml)$/, "") || "Document"
  const base = { root, label, defaults: new Defaults(warn), requiredOnly: options.requiredOnly === true }

  let blank: WizardDefinition<unknown> | undefined
  const withoutAnswers = (): WizardDefinition<unknown> => {
    blank ??= attended({ ...base, given: new GivenDocument(root), slips: [] }, heading).definition
    return blank
  }
  const wizard: WizardDefinition<unknown> = {
    ...heading,
    get steps() {
      return withoutAnswers().steps
    },
    get schema() {
      return withoutAnswers().schema
    },
    async prepare(inputs, isUnattended): Promise<PreparedWizard> {
      // An app that has changed the steps gets what it has written.
      if (this !== wizard && this.steps !== wizard.steps) return { ...inputs, definition: this }
      const given = new GivenDocument(root)
      for (const file of [options.answersFiles ?? [], inputs.answersFile ?? []].flat()) await given.addFile(file)
      if (inputs.answers !== undefined) given.add(inputs.answers)
      for (const [name, text] of Object.entries(options.set ?? {})) given.addSetting(name, text)
      given.interpret()
      const context: Context = { ...base, given, slips: findSlips(root, given, options.strict === true, warn) }
      const { id, title, review } = this
      return (isUnattended ? unattended : attended)(context, { id, title, review })
    },
  }
  return wizard as WizardDefinition<Document>
}

/** Of the given names that the schema allows but does not list, returns those that are errors and warns of the rest. */
function findSlips(root: Shape, given: GivenDocument, isStrict: boolean, warn: (message: string) => void): Problem[] {
  const unlisted = given.unlisted()
  if (unlisted.length === 0) return []
  const slips = unlisted.filter(({ path }) => isStrict || given.isSetting(path))
  const refused = new Set(
    [...slips, ...root.problems(given.value).filter(isUnknownName)].map(({ path }) => path.join(".")),
  )
  for (const { place, name, message } of given.describe(unlisted.filter(({ path }) => !refused.has(path.join(".")))))
    warn([place, name, message].filter(Boolean).join(": "))
  return slips
}
