import { report } from "./report.js"

/** Reports the milliseconds that something takes at one size and at ten times that, and holds their ratio to a limit. */
export function reportGrowth(
  what: string,
  size: number,
  [small, large]: readonly [number, number],
  limit: number,
): void {
  report(`${what}, at ${size.toLocaleString("en")}`, small * 1000, { unit: " µs" })
  report(`${what}, at ${(size * 10).toLocaleString("en")}`, large * 1000, { unit: " µs" })
  report(`${what}, for ten times as many`, large / small, { unit: "x", limit })
}
