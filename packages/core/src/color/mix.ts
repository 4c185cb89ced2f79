import { RGBA } from "./rgba.js"

/** What can be animated. */
export type Animatable = number | RGBA

/** The value at a share of the way between two of one kind. */
export function mix(from: Animatable, to: Animatable, share: number): Animatable {
  if (share === 0 || share === 1) return share === 0 ? from : to
  if (typeof from === "number" || typeof to === "number") return Number(from) + (Number(to) - Number(from)) * share
  // What the terminal's default looks like depends on where it is used, so there is no way through it.
  if (from.equals(RGBA.default) || to.equals(RGBA.default)) return share < 0.5 ? from : to
  // Transparency has no hue, and must not darken the colour that fades.
  const start = from.a === 0 ? to : from
  const end = to.a === 0 ? from : to
  const between = (a: number, b: number): number => a + (b - a) * share
  return RGBA.fromValues(
    between(start.r, end.r),
    between(start.g, end.g),
    between(start.b, end.b),
    between(from.a, to.a),
  )
}
