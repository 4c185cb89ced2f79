// A property may have any name, but in a field's name a dot nests and a number makes an array.

export function toFieldKey(property: string): string {
  const escaped = property.replace(/[%.?]/g, (character) => `%${character.charCodeAt(0).toString(16)}`)
  return /^(\d*|__proto__|\$schema)$/.test(escaped) ? `${escaped}%` : escaped
}

/** The question whether an optional object is wanted at all. */
export function toGateKey(property: string): string {
  return `${toFieldKey(property)}?`
}

export function toPropertyPath(fieldName: string): string[] {
  return fieldName.split(".").map((key) => decodeURIComponent(key.replace(/[%?]$/, "")))
}
