export interface WizardInputs {
  /** Answers by field name, nested or with dots. Text such as `"5432"` or `"yes"` is read as a person's would be. */
  readonly answers?: object | undefined
  /** A JSON or YAML file of more answers. Those of `answers` win. */
  readonly answersFile?: string | undefined
  /** Where progress is saved, to be offered again after a crash or a cancel. A submit removes the file. */
  readonly draftFile?: string | undefined
}
