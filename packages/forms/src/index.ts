export { type AskOptions, ask, CancelledError } from "./ask.js"
export {
  CheckboxField,
  type CheckboxFieldProps,
  ConfirmField,
  type ConfirmFieldProps,
} from "./components/boolean-fields.js"
export { FieldFrame, type FieldFrameProps } from "./components/field-frame.js"
export type { FieldProps } from "./components/field-props.js"
export { FieldRows, type FieldRowsProps } from "./components/field-rows.js"
export { Form, type FormProps } from "./components/form.js"
export { type FormButtonProps, ResetButton, SubmitButton } from "./components/form-buttons.js"
export {
  MultiSelectField,
  type MultiSelectFieldProps,
  RadioField,
  type RadioFieldProps,
  SelectField,
  type SelectFieldProps,
} from "./components/option-fields.js"
export { SliderField, type SliderFieldProps } from "./components/slider-field.js"
export {
  AutocompleteField,
  type AutocompleteFieldProps,
  PathField,
  type PathFieldProps,
} from "./components/suggesting-fields.js"
export { TextAreaField, type TextAreaFieldProps } from "./components/text-area-field.js"
export { PasswordField, TextField, type TextFieldProps } from "./components/text-field.js"
export {
  ColorField,
  type ColorFieldProps,
  DateField,
  type DateFieldProps,
  NumberField,
  type NumberFieldProps,
} from "./components/typed-fields.js"
export { type FieldView, useField } from "./components/use-field.js"
export { useForm, useFormState } from "./components/use-form.js"
export { type Forms, useForms } from "./components/use-forms.js"
export { Wizard, type WizardProps } from "./components/wizard/wizard.js"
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
export { field } from "./field.js"
export { type RunWizardOptions, runWizard, type WizardMode } from "./run-wizard.js"
export { AnswersError } from "./wizard/answers-error.js"
export { defineWizard, type WizardDefinition, type WizardResult, type WizardStep } from "./wizard/define-wizard.js"
export type { Answers, Question } from "./wizard/question.js"
