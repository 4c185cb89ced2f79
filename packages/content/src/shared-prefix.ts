/** How many code units two texts begin with in common. */
export function sharedPrefix(a: string, b: string): number {
  // Whole slices are compared natively, which is many times faster than a loop over their units.
  let low = 0
  let high = Math.min(a.length, b.length)
  if (a.slice(0, high) === b.slice(0, high)) return high
  while (high - low > 1) {
    const middle = (low + high) >>> 1
    if (a.slice(low, middle) === b.slice(low, middle)) low = middle
    else high = middle
  }
  return low
}
