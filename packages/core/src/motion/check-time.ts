export function checkTime(time: number, name: string): number {
  if (Number.isFinite(time) && time >= 0) return time
  throw new RangeError(`${name} must be 0 or more milliseconds, but got ${time}.`)
}
