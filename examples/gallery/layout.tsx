import { Collapsible, Row, useHover, useTheme } from "quoin/react"
import type { ReactNode } from "react"
import { Page } from "./page.js"

function Cell({ label, ...size }: { label: string; width?: number | "25%"; flexGrow?: number }): ReactNode {
  const { colors } = useTheme()
  const { hovered, hoverProps } = useHover()
  return (
    <box alignItems="center" backgroundColor={hovered ? colors.highlight : undefined} {...size} {...hoverProps}>
      <text>{hovered ? <u>{label}</u> : label}</text>
    </box>
  )
}

export function Layout(): ReactNode {
  const { colors, borderStyle } = useTheme()
  return (
    <Page>
      <Row borderBetween borderStyle={borderStyle} borderColor={colors.border}>
        <Cell label="fit" />
        <Cell label="fixed" width={9} />
        <Cell label="25%" width="25%" />
        <Cell label="grow" flexGrow={1} />
      </Row>
      <box>
        <Collapsible title="Borders between children" initialOpen>
          The lines above belong to the row, so they join its frame.
        </Collapsible>
        <Collapsible title="Hover">Each cell above knows when the pointer is over it.</Collapsible>
      </box>
    </Page>
  )
}
