import {
  type Cancel,
  type Description,
  type OptimizedBuffer,
  Renderable,
  type RenderableOptions,
  type RenderContext,
  type Size,
} from "@quoin/core"
import {
  boxOf,
  contentBoxOf,
  createBuffer,
  defineProps,
  drawPicture,
  HANDLER,
  holdsCells,
  oneOf,
  type PropTable,
  themeOf,
  wrapText,
} from "@quoin/core/widget"
import { type ErrorHandler, reportError } from "../report-error.js"
import { decodeImage } from "./decode-image.js"
import { drawBlocks } from "./draw-blocks.js"
import { checkPixels, type Pixels, resample } from "./pixels.js"

interface ImageProps {
  /** The path of a PNG or JPEG file, its bytes, or pixels. */
  source?: string | Uint8Array | Pixels | undefined
  /** Shows until the picture does, and if it cannot. Screen readers get it too. */
  alt?: string | undefined
  /** `blocks` keeps to half blocks even where the terminal can show pictures. */
  protocol?: "auto" | "blocks" | undefined
  /** Is told why the picture cannot be shown. Without this, the reason goes to the console. */
  onError?: ErrorHandler | undefined
}

export interface ImageOptions extends RenderableOptions, ImageProps {}

/** The height of a cell, in widths. */
const CELL_ASPECT = 2

export interface ImageRenderable extends ImageProps {}

/** A picture, as large as fits its box with its proportions kept. */
export class ImageRenderable extends Renderable {
  #pixels: Pixels | undefined
  #picture:
    | { readonly cells: OptimizedBuffer; readonly isForTerminal: boolean; readonly release: Cancel | undefined }
    | undefined

  constructor(ctx: RenderContext, options: ImageOptions = {}) {
    super(ctx, options)
    applyProps(this, options)
  }

  override describe(): Description {
    return { text: this.alt }
  }

  override measure(maxWidth: number): Size {
    const pixels = this.#pixels
    if (!pixels) {
      const lines = wrapText(this.alt ?? "", Math.max(1, maxWidth), "word")
      return { width: Math.max(...lines.map(({ width }) => width)), height: lines.length }
    }
    const { width, height } = boxOf(this).style
    if (typeof height === "number") return fit(pixels, maxWidth, height)
    const isSized = width !== undefined && width !== "auto" && Number.isFinite(maxWidth)
    return fit(pixels, isSized ? maxWidth : Math.min(maxWidth, pixels.width), Number.POSITIVE_INFINITY)
  }

  override renderSelf(buffer: OptimizedBuffer): void {
    const { x, y, width, height } = contentBoxOf(this)
    const { alt = "", ctx } = this
    if (!this.#pixels) {
      for (const [row, { start, end }] of wrapText(alt, Math.max(1, width), "word").entries())
        buffer.drawText(alt.slice(start, end), x, y + row, themeOf(this).colors.muted)
      return
    }
    const pixels = this.#pixels
    const size = fit(pixels, width, height)
    // Placeholders mean nothing to another back end.
    const isForTerminal = holdsCells(buffer) && this.protocol !== "blocks"
    const old = this.#picture
    if (old?.cells.width !== size.width || old.cells.height !== size.height || old.isForTerminal !== isForTerminal) {
      const cells = createBuffer(size.width, size.height)
      const release = isForTerminal ? drawPicture(ctx, cells, (maxWidth) => shrink(pixels, maxWidth)) : undefined
      if (!release) drawBlocks(cells, pixels, ctx.capabilities, ctx.themeMode === "light")
      if (old && !holdsCells(buffer)) {
        buffer.drawFrameBuffer(x, y, cells)
        return
      }
      this.#dropPicture()
      this.#picture = { cells, isForTerminal, release }
    }
    buffer.drawFrameBuffer(x, y, this.#picture!.cells)
  }

  override destroy(): void {
    this.#dropPicture()
    super.destroy()
  }

  /** @internal */
  async load(source: ImageProps["source"]): Promise<void> {
    const isCurrent = (): boolean => this.source === source && !this.isDestroyed
    this.#show(undefined)
    try {
      const pixels = typeof source === "string" || source instanceof Uint8Array ? await decodeImage(source) : source
      if (pixels) checkPixels(pixels)
      if (isCurrent()) this.#show(pixels)
    } catch (error) {
      // The handler may be among the props that are still to be assigned.
      await Promise.resolve()
      if (isCurrent()) reportError(error, this.onError)
    }
  }

  #show(pixels: Pixels | undefined): void {
    this.#pixels = pixels
    this.#dropPicture()
    this.requestLayout()
  }

  #dropPicture(): void {
    this.#picture?.release?.()
    this.#picture = undefined
  }
}

function shrink(pixels: Pixels, maxWidth: number): Pixels {
  const scale = Math.min(1, maxWidth / pixels.width)
  return resample(pixels, Math.ceil(pixels.width * scale), Math.ceil(pixels.height * scale))
}

function fit({ width, height }: Pixels, columns: number, rows: number): Size {
  const scale = Math.min(columns / width, (rows * CELL_ASPECT) / height)
  return {
    width: Math.max(1, Math.round(width * scale)),
    height: Math.max(1, Math.round((height * scale) / CELL_ASPECT)),
  }
}

const applyProps = defineProps(ImageRenderable, {
  source: { changed: (image, source: ImageProps["source"]) => void image.load(source) },
  alt: { changed: (image) => image.requestLayout() },
  protocol: { fallback: "auto", parse: oneOf("auto", "blocks") },
  onError: HANDLER,
} satisfies PropTable<ImageRenderable, ImageProps>)
