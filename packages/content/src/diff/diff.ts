import {
  type ColorInput,
  type Description,
  parseColor,
  type RenderableOptions,
  type RenderContext,
  type TextStyle,
  type WrapMode,
} from "@quoin/core"
import { COLOR, defineProps, oneOf, type Prop, type PropTable } from "@quoin/core/widget"
import { DocumentRenderable, type LookProps, RESTYLES } from "../document/document.js"
import type { Sections } from "../document/row-index.js"
import { type DiffLayout, DiffSections } from "./diff-sections.js"

interface DiffProps {
  /** What `git diff` or `diff -u` wrote. */
  diff?: string | undefined
  view?: "unified" | "split" | undefined
  /** By default each file's name decides. */
  filetype?: string | undefined
  showLineNumbers?: boolean | undefined
  /** Defaults to `word`. */
  wrapMode?: WrapMode | undefined
  addedBg?: ColorInput | undefined
  removedBg?: ColorInput | undefined
  addedSignColor?: ColorInput | undefined
  removedSignColor?: ColorInput | undefined
}

export interface DiffOptions extends RenderableOptions, LookProps, DiffProps {}

export interface DiffRenderable extends DiffProps {}

/** A patch of any number of files, in one column or side by side. */
export class DiffRenderable extends DocumentRenderable {
  #sections: DiffSections | undefined

  constructor(ctx: RenderContext, options: DiffOptions = {}) {
    super(ctx, options)
    applyProps(this, options)
  }

  /** The signs matter to a listener, so the patch is read as it is. */
  override describe(): Description {
    return { text: this.diff }
  }

  /** @internal The patch is read when it is first needed, so that setting several props reads it once. */
  get sections(): Sections {
    const current = (): DiffSections => {
      const { diff, view, filetype, showLineNumbers, wrapMode } = this as unknown as DiffLayout
      const { unicode } = this.ctx.capabilities
      this.#sections ??= new DiffSections({ diff, view, filetype, showLineNumbers, wrapMode, unicode })
      return this.#sections
    }
    return {
      get count(): number {
        return current().count
      },
      rowsOf: (section, width) => current().rowsOf(section, width),
      sizeOf: (section, width) => current().sizeOf(section, width),
    }
  }

  /** @internal */
  override get styleOverrides(): Record<string, TextStyle> {
    const read = (color: ColorInput | undefined): TextStyle["fg"] => (color ? parseColor(color) : undefined)
    return {
      ...super.styleOverrides,
      "diff.added": { bg: read(this.addedBg) },
      "diff.removed": { bg: read(this.removedBg) },
      "diff.added.sign": { fg: read(this.addedSignColor), bg: read(this.addedBg) },
      "diff.removed.sign": { fg: read(this.removedSignColor), bg: read(this.removedBg) },
    }
  }

  /** @internal */
  reread(): void {
    this.#sections = undefined
    this.changedFrom(0)
  }
}

const REREADS: Prop<DiffRenderable> = { changed: (diff) => diff.reread() }
const TINT = { ...COLOR, ...RESTYLES }

const applyProps = defineProps(DiffRenderable, {
  diff: { ...REREADS, fallback: "", parse: String },
  view: { ...REREADS, fallback: "unified", parse: oneOf("unified", "split") },
  filetype: REREADS,
  showLineNumbers: { ...REREADS, fallback: true },
  wrapMode: { ...REREADS, fallback: "word", parse: oneOf("word", "char", "none") },
  addedBg: TINT,
  removedBg: TINT,
  addedSignColor: TINT,
  removedSignColor: TINT,
} satisfies PropTable<DiffRenderable, DiffProps>)
