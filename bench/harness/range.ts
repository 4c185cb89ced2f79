/** The integers from 0 up to, but without, `length`. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index)
}
