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
} from "./engine/state/field.js"
export type {
  FormHandle,
  FormOptions,
  FormStatus,
  FormSummary,
  PendingState,
  SubmitIssues,
  SubmitResult,
} from "./engine/state/form-handle.js"
export type { Issue, ValidatorResult } from "./engine/validation/issue.js"
export {
  email,
  length,
  matchesField,
  oneOf,
  pattern,
  range,
  required,
  url,
} from "./engine/validation/stock-validators.js"
export type { AsyncValidator, Validator } from "./engine/validation/validator.js"
export type { FieldName, FieldValue, FormValues } from "./engine/values/field-name.js"
export {
  CheckboxField,
  type CheckboxFieldProps,
  ConfirmField,
  type ConfirmFieldProps,
} from "./fields/boolean-fields.js"
export { FieldFrame, type FieldFrameProps } from "./fields/field-frame.js"
export type { FieldProps } from "./fields/field-props.js"
export { FieldRows, type FieldRowsProps } from "./fields/field-rows.js"
export { type Fields, fieldsOf } from "./fields/fields-of.js"
export {
  MultiSelectField,
  type MultiSelectFieldProps,
  RadioField,
  type RadioFieldProps,
  SelectField,
  type SelectFieldProps,
} from "./fields/option-fields.js"
export {
  AutocompleteField,
  type AutocompleteFieldProps,
  PasswordField,
  PathField,
  type PathFieldProps,
  TextAreaField,
  type TextAreaFieldProps,
  TextField,
  type TextFieldProps,
} from "./fields/text-fields.js"
export { type FieldView, useField } from "./fields/use-field.js"
export {
  ColorField,
  type ColorFieldProps,
  DateField,
  type DateFieldProps,
  NumberField,
  type NumberFieldProps,
  SliderField,
  type SliderFieldProps,
} from "./fields/value-fields.js"
export { Form, type FormProps } from "./form/form.js"
export { type FormButtonProps, ResetButton, SubmitButton } from "./form/form-buttons.js"
export { type Forms, useForms } from "./form/form-registry.js"
export { useForm, useFormState } from "./form/use-form.js"
export { type AskOptions, ask, CancelledError } from "./wizard/ask.js"
export { createWizard, type WizardBuilder } from "./wizard/definition/create-wizard.js"
export {
  defineWizard,
  type WizardDefinition,
  type WizardResult,
  type WizardStep,
  type WizardSubmitEvent,
} from "./wizard/definition/define-wizard.js"
export type { Answers, Question } from "./wizard/definition/question.js"
export { field } from "./wizard/field.js"
export { type RunWizardOptions, runWizard, type WizardMode } from "./wizard/run-wizard.js"
export { AnswersError } from "./wizard/storage/given-answers.js"
export { Wizard, type WizardProps } from "./wizard/view/wizard.js"
