/** Letters that no scene uses, so that one in the output means that its step has been painted. */
export const MARKERS = "αβγδεζηθ"

export function markerOf(step: number): string {
  return MARKERS.charAt(step % MARKERS.length)
}
