/** The glyph of the `index`th cell of a bar that is `length` cells long. Even the shortest bar shows. */
export function cellOfBar(steps: readonly string[], length: number, index: number): string {
  const filled = Math.round((length - index) * steps.length)
  return steps[Math.min(steps.length, index === 0 ? Math.max(1, filled) : filled) - 1] ?? ""
}
