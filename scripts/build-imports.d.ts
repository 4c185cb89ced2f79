// What the plugins in this folder give the sources.

/** The file's text. */
declare module "*?raw" {
  const text: string
  export default text
}

/** The file's bytes, gzipped, in base64. */
declare module "*?gzip" {
  const base64: string
  export default base64
}

/** The module and its imports, as the text of one ES module. */
declare module "*?bundle" {
  const code: string
  export default code
}

/** The exports of a workspace's entry point, to hand on to plugins. Opaque, since its own modules import it. */
declare module "entry:*" {
  const namespace: object
  export default namespace
}

declare module "yoga-layout/sync" {
  export function loadYogaSync(): import("yoga-layout/load").Yoga
}

/** The names by which the package is imported, such as `quoin/forms`. */
declare const ENTRY_POINTS: readonly string[]
