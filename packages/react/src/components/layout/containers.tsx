import type { BoxRenderable, Length } from "@quoin/core"
import type { ReactNode } from "react"
import type { ElementProps } from "../../jsx.js"

/** A box whose children stand side by side. */
export function Row(props: ElementProps<typeof BoxRenderable>): ReactNode {
  return <box flexDirection="row" {...props} />
}

/** A box whose children stand below each other. */
export function Column(props: ElementProps<typeof BoxRenderable>): ReactNode {
  return <box flexDirection="column" {...props} />
}

export interface PlacedProps extends ElementProps<typeof BoxRenderable> {
  /** Its corner within the canvas, in cells or as a share. */
  x: Length
  y: Length
}

/** Room for `<Placed>` children and windows, which it clips. Without a size it takes the space that is left. */
export function CanvasLayout(props: ElementProps<typeof BoxRenderable>): ReactNode {
  return <box overflow="hidden" flexGrow={(props.width ?? props.height) === undefined ? 1 : 0} {...props} />
}

/** A box at a place of its own. Later ones lie over earlier ones. */
export function Placed({ x, y, ...props }: PlacedProps): ReactNode {
  return <box position="absolute" left={x} top={y} {...props} />
}
