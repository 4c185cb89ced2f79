/** The words of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown)
}

/** Whatever was thrown, as an `Error`. */
export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown
  // An object may have no `toString`, or one that throws.
  const isPrimitive = Object(thrown) !== thrown
  return new Error(isPrimitive ? String(thrown) : "Something other than an Error was thrown.", { cause: thrown })
}
