// The wizard that is run, once the given answers are known.
import { isRecord } from "@quoin/core/internal"
import type { StandardSchemaV1 } from "@standard-schema/spec"
import { type Path, pick } from "../engine/values/path.js"
import type { PreparedWizard, WizardDefinition, WizardOutline } from "../wizard/definition/define-wizard.js"
import { dialogQuestion } from "../wizard/definition/dialog.js"
import type { Question, Questions } from "../wizard/definition/question.js"
import type { Defaults } from "./defaults.js"
import { DocumentEditor, type EditorOptions } from "./document-editor.js"
import { DOCUMENT_KEY, isEditorKey } from "./field-key.js"
import type { GivenDocument } from "./given-document.js"
import { merged } from "./json-value.js"
import { type ObjectOutline, outlineOf, toFieldPath, toValue, toValues } from "./outline.js"
import { describeProblem, isUnknownName, type Problem } from "./problems.js"
import type { Shape } from "./shape.js"
import { stepsFor } from "./steps-for.js"
import { upgradeDraft } from "./upgrade-draft.js"
import { soleVariant } from "./variants.js"

export interface Context {
  readonly root: Shape
  readonly given: GivenDocument
  readonly defaults: Defaults
  readonly label: string
  readonly requiredOnly: boolean
  /** Given names that are refused although the schema allows them. */
  readonly slips: readonly Problem[]
}

/** One way to ask for a document. */
interface Layout extends Pick<WizardDefinition, "steps"> {
  readonly answers: object
  toDocument(values: unknown): unknown
  fieldOf(path: Path): { keys: string[]; inner: Path }
}

/** Enough for every field of a small schema. An editor finds the rest itself. */
const MAX_ISSUES = 100

function problemsOf(root: Shape, document: unknown): readonly Problem[] {
  return document === undefined ? [{ path: [], keyword: "required", message: "Required" }] : root.problems(document)
}

function standardSchema(validate: (values: unknown) => StandardSchemaV1.Result<unknown>): StandardSchemaV1 {
  return { "~standard": { version: 1, vendor: "quoin", validate } }
}

export function unattended({ root, given, defaults, slips }: Context, heading: WizardOutline): PreparedWizard {
  const document = defaults.complete(root, given.value)
  const problems = [...slips, ...problemsOf(root, document)]
  if (problems.length > 0) throw given.errorFor(problems, document)
  const schema = standardSchema(() => ({ value: given.hasDocument ? document : inSchemaOrder(root, document) }))
  return { definition: { ...heading, steps: [], schema }, answers: {} }
}

export function attended(context: Context, heading: WizardOutline): PreparedWizard {
  const { root, given, defaults, slips } = context
  const outline = outlineOf(root, given.value, defaults, context.requiredOnly)
  const layout = outline ? asSteps(context, outline) : asEditor(context)
  // Nobody should answer every question only to hear of something that no answer can mend.
  const refused = (given.value === undefined ? [] : root.problems(given.value)).filter(
    (problem) => isUnknownName(problem) && !layout.fieldOf(problem.path).keys.some(isEditorKey),
  )
  if (slips.length + refused.length > 0) throw given.errorFor([...slips, ...refused])

  const questions: Questions = Object.assign({}, ...layout.steps.map(({ fields }) => fields))
  const ownKeys = new Set(Object.keys(questions).map((name) => name.split(".")[0]))
  let last: { document: unknown; problems: readonly Problem[] } | undefined
  const schema = standardSchema((values) => {
    // The steps that an app has added answer further properties.
    const added = Object.entries(values as object).filter(([key]) => !ownKeys.has(key))
    const asked = merged(layout.toDocument(values), added.length > 0 ? Object.fromEntries(added) : undefined)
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
  return {
    definition: { ...heading, steps: layout.steps, schema },
    answers: layout.answers,
    upgradeDraft: (content) => upgradeDraft(content, questions),
    explain: () => (last?.problems.length ? given.errorFor(last.problems, last.document) : undefined),
  }
}

function editor(options: EditorOptions): Question {
  return dialogQuestion(options.label, () => new DocumentEditor(options))
}

function asSteps({ root, given, defaults, requiredOnly }: Context, outline: ObjectOutline): Layout {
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
