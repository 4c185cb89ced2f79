import type { RenderContext } from "@quoin/core"
import { Damage, describeTree, nodeOf, Painter } from "@quoin/core/internal"
import { FrameCanvas } from "../frame/frame-canvas.js"
import { BoxElement, type BoxElementOptions } from "./box-element.js"

/** New items. Each batch is a new object, so that React hands it to the element. */
interface Batch {
  /** The elements that are printed at the end of the commit. */
  readonly queue: Set<StaticElement>
}

/** Stands behind `<Static>`. It is laid out with the app, as in Ink, but shows only when it is printed. */
export class StaticElement extends BoxElement {
  constructor(ctx: RenderContext, options: BoxElementOptions & { batch: Batch | undefined }) {
    super(ctx, options)
    nodeOf(this).opacity = 0
    this.batch = options.batch
  }

  set batch(batch: Batch | undefined) {
    batch?.queue.add(this)
  }

  /** The lines of the items that it holds now. */
  transcribe(inWords: boolean): string {
    const node = nodeOf(this)
    if (!node.isShown) return ""
    node.opacity = 1
    try {
      const text = inWords ? describeTree(node) : this.#paint()
      return text === undefined || (inWords && text === "") ? "" : `${text}\n`
    } finally {
      node.opacity = 0
    }
  }

  #paint(): string | undefined {
    const node = nodeOf(this)
    const { marginBottom, marginY, margin } = node.style
    node.scene?.layOut()
    const height = node.offsetY + node.height + (Number(marginBottom ?? marginY ?? margin) || 0)
    if (height <= 0) return undefined
    const canvas = new FrameCanvas(Math.max(0, node.offsetX + node.extent.right), Math.round(height))
    const damage = new Damage(canvas.width, canvas.height)
    damage.addAll()
    new Painter(canvas, damage, 0).paintLayer(node, 1)
    return canvas.toText(node.offsetX + node.width)
  }
}
