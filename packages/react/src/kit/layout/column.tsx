import type { BoxRenderable } from "@quoin/core"
import type { ReactNode } from "react"
import type { ElementProps } from "../../jsx.js"

/** A box whose children stand below each other. */
export function Column(props: ElementProps<typeof BoxRenderable>): ReactNode {
  return <box flexDirection="column" {...props} />
}
