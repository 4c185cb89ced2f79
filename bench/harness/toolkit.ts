import type { FC, ReactNode, Ref } from "react"

export interface BoxProps {
  children?: ReactNode
  flexDirection?: "row" | "column"
  flexGrow?: number
  flexBasis?: number
  flexShrink?: number
  columnGap?: number
  paddingLeft?: number
  marginBottom?: number
  width?: number
  height?: number
  overflow?: "hidden"
  position?: "absolute"
  left?: number
  top?: number
}

export interface Scroller {
  scrollBy(rows: number): void
}

/** What the scenes need of a library. Each file in toolkits/ fills it in the way that the library's users would. */
export interface Toolkit {
  readonly Box: FC<BoxProps>
  readonly Text: FC<{ fg?: string; children: string }>
  /** A one-line editor that holds its own value. */
  readonly Field: FC<{ focused: boolean }>
  /** Missing if the library has no scrolling container. */
  readonly ScrollBox?: FC<{
    ref?: Ref<Scroller>
    height: number
    stickyScroll?: boolean
    stickyStart?: "bottom"
    children: ReactNode
  }>
  /** Props that give a box a rounded border. */
  readonly border: object
  /** Props that tint what lies under a box, or cover it if the library cannot blend. */
  readonly tint: object
  useKey(handler: () => void): void
  /** The width of the terminal. */
  useColumns(): number
  mount(app: ReactNode): unknown
}
