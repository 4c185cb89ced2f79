import type { RenderContext } from "./tree/render-context.js"
import type { Renderable } from "./tree/renderable.js"
import type { SceneNode } from "./tree/scene-node.js"
import { nextNode } from "./tree/tree-order.js"

/** Something to print above an inline app. Whoever asks keeps showing it until `done`, so that it is never nowhere. */
export interface PrintJob {
  /** Called once, when its turn has come. */
  take(): Renderable | undefined
  done(): void
}

const queues = new WeakMap<RenderContext, PrintQueue>()

/** The one queue of a renderer. */
export function printQueueOf(ctx: RenderContext): PrintQueue {
  if (!queues.has(ctx)) queues.set(ctx, new PrintQueue(ctx))
  return queues.get(ctx)!
}

/** Prints in order. What has been printed cannot change, so an element that still waits for its colours holds up the rest. */
export class PrintQueue {
  readonly #ctx: RenderContext
  readonly #jobs: PrintJob[] = []
  #taken: { readonly element: Renderable | undefined; isWaiting: boolean } | undefined

  /** @internal */
  constructor(ctx: RenderContext) {
    this.#ctx = ctx
  }

  /** The job runs in a microtask, or at an earlier {@link flush}. */
  add(job: PrintJob): void {
    this.#jobs.push(job)
    queueMicrotask(() => this.flush())
  }

  /** Prints all that is ready. A `due` job, and all before it, are printed as they are. */
  flush(due?: PrintJob): void {
    for (let job = this.#jobs[0]; job; job = this.#jobs[0]) {
      this.#taken ??= this.#take(job)
      const { element, isWaiting } = this.#taken
      if (isWaiting && !(due && this.#jobs.includes(due))) return
      this.#jobs.shift()
      this.#taken = undefined
      if (element && !element.isDestroyed) this.#ctx.print?.(element)
      job.done()
    }
  }

  #take(job: PrintJob): { element: Renderable | undefined; isWaiting: boolean } {
    const element = job.take()
    const pending = element ? finishAll(element.sceneNode) : []
    const taken = { element, isWaiting: pending.length > 0 }
    if (taken.isWaiting) {
      void Promise.allSettled(pending).then(() => {
        taken.isWaiting = false
        this.flush()
      })
    }
    return taken
  }
}

function finishAll(top: SceneNode): Promise<unknown>[] {
  const pending: Promise<unknown>[] = []
  for (let node: SceneNode | undefined = top; node; node = nextNode(node, top)) {
    const promise = node.owner.finishDrawing?.()
    if (promise) pending.push(promise)
  }
  return pending
}
