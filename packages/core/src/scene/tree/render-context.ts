import type { Animator } from "../../base/animator.js"
import type { Clock } from "../../base/clock.js"
import type { Capabilities } from "../../cells/capabilities.js"
import type { Damage } from "../../cells/damage.js"
import type { Edges } from "../../layout/layout-style.js"
import type { ResolvedTheme } from "../../theme/theme.js"
import type { Renderable } from "./renderable.js"
import type { NodeTransition, SceneNode } from "./scene-node.js"
import type { Transition } from "./transition-options.js"

/** What an element needs from its surroundings. A renderer is one. */
export interface RenderContext {
  /** @internal */
  readonly scene: SceneHost
  readonly width: number
  readonly height: number
  readonly clock: Clock
  readonly currentFocusedRenderable: Renderable | null
  readonly capabilities: Capabilities
  /** Whether the terminal is dark or light, if that is known. Everything is painted again when it changes. */
  readonly themeMode?: "dark" | "light" | null
  /** Prints an element once, above an inline app. Off screen there is nowhere to. */
  print?(element: Renderable): void
  requestRender(): void
  requestLive(): void
  dropLive(): void
}

/**
 * What elements ask of the scene that they are in. `Scene` is its one implementation. The tree sees only this much of
 * it, and so imports nothing of painting, the focus or motion.
 */
export interface SceneHost {
  readonly root: Renderable
  readonly focus: {
    readonly current: Renderable | null
    allows(element: Renderable): boolean
    trap(node: SceneNode): () => void
    willLose(node: SceneNode, withDescendants?: boolean): void
  }
  readonly animator: Animator
  readonly damage: Damage
  readonly frameCount: number
  /** The theme around the root: that which suits the terminal. */
  readonly outerTheme: ResolvedTheme
  themeChanged(): void
  nextId(): string
  requestFrame(): void
  requestLayout(): void
  layOut(): void
  renderableAt(x: number, y: number): Renderable
  attach(subtree: SceneNode): void
  detach(subtree: SceneNode): void
  damageBox(box: Edges): void
  deferDamage(node: SceneNode): void
  noteResize(node: SceneNode): void
  reveal(node: SceneNode, row?: number): void
  requestFocus(node: SceneNode, reveal: boolean): void
  releaseFocus(node: SceneNode): void
  updateLiveness(node: SceneNode): void
  createTransition(node: SceneNode, options: Transition): NodeTransition
}
