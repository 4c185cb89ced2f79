/** Maps the share of the time that has passed to the share of the way. It may overshoot. */
type Curve = (time: number) => number

/** Arcs that lose three quarters of their height each time, played backwards. */
function bounce(time: number): number {
  for (let height = 1, span = 4 / 11, peak = 1; ; peak -= span * 1.5, span /= 2, height /= 4) {
    if (time >= peak - span || height < 0.02) return Math.max(0, height * (1 - ((time - peak) / span) ** 2))
  }
}

/** Each starts gently. The `out` and `inOut` forms are mirror images. */
const SHAPES = {
  Quad: (time) => time ** 2,
  Cubic: (time) => time ** 3,
  Sine: (time) => 1 - Math.cos((time * Math.PI) / 2),
  Expo: (time) => (2 ** (10 * time) - 1) / 1023,
  Circ: (time) => 1 - Math.sqrt(1 - time ** 2),
  Back: (time) => time ** 2 * (2.7 * time - 1.7),
  Elastic: (time) => ((2 ** (10 * time) - 1) / 1023) * Math.cos((1 - time) * 6.5 * Math.PI),
  Bounce: bounce,
} satisfies Record<string, Curve>

/** A curve by name, such as `outCubic`, or a function from the share of the time to the share of the way. */
export type Easing = "linear" | `${"in" | "out" | "inOut"}${keyof typeof SHAPES}` | Curve

const NAME = /^(inOut|in|out)(\w+)$/

export function curveOf(easing: Easing): Curve {
  if (typeof easing === "function") return easing
  if (easing === "linear") return (time) => time
  const [, form, name = ""] = NAME.exec(easing) ?? []
  if (!Object.hasOwn(SHAPES, name)) {
    const shapes = Object.keys(SHAPES).join(", ")
    throw new TypeError(`${JSON.stringify(easing)} is not an easing. Use "linear", or in, out or inOut with ${shapes}.`)
  }
  const shape: Curve = SHAPES[name as keyof typeof SHAPES]
  if (form === "in") return shape
  if (form === "out") return (time) => 1 - shape(1 - time)
  return (time) => (time < 0.5 ? shape(2 * time) / 2 : 1 - shape(2 - 2 * time) / 2)
}
