import { Column } from "quoin/react"
import type { ReactNode } from "react"

/** Scrolls in a terminal that is too small for it. */
export function Page({ children }: { children: ReactNode }): ReactNode {
  return (
    <scrollbox flexGrow={1}>
      <Column paddingX={1} paddingTop={1} gap={1}>
        {children}
      </Column>
    </scrollbox>
  )
}
