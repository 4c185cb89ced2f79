import type { ReadingIssue } from "@quoin/core"
import { isEmpty } from "../engine/stock-validators.js"
import type { FieldSnapshot } from "../engine/validator.js"

/**
 * Puts a control's own rules before a field's validators. The control refuses what is typed against them, but not an
 * initial value, nor one that code has set.
 */
export function withCheck<Props extends { readonly validate?: unknown }>(
  props: Props,
  check: (value: unknown) => ReadingIssue | undefined,
): Props {
  const validator = ({ value }: FieldSnapshot): ReadingIssue | undefined => (isEmpty(value) ? undefined : check(value))
  return { ...props, validate: [validator, props.validate].flat() }
}
