/** Why a number in a file may not be the one that its writer meant, if there is a reason. */
export function checkNumeral(source: string, value: number): string | undefined {
  if (/^[+-]?0\d+$/.test(source)) {
    return `${source} could be text, a decimal or an octal number. Put it in quotes, or leave out the first 0.`
  }
  // A bound such as 9223372036854775807 is common in schemas, so whoever takes a value decides on large integers.
  return Number.isFinite(value) ? undefined : `${source} is not a number that JSON can hold.`
}
