import type { ReactNode } from "react"
import { DropdownSelect } from "./dropdown-select.js"
import { ExpandedSelect } from "./expanded-select.js"
import type { SelectProps } from "./select-props.js"

/** One of many options, from a list that typing filters. */
export function Select<Value = string>({ expanded, noWrap, ...props }: SelectProps<Value>): ReactNode {
  return expanded ? <ExpandedSelect {...props} /> : <DropdownSelect {...props} noWrap={noWrap} />
}
