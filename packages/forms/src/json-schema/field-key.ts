// A property may have any name, but in a field's name a dot nests and a number makes an array. Drafts hold these keys.

/** The field of an editor for the whole document. No property's key looks like it. */
export const DOCUMENT_KEY = "%document"

export function toFieldKey(property: string): string {
  const escaped = property.replace(/[%.?]/g, (character) => `%${character.charCodeAt(0).toString(16)}`)
  return /^(\d*|__proto__|\$schema)$/.test(escaped) ? `${escaped}%` : escaped
}

/** The question whether an optional object is wanted at all. */
export function toGateKey(property: string): string {
  return `${toFieldKey(property)}?`
}

/** The field of an editor for one property. */
export function toEditorKey(property: string): string {
  return `${toFieldKey(property)}%edit`
}

export function isEditorKey(key: string): boolean {
  return key === DOCUMENT_KEY || key.endsWith("%edit")
}

export function toProperty(key: string): string {
  return key.replace(/(%edit|[%?])$/, "").replace(/%(25|2e|3f)/g, decodeURIComponent)
}
