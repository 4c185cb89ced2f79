import type { Motion } from "../../base/animator.js"
import { curveOf } from "../../base/easing.js"
import { runCallback } from "../../base/error-sink.js"
import { type Animatable, mix } from "../../color/mix.js"
import { RGBA } from "../../color/rgba.js"
import type { NodeTransition, SceneNode } from "../tree/scene-node.js"
import { readState, type Transition, type TransitionProperty } from "../tree/transition-options.js"
import { nextNode } from "../tree/tree-order.js"

const GROUPS: Readonly<Record<string, TransitionProperty>> = {
  x: "position",
  y: "position",
  translateX: "position",
  translateY: "position",
  width: "size",
  height: "size",
  opacity: "opacity",
}
const EXIT_Z_INDEX = { below: Number.MIN_SAFE_INTEGER, above: Number.MAX_SAFE_INTEGER }

const isSide = (name: string): name is "width" | "height" => name === "width" || name === "height"

/**
 * Carries out an element's `transition` prop.
 * The layout always has the final boxes, so a transition lays nothing out: only what is shown lags behind.
 */
export class ElementTransition implements NodeTransition, Motion {
  options: Transition
  readonly belongsToElement = true
  isExiting = false
  readonly #node: SceneNode
  readonly #tweens = new RunningTweens()
  /** The size that the layout has given it. */
  readonly #size: { width: number; height: number }
  /** How often the scene had been painted when it joined. What has not been seen yet has nowhere to glide from. */
  #joinedAt = -1
  /** An element that has been hidden from the start has had no box, however long it has been there. */
  #hasBox: boolean
  #isShowing = false

  constructor(node: SceneNode, options: Transition) {
    this.#node = node
    this.options = options
    this.#size = { width: node.width, height: node.height }
    this.#hasBox = node.wasLaidOut && node.isShown
  }

  get ignoresMouse(): boolean {
    return this.isExiting || (this.options.mouse === "ignore" && (this.#tweens.has("x") || this.#tweens.has("y")))
  }

  joined(isAlone: boolean): void {
    this.#joinedAt = this.#node.scene!.frameCount
    if (this.isExiting) return
    this.finish()
    if (!this.#mayMove || !(isAlone || (this.options.entersWithParent ?? true))) return
    for (const [name, value] of readState(this.options.enter)) {
      this.#animate(name, value, this.#shown(name))
      this.#show(name, value)
    }
  }

  takeProp(name: string, value: unknown): boolean {
    if (this.#isShowing || isSide(name)) return false
    const isColor =
      value instanceof RGBA || (value === undefined && Reflect.get(this.#node.owner, name) instanceof RGBA)
    if (!isColor && !GROUPS[name]) return false
    const to = (value ?? (isColor ? undefined : Number(name === "opacity"))) as Animatable | undefined
    return this.#aim(name, to)
  }

  takeBox(left: number, top: number, width: number, height: number, covered: boolean): boolean {
    const node = this.#node
    if (this.isExiting) return covered || node.isDamagePending
    if (!this.#hasBox) this.#joinedAt = node.scene!.frameCount
    this.#hasBox = true
    const lag = { x: node.left - left, y: node.top - top }
    const size = { width, height }
    for (const side of ["width", "height"] as const) {
      const isLagging = size[side] === this.#size[side] ? this.#tweens.has(side) : this.#aim(side, size[side])
      this.#size[side] = size[side]
      if (isLagging) size[side] = node[side]
    }
    const coveredBelow = node.showBox(left, top, size.width, size.height, covered)
    this.#clip()
    if (node.isFloating || !this.#animates("position")) return coveredBelow
    for (const axis of ["x", "y"] as const) {
      if (lag[axis] === 0) continue
      const from = Number(this.#shown(axis)) + lag[axis]
      this.#animate(axis, from, 0)
      this.#show(axis, from)
    }
    return coveredBelow
  }

  exit(): boolean {
    if (this.isExiting) return true
    const node = this.#node
    const { exit, exitOrder = "below" } = this.options
    if (!exit || !this.#mayMove || !this.#wasSeen || !node.isShown) return false
    this.isExiting = true
    for (let inner: SceneNode | undefined = node; inner; inner = nextNode(inner, node)) inner.owner.focusable = false
    // It gives up its room, and keeps its size for the sake of what it holds.
    if (!node.isFloating) Object.assign(node.owner, { position: "absolute", ...this.#size })
    if (!node.isFloating && exitOrder !== "natural") node.owner.zIndex = EXIT_Z_INDEX[exitOrder]
    for (const [name, value] of readState(exit)) this.#animate(name, this.#shown(name) ?? absent(name), value)
    node.scene!.animator.start(this)
    return true
  }

  advance(deltaTime: number): boolean {
    const hasMoved = runCallback(this.#node.errorOwner, "render", () => {
      this.#tweens.advance(deltaTime, this.options, (name, value) => this.#show(name, value))
      return true
    })
    if (!hasMoved) this.#tweens.clear()
    this.#clip()
    if (this.#tweens.size > 0) return true
    if (this.isExiting) this.#node.owner.destroyRecursively()
    return false
  }

  finish(): void {
    this.advance(Number.POSITIVE_INFINITY)
  }

  get #mayMove(): boolean {
    return this.#node.scene?.animator.isReduced === false
  }

  get #wasSeen(): boolean {
    return this.#node.scene!.frameCount > this.#joinedAt
  }

  #animates(group: TransitionProperty): boolean {
    return this.#mayMove && this.#wasSeen && (this.options.properties?.includes(group) ?? true)
  }

  /** Sends a value somewhere new, from where it is now. Returns false if it should jump there. */
  #aim(name: string, to: Animatable | undefined): boolean {
    const running = this.#tweens.get(name)
    const from = this.#shown(name) ?? absent(name)
    if (running && isSame(running.to, to)) return true
    if (running && this.#mayMove && !this.#wasSeen) running.to = to
    else if (this.#animates(GROUPS[name] ?? "colors") && !isSame(from, to)) this.#animate(name, from, to)
    else this.#tweens.delete(name)
    return this.#tweens.has(name)
  }

  #animate(name: string, from: Animatable, to: Animatable | undefined): void {
    this.#tweens.set(name, { from, to, elapsed: 0 })
    this.#node.scene?.animator.start(this)
  }

  #shown(name: string): Animatable | undefined {
    const node = this.#node
    if (name === "x" || name === "y") return name === "x" ? node.shiftX : node.shiftY
    return isSide(name) ? node[name] : Reflect.get(node.owner, name)
  }

  #show(name: string, value: Animatable | undefined): void {
    const node = this.#node
    if (name === "x" || name === "y") node.shift(name, Math.round(Number(value)))
    else if (isSide(name)) {
      const size = { width: node.width, height: node.height, [name]: Math.max(0, Math.round(Number(value))) }
      node.showBox(node.left, node.localTop, size.width, size.height, false)
    } else {
      this.#isShowing = true
      Reflect.set(node.owner, name, value)
      this.#isShowing = false
    }
  }

  /** Its children are laid out for the final size, and must not stick out meanwhile. */
  #clip(): void {
    this.#node.confine(this.#tweens.has("width") || this.#tweens.has("height"))
  }
}

function isSame(a: Animatable | undefined, b: Animatable | undefined): boolean {
  return a === b || (a instanceof RGBA && b instanceof RGBA && a.equals(b))
}

interface RunningTween {
  readonly from: Animatable
  /** Undefined for a colour that is being taken away. */
  to: Animatable | undefined
  elapsed: number
}

const DEFAULT_DURATION = 200

function progressOf(
  { handler, duration = DEFAULT_DURATION, ease = "outCubic" }: Transition,
  elapsed: number,
): number | "done" {
  if (!Number.isFinite(elapsed)) return "done"
  if (!handler) return elapsed >= duration ? "done" : curveOf(ease)(elapsed / duration)
  const { progress, done } = handler(elapsed)
  return done ? "done" : progress
}

/** The values of one element that are on their way, each with a clock of its own. */
class RunningTweens extends Map<string, RunningTween> {
  /** Moves each on and shows it. Those that have arrived are dropped. */
  advance(
    deltaTime: number,
    transition: Transition,
    show: (name: string, value: Animatable | undefined) => void,
  ): void {
    for (const [name, tween] of this) {
      tween.elapsed += deltaTime
      const progress = progressOf(transition, tween.elapsed)
      if (progress === "done") this.delete(name)
      show(name, progress === "done" ? tween.to : mix(tween.from, tween.to ?? absent(name), progress))
    }
  }
}

/** What a colour that is not set looks like: no fill, or the terminal's own ink. */
function absent(name: string): RGBA {
  return /^bg$|[bB]ackground/.test(name) ? RGBA.transparent : RGBA.default
}
