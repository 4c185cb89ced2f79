import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { Judge } from "./compile-schema.js"
import { toDocument } from "./documents.js"
import { toFieldKey } from "./field-key.js"
import type { ObjectShape, Shape } from "./shape.js"

/** The wizard's schema: it makes the document from the values, and sends each complaint about that to its field. */
export function toStandardSchema(root: ObjectShape, judge: Judge, kept: unknown): StandardSchemaV1 {
  const validate = (values: unknown): StandardSchemaV1.Result<unknown> => {
    const value = toDocument(root, values, kept)
    const issues = judge(value).map(({ path, message }) => ({ path: toFieldPath(root, path), message }))
    return issues.length > 0 ? { issues } : { value }
  }
  return { "~standard": { version: 1, vendor: "quoin", validate } }
}

function toFieldPath(shape: Shape | undefined, [key, ...rest]: readonly string[]): string[] {
  if (key === undefined) return []
  if (shape?.kind === "array") return [key, ...toFieldPath(shape.item, rest)]
  return [toFieldKey(key), ...toFieldPath(shape?.kind === "object" ? shape.properties.get(key) : undefined, rest)]
}
