// The ranges of package.json. Registering cannot wait for a library to load, and every app would pay to parse one.

const VERSION = /^v?(\d+|[x*])(?:\.(\d+|[x*]))?(?:\.(\d+|[x*]))?(?:-[\w.-]+)?(?:\+[\w.-]+)?$/i

/** Whether a version is in a range such as `^2.1`, `>=1 <3` or `1.x || 2 - 4`. A pre-release counts as its release. */
export function satisfies(version: string, range: string): boolean {
  const parts = partsOf(version)
  const alternatives = range.split("||").map((alternative) =>
    alternative
      .replace(/(\S+) +- +(\S+)/, ">=$1 <=$2")
      .replace(/([<>=^~]) +/g, "$1")
      .split(" ")
      .filter(Boolean)
      .map((comparator) => meets(parts, comparator)),
  )
  return alternatives.some((results) => results.every(Boolean))
}

/** The numbers of a version, up to its first wildcard. Throws if it is none. */
export function partsOf(version: string): number[] {
  const match = VERSION.exec(version)
  if (!match) throw new TypeError(`${JSON.stringify(version)} is not a version, as "2.1.0" is.`)
  const parts = [...match.slice(1).map(Number), Number.NaN]
  return parts.slice(0, parts.findIndex(Number.isNaN))
}

function meets(version: readonly number[], comparator: string): boolean {
  const operator = /^(?:[<>]=?|[=^~])?/.exec(comparator)![0]
  const bound = partsOf(comparator.slice(operator.length))
  const differences = bound.map((part, index) => (version[index] ?? 0) - part)
  const difference = differences.find(Boolean) ?? 0
  const keeps = (count: number): boolean => difference >= 0 && !differences.slice(0, count).some(Boolean)
  if (operator === "^") return keeps(bound.findIndex(Boolean) + 1 || bound.length)
  if (operator === "~") return keeps(2)
  return difference === 0 ? operator !== "<" && operator !== ">" : operator.startsWith(difference < 0 ? "<" : ">")
}
