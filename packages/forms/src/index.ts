export { createForm } from "./engine/create-form.js"
export type {
  Field,
  FieldList,
  FieldListState,
  FieldOptions,
  FieldState,
  FormMember,
  Row,
  ValidateOn,
} from "./engine/field.js"
export type { FieldName, FieldValue, FormValues } from "./engine/field-name.js"
export type {
  FormHandle,
  FormOptions,
  FormStatus,
  FormSummary,
  PendingState,
  SubmitIssues,
  SubmitResult,
} from "./engine/form-handle.js"
export type { Issue, ValidatorResult } from "./engine/issue.js"
export { email, length, matchesField, oneOf, pattern, range, required, url } from "./engine/stock-validators.js"
export type { AsyncValidator, Validator } from "./engine/validator.js"
