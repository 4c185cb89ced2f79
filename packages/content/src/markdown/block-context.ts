import type { InlineContext } from "./inline-pieces.js"

/** What a block takes over from the blocks around it. */
export interface BlockContext extends InlineContext {
  readonly unicode: boolean
  /** Its place in the document, which stays the same while it grows. */
  readonly path: string
  /** How many lists it is in. */
  readonly listDepth: number
}
