/** A line of a server's log. Neighbours differ in most columns, as real ones do. */
export function logLine(index: number): string {
  const number = String(index).padStart(5, "0")
  const account = (Math.imul(index, 2_654_435_761) >>> 0).toString(36)
  const path = `/api/${account}/${"items/".repeat(index % 7)}${(index * 40_503).toString(16)}`
  return `${number} GET ${path} took ${(index * 37) % 997} ms`
}
