import { useMemo, useState } from "react"

export interface HoverHandle {
  readonly hovered: boolean
  /** Spread these on the element. */
  readonly hoverProps: { onMouseOver(): void; onMouseOut(): void }
}

/** Whether the pointer is over an element, or over anything in it. */
export function useHover(): HoverHandle {
  const [hovered, setHovered] = useState(false)
  const hoverProps = useMemo(() => ({ onMouseOver: () => setHovered(true), onMouseOut: () => setHovered(false) }), [])
  return { hovered, hoverProps }
}
