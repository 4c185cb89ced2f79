import type { BoxRenderable } from "@quoin/core"
import type { ReactNode } from "react"
import type { ElementProps } from "../../jsx.js"

/** A box whose children stand side by side. */
export function Row(props: ElementProps<typeof BoxRenderable>): ReactNode {
  return <box flexDirection="row" {...props} />
}
