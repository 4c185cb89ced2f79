import { type ReactNode, useMemo } from "react"
import type { FieldList, FieldOptions, Row } from "../engine/state/field.js"
import { FieldFrame, type FieldLabels } from "./field-frame.js"
import { FormContext, useFormScope } from "./form-context.js"
import { nameWithin, useMember } from "./use-field.js"

export interface FieldRowsProps<Item> extends FieldOptions<readonly Item[]>, FieldLabels {
  name: string
  /** Draws a row. Its fields are named from the row down, and keep their state when it moves. */
  children: (row: Row<Item>, list: FieldList<Item>) => ReactNode
  /** Stands under the rows: the place for a button that adds one. */
  footer?: ((list: FieldList<Item>) => ReactNode) | undefined
}

function RowScope({ row, children }: { row: Row; children: ReactNode }): ReactNode {
  const outer = useFormScope()
  const scope = useMemo(() => ({ ...outer, owner: row, row }), [outer, row])
  return <FormContext value={scope}>{children}</FormContext>
}

/** Repeatable rows of fields, whose values make an array. Its own validators judge that array. */
export function FieldRows<Item = unknown>({
  name,
  label,
  description,
  pendingLabel,
  style,
  children,
  footer,
  ...options
}: FieldRowsProps<Item>): ReactNode {
  const { owner, row: outerRow } = useFormScope()
  const ownName = nameWithin(outerRow, name)
  // biome-ignore lint/correctness/useExhaustiveDependencies: later options reach the list through `configure`.
  const list = useMemo(
    () => owner.createList(ownName, options as FieldOptions<readonly unknown[]>) as FieldList<Item>,
    [owner, ownName],
  )
  const view = useMember(list, { ...options, label } as typeof options)
  return (
    <FieldFrame plain field={view} label={label} description={description} pendingLabel={pendingLabel} style={style}>
      {view.rows.map((row) => (
        <RowScope key={row.key} row={row as Row}>
          {children(row, list)}
        </RowScope>
      ))}
      {footer?.(list)}
    </FieldFrame>
  )
}
