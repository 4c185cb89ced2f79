import { createRequire } from "node:module"

type Segmenter = typeof import("unicode-segmenter/grapheme")

let loaded: Segmenter | undefined

/** The grapheme segmenter. Its tables take milliseconds to unpack, and text without marks or emoji never needs them. */
export function segmenter(): Segmenter {
  loaded ??= createRequire(import.meta.url)("unicode-segmenter/grapheme") as Segmenter
  return loaded
}
