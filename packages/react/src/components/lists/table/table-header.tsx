import { type BoxRenderable, type LayoutStyle, type MouseEvent, TextAttributes } from "@quoin/core"
import { clamp } from "@quoin/core/widget"
import { type ReactNode, useRef, useState } from "react"
import { type CommandsLayer, useCommands } from "../../../keymap/use-bindings.js"
import { useTheme } from "../../../theme/theme-provider.js"
import { COLUMN_GAP, type TableColumn, type TableSort } from "./table-column.js"

interface TableHeaderProps {
  columns: readonly TableColumn<never>[]
  layouts: readonly LayoutStyle[]
  /** The cells before the first column. */
  indent: number
  sort: TableSort | undefined
  focused: boolean
  keys: CommandsLayer
  onSort(sort: TableSort): void
  onResize(title: string, width: number): void
}

/** The titles of a table, with the keys and the mouse that sort and resize its columns. */
export function TableHeader(props: TableHeaderProps): ReactNode {
  const { columns, layouts, indent, sort, focused, keys, onSort, onResize } = props
  const { colors, marks, borderStyle } = useTheme()
  const row = useRef<BoxRenderable>(null)
  const press = useRef({ x: 0, width: 0, hasDragged: false })
  const [chosen, setChosen] = useState(() => columns.findIndex(({ title }) => title === sort?.column))
  const current = clamp(chosen, 0, columns.length - 1)

  const sortBy = ({ title, sortable = true }: TableColumn<never>): void => {
    if (sortable) onSort({ column: title, descending: sort?.column === title && !sort.descending })
  }
  const resizeTo = ({ title, minWidth = 1, maxWidth }: TableColumn<never>, width: number): void =>
    onResize(title, clamp(width, minWidth, maxWidth ?? row.current!.width))
  const resizeBy = (cells: number): void =>
    resizeTo(columns[current]!, row.current!.getChildren()[current]!.width + cells)
  useCommands(
    {
      "table.previous-column": {
        title: "left",
        hint: "column",
        keys: ["left", "h"],
        run: () => setChosen(current - 1),
      },
      "table.next-column": { title: "right", hint: "column", keys: ["right", "l"], run: () => setChosen(current + 1) },
      "table.sort": { title: "sort", keys: ["s"], run: () => sortBy(columns[current]!) },
      "table.narrower": { title: "narrower column", hint: false, keys: ["shift+left"], run: () => resizeBy(-1) },
      "table.wider": { title: "wider column", hint: false, keys: ["shift+right"], run: () => resizeBy(1) },
    },
    { ...keys, enabled: columns.length > 0 },
  )
  const onMouse = (index: number, { type, x, target }: MouseEvent): void => {
    if (type === "down") {
      press.current = { x, width: target.width, hasDragged: false }
      setChosen(index)
    } else if (type === "drag") {
      press.current.hasDragged = true
      resizeTo(columns[index]!, press.current.width + x - press.current.x)
    } else if (type === "click" && !press.current.hasDragged) sortBy(columns[index]!)
  }
  return (
    <box
      paddingLeft={indent}
      paddingRight={1}
      border={["bottom"]}
      borderStyle={borderStyle}
      borderColor={colors.border}
    >
      <box ref={row} aria-role="row" flexDirection="row" columnGap={COLUMN_GAP} height={1} overflow="hidden">
        {columns.map(({ title, align }, index) => {
          const isCurrent = focused && index === current
          const mark = sort?.column === title ? ` ${sort.descending ? marks.down : marks.up}` : ""
          return (
            <text
              key={index}
              {...layouts[index]}
              truncate
              selectable={false}
              textAlign={align}
              fg={isCurrent ? colors.accent : colors.muted}
              attributes={TextAttributes.BOLD | (isCurrent ? TextAttributes.UNDERLINE : 0)}
              onMouse={(event) => onMouse(index, event)}
            >
              {title + mark}
            </text>
          )
        })}
      </box>
    </box>
  )
}
