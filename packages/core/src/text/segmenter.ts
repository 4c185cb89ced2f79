type Segmenter = typeof import("unicode-segmenter/grapheme")

let loaded: Segmenter | undefined

/**
 * The grapheme segmenter. Its tables take milliseconds to unpack, and text without marks or emoji never needs them. The
 * build inlines it, and runs it at this `require`.
 */
export function segmenter(): Segmenter {
  loaded ??= require("unicode-segmenter/grapheme") as Segmenter
  return loaded
}
