import { basename } from "node:path"
import { isRecord } from "@quoin/core/internal"
import type { StandardSchemaV1 } from "@standard-schema/spec"
import { type Path, pick } from "../engine/values/path.js"
import type { PreparedWizard, WizardDefinition } from "../wizard/definition/define-wizard.js"
import { dialogQuestion } from "../wizard/definition/dialog.js"
import { bundleSchema } from "./bundle.js"
import { Defaults } from "./defaults.js"
import { DocumentEditor, type EditorOptions } from "./document-editor.js"
import { DOCUMENT_KEY } from "./field-key.js"
import { GivenDocument } from "./given-document.js"
import { type Outline, outlineOf, toFieldPath, toValue, toValues } from "./outline.js"
import { describeProblem, type Problem } from "./problems.js"
import { Shape } from "./shape.js"
import { stepsFor } from "./steps-for.js"
import { upgradeDraft } from "./upgrade-draft.js"
import { Validator } from "./validator.js"
import { soleVariant } from "./variants.js"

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
  const defaults = new Defaults(warn)

  const prepare: NonNullable<WizardDefinition["prepare"]> = async ({ answers, answersFile }, isUnattended) => {
    const given = new GivenDocument(root)
    const files = [...(options.answersFiles ?? []), ...(answersFile === undefined ? [] : [answersFile])]
    for (const file of files) await given.addFile(file)
    if (answers !== undefined) given.add(answers)
    for (const [name, text] of Object.entries(options.set ?? {})) given.addSetting(name, text)
    given.interpret()

    const unlisted = given.unlisted()
    const slips = unlisted.filter(({ path }) => options.strict || given.isSetting(path))
    const judged = given.value === undefined ? [] : root.problems(given.value)
    const refused = new Set([...slips, ...judged.filter(isUnknownName)].map(({ path }) => path.join(".")))
    for (const line of given.describe(unlisted.filter(({ path }) => !refused.has(path.join(".")))))
      warn([line.place, line.name, line.message].filter(Boolean).join(": "))

    const context = { root, given, defaults, label, requiredOnly: options.requiredOnly === true }
    if (isUnattended) return unattended(context, slips, heading)
    // Nobody should answer every question only to hear of something that no answer can mend.
    const outline = outlineOf(root, given.value, defaults, context.requiredOnly)
    const hopeless = [
      ...slips,
      ...(outline ? judged.filter((one) => isUnknownName(one) && !hasEditor(outline, one.path)) : []),
    ]
    if (hopeless.length > 0) throw given.errorFor(hopeless)
    return attended(context, outline ? asSteps(context, outline) : asEditor(context), heading)
  }
  return { ...heading, steps: [], prepare } as WizardDefinition<Document>
}

interface Context {
  readonly root: Shape
  readonly given: GivenDocument
  readonly defaults: Defaults
  readonly label: string
  readonly requiredOnly: boolean
}

/** One way to ask for a document. */
interface Layout extends Pick<WizardDefinition, "steps"> {
  readonly answers: object
  toDocument(values: unknown): unknown
  fieldOf(path: Path): { keys: string[]; inner: Path }
}

type Heading = Pick<WizardDefinition, "id" | "title">

const isUnknownName = ({ keyword }: Problem): boolean => keyword === "additionalProperties"

function hasEditor(outline: Outline, path: Path): boolean {
  return toFieldPath(outline, path).keys.at(-1)?.endsWith("%edit") === true
}

function problemsOf(root: Shape, document: unknown): Problem[] {
  return document === undefined ? [{ path: [], keyword: "required", message: "Required" }] : root.problems(document)
}

function standardSchema(validate: (values: unknown) => StandardSchemaV1.Result<unknown>): StandardSchemaV1 {
  return { "~standard": { version: 1, vendor: "quoin", validate } }
}

function unattended({ root, given, defaults }: Context, slips: readonly Problem[], heading: Heading): PreparedWizard {
  const document = defaults.complete(root, given.value)
  const problems = [...slips, ...problemsOf(root, document)]
  if (problems.length > 0) throw given.errorFor(problems, document)
  const schema = standardSchema(() => ({ value: given.hasDocument ? document : inSchemaOrder(root, document) }))
  return { definition: { ...heading, steps: [], schema }, answers: {} }
}

function attended({ root, given, defaults }: Context, layout: Layout, heading: Heading): PreparedWizard {
  let last: { document: unknown; problems: readonly Problem[] } | undefined
  const schema = standardSchema((values) => {
    const asked = layout.toDocument(values)
    const document = asked !== undefined && root.accepts(asked) ? asked : defaults.withRequired(root, asked)
    const problems = problemsOf(root, document)
    last = { document, problems }
    const issues = problems.slice(0, MAX_ISSUES).map((problem) => {
      const { keys, inner } = layout.fieldOf(problem.path)
      // A field shows its own value.
      const hidesValue = inner.length === 0 || root.at(document, problem.path).isSecret
      return { path: keys, message: [inner.join("."), describeProblem(problem, hidesValue)].filter(Boolean).join(": ") }
    })
    return issues.length > 0 ? { issues } : { value: given.hasDocument ? document : inSchemaOrder(root, document) }
  })
  const names = new Set(layout.steps.flatMap(({ fields }) => Object.keys(fields)))
  return {
    definition: { ...heading, steps: layout.steps, schema },
    answers: layout.answers,
    upgradeDraft: (content) => upgradeDraft(content, names),
    explain: () => (last?.problems.length ? given.errorFor(last.problems, last.document) : undefined),
  }
}

/** Enough for every field of a small schema. An editor finds the rest itself. */
const MAX_ISSUES = 100

function editor(options: EditorOptions): ReturnType<typeof dialogQuestion> {
  return dialogQuestion(options.label, () => new DocumentEditor(options))
}

function asSteps(
  { root, given, defaults, requiredOnly }: Context,
  outline: Extract<Outline, { kind: "object" }>,
): Layout {
  const unasked = defaults.complete(root, given.value)
  return {
    steps: stepsFor(outline, ({ shape, label, isRequired, given: own, initial, path }) => {
      const value = own === undefined ? initial : pick(unasked, path)
      return editor({ shape, label, isRequired, value, requiredOnly, defaults })
    }),
    answers: toValues(outline, given.value ?? {}) as object,
    toDocument: (values) => toValue(outline, values, unasked),
    fieldOf: (path) => toFieldPath(outline, path),
  }
}

/** A configuration that is being edited gains no defaults, as its owner has left them out. */
function asEditor({ root, given, defaults, label, requiredOnly }: Context): Layout {
  const start = given.value ?? (soleVariant(root)?.kind === "object" ? (defaults.of(root, "") ?? {}) : given.value)
  const value = given.hasDocument || start === undefined ? start : defaults.withOptional(root, start)
  const isComplete = requiredOnly && value !== undefined && root.accepts(value)
  const question = editor({ shape: root, label, isRequired: true, value, requiredOnly, defaults })
  return {
    steps: [{ fields: { [DOCUMENT_KEY]: question } }],
    answers: isComplete ? { [DOCUMENT_KEY]: true } : {},
    toDocument: (values) => pick(values, [DOCUMENT_KEY]),
    fieldOf: (inner) => ({ keys: [DOCUMENT_KEY], inner }),
  }
}

/** A document that nobody has put in an order gets that of its schema. */
function inSchemaOrder(shape: Shape, value: unknown): unknown {
  if (!isRecord(value)) return value
  const object = shape.resolve(value)
  const names = [...new Set([...object.names, ...Object.keys(value)])].filter((name) => Object.hasOwn(value, name))
  return Object.fromEntries(names.map((name) => [name, inSchemaOrder(object.property(name), value[name])]))
}
