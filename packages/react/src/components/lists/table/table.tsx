import { type MouseEvent, stringWidth } from "@quoin/core"
import { type Key, type ReactNode, useCallback, useMemo, useState } from "react"
import { useFocus } from "../../../hooks/use-focus.js"
import { useCommands } from "../../../keymap/use-bindings.js"
import { useTheme } from "../../../theme/theme-provider.js"
import type { OuterProps } from "../../props.js"
import { useKeyedCursor } from "../virtual/use-keyed-cursor.js"
import { VirtualList } from "../virtual/virtual-list.js"
import { COLUMN_GAP, contentOf, layoutOf, sortItems, type TableColumn, type TableSort } from "./table-column.js"
import { TableHeader } from "./table-header.js"

export interface TableProps<Item, Id extends Key = Key> extends OuterProps {
  /** Keep the identity of this and of `columns` from render to render, and they are not sorted again. */
  rows: readonly Item[]
  columns: readonly TableColumn<Item>[]
  /** Tells rows apart, so that the cursor and the selection stay on theirs. */
  rowKey(item: Item): Id
  initialSort?: TableSort | undefined
  onSortChange?: ((sort: TableSort) => void) | undefined
  /** The keys of the chosen rows. Gives each row a check box. */
  selected?: readonly Id[] | undefined
  onSelectedChange?: ((selected: Id[]) => void) | undefined
  /** Called at first, and whenever another row comes under the cursor. Without rows, it gets `undefined`. */
  onCursorChange?: ((item: Item | undefined) => void) | undefined
  /** Called on Enter, or on a click on the row that has the cursor. */
  onActivate?: ((item: Item) => void) | undefined
  emptyText?: string | undefined
  autoFocus?: boolean | undefined
}

/** Rows under titles that sort and resize their columns. Only the rows in view are rendered. */
export function Table<Item, Id extends Key = Key>(props: TableProps<Item, Id>): ReactNode {
  const { rows, columns, rowKey, initialSort, onSortChange, selected, onSelectedChange, ...rest } = props
  const { onCursorChange, onActivate, emptyText = "No rows", autoFocus, ...outer } = rest
  const { colors, marks } = useTheme()
  const { ref, elementRef: targetRef, focused, focus } = useFocus({ within: true })
  const [sort, setSort] = useState(() => {
    if (!initialSort || columns.some(({ title }) => title === initialSort.column)) return initialSort
    throw new RangeError(`The table cannot be sorted by "${initialSort.column}": no column has that title.`)
  })
  const [widths, setWidths] = useState<ReadonlyMap<string, number>>(() => new Map())
  const sortValue = columns.find(({ title }) => title === sort?.column)?.value
  const items = useMemo(
    () => (sortValue ? sortItems(rows, sortValue, sort?.descending) : rows),
    [rows, sortValue, sort],
  )
  const layouts = useMemo(
    () =>
      columns.map((column) => {
        const width = widths.get(column.title)
        return layoutOf(width === undefined ? column : { ...column, width, grow: 0 }, rows)
      }),
    [columns, rows, widths],
  )
  const [cursor, moveTo] = useKeyedCursor(items, rowKey, (item) => onCursorChange?.(item))
  const chosen = useMemo(() => selected && new Set(selected), [selected])

  const toggle = useCallback(
    (key: Id): void => {
      const next = new Set(chosen)
      if (!next.delete(key)) next.add(key)
      onSelectedChange?.([...next])
    },
    [chosen, onSelectedChange],
  )
  const selectRange = (added: readonly number[], removed: readonly number[]): void => {
    const next = new Set([...(selected ?? []), ...added.map((index) => rowKey(items[index]!))])
    for (const index of removed) next.delete(rowKey(items[index]!))
    onSelectedChange?.([...next])
  }
  const toggleAll = (): void => {
    const keys = items.map((item) => rowKey(item))
    const all = new Set([...(selected ?? []), ...keys])
    if (all.size === chosen?.size) for (const key of keys) all.delete(key)
    onSelectedChange?.([...all])
  }
  useCommands(
    {
      "table.toggle": { title: "select", keys: ["space"], run: () => toggle(rowKey(items[cursor]!)) },
      "table.toggle-all": { title: "select all or none", hint: false, keys: ["ctrl+a"], run: toggleAll },
    },
    { targetRef, enabled: chosen !== undefined && items.length > 0 },
  )

  const renderRow = useCallback(
    (index: number): ReactNode => {
      const item = items[index]!
      const checked = chosen?.has(rowKey(item))
      const onCheck = (event: MouseEvent): void => {
        event.stopPropagation()
        toggle(rowKey(item))
      }
      return (
        <box aria-role="row" aria-state={{ checked }} flexDirection="row" columnGap={1} height={1} overflow="hidden">
          {chosen && (
            <text aria-hidden flexShrink={0} fg={checked ? colors.success : colors.muted} onClick={onCheck}>
              {checked ? marks.checked : marks.unchecked}
            </text>
          )}
          <box flexDirection="row" columnGap={COLUMN_GAP} flexBasis={0} flexGrow={1}>
            {columns.map((column, at) => (
              <text key={at} {...layouts[at]} truncate textAlign={column.align} fg={colors.text}>
                {contentOf(column, item)}
              </text>
            ))}
          </box>
        </box>
      )
    },
    [items, columns, layouts, chosen, rowKey, toggle, colors, marks],
  )
  return (
    <box
      ref={ref}
      aria-role="table"
      flexGrow={outer.height === undefined ? 1 : 0}
      overflow="hidden"
      onMouseDown={focused ? undefined : focus}
      {...outer}
    >
      <TableHeader
        columns={columns}
        layouts={layouts}
        indent={stringWidth(marks.pointer) + 1 + (chosen ? stringWidth(marks.checked) + 1 : 0)}
        sort={sort}
        focused={focused}
        keys={{ targetRef }}
        onSort={(next) => {
          setSort(next)
          onSortChange?.(next)
        }}
        onResize={(title, width) => setWidths(new Map(widths).set(title, width))}
      />
      <VirtualList
        aria-role="table"
        count={items.length}
        renderRow={renderRow}
        cursor={cursor}
        labelOf={(index) => String(columns[0]?.value(items[index]!) ?? "")}
        onRangeSelect={chosen && selectRange}
        emptyText={emptyText}
        autoFocus={autoFocus}
        onCursorChange={moveTo}
        onActivate={onActivate && ((index) => onActivate(items[index]!))}
      />
    </box>
  )
}
