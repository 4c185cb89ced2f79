/** A library on a runtime. */
export interface Contender {
  /** A file in toolkits/. */
  readonly toolkit: string
  readonly runtime: "node" | "bun"
  /** The `product` has to beat each `peer`. The others are shown for scale, and the `floor` draws no screen. */
  readonly role: "product" | "peer" | "extra" | "floor"
  /** The toolkit whose very program it runs. */
  readonly replaces?: string
}

export const CONTENDERS: readonly Contender[] = [
  { toolkit: "quoin", runtime: "node", role: "product" },
  { toolkit: "quoin", runtime: "bun", role: "extra" },
  { toolkit: "opentui", runtime: "bun", role: "peer" },
  { toolkit: "ink", runtime: "node", role: "peer" },
  { toolkit: "quoin-ink", runtime: "node", role: "extra", replaces: "ink" },
  { toolkit: "floor", runtime: "node", role: "floor" },
]

export function nameOf({ toolkit, runtime }: Contender): string {
  return `${toolkit}@${runtime}`
}
