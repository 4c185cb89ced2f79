import { report } from "./report.js"

/** Reports the milliseconds that something takes at one size and at a multiple of it, and holds their ratio to a limit. */
export function reportGrowth(
  what: string,
  size: number,
  [small, large]: readonly [number, number],
  limit: number,
  factor = 10,
): void {
  report(`${what}, at ${size.toLocaleString("en")}`, small * 1000, { unit: " µs" })
  report(`${what}, at ${(size * factor).toLocaleString("en")}`, large * 1000, { unit: " µs" })
  report(`${what}, for ${factor.toLocaleString("en")} times as many`, large / small, { unit: "x", limit })
}
