/** Prints a figure, and fails the process if it is over its limit. */
export function report(what: string, value: number, { unit = "", limit }: { unit?: string; limit?: number }): void {
  const figure = `${Number(value.toFixed(2))}${unit}`.padStart(12)
  const holds = limit === undefined || value <= limit
  const verdict = limit === undefined ? "" : `${holds ? "within" : "OVER"} ${limit}${unit}`
  console.log(`  ${what.padEnd(64)}${figure}  ${verdict}`.trimEnd())
  if (!holds) process.exitCode = 1
}
