/** All that the names which begin with `start` have in common, if that is more than `start`. */
export function completeName(start: string, names: readonly string[]): string | undefined {
  // A name that is whole may be just what the user means.
  if (start === "" || names.includes(start)) return undefined
  const [first = "", ...others] = names.filter((name) => name.startsWith(start))
  let common = ""
  for (const character of first) {
    if (!others.every((name) => name.startsWith(character, common.length))) break
    common += character
  }
  return common.length > start.length ? common : undefined
}
