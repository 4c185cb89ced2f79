export { type SchemaWizardOptions, wizardFromSchema } from "./json-schema/wizard-from-schema.js"
