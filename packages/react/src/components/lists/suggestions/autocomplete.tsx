import type { Option } from "@quoin/core"
import { readOption, watchCallback } from "@quoin/core/internal"
import { type ReactNode, useContext, useMemo } from "react"
import { ErrorOwnerContext } from "../../../reconciler/inherited.js"
import { useDropdown } from "../../overlays/popup.js"
import { FuzzySearch } from "../options/fuzzy-search.js"
import { rowsOf } from "../options/rows.js"
import { SuggestingInput, type SuggestionProps } from "./suggesting-input.js"
import { useSource } from "./use-source.js"

/** Finds suggestions for a text. The signal is aborted once they are no longer wanted. */
export type SuggestionSource = (query: string, signal: AbortSignal) => readonly Option[] | Promise<readonly Option[]>

export interface AutocompleteProps extends SuggestionProps {
  /** Searched by a fuzzy match. Taking one puts its value in the text. */
  options?: readonly Option[] | undefined
  /** Used in place of `options`. What it finds shows in its own order. */
  source?: SuggestionSource | undefined
  /** The pause in typing before `source` is asked. Defaults to 150. */
  sourceDelayMs?: number | undefined
  /** Shows when nothing is found. By default nothing does. */
  emptyText?: string | undefined
}

const NO_OPTIONS: readonly Option[] = []

/** Data from elsewhere may be malformed. That has to fail the search, and not later the app. */
function checkOptions(options: readonly Option[] | undefined): readonly Option[] {
  if (!Array.isArray(options)) throw new TypeError("The source must give an array of options.")
  for (const option of options) {
    const entry = readOption<unknown>(option)
    if (entry.kind === "choice" && typeof entry.value !== "string")
      throw new TypeError(`The value of the suggestion "${entry.label}" must be a string.`)
  }
  return options
}

/** Free text, with suggestions. */
export function Autocomplete({
  options = NO_OPTIONS,
  source,
  sourceDelayMs = 150,
  ...input
}: AutocompleteProps): ReactNode {
  const dropdown = useDropdown()
  const query = dropdown.isOpen ? input.value : undefined
  const owner = useContext(ErrorOwnerContext)
  const { result, failure } = useSource(
    async (text: string, signal) => checkOptions(await watchCallback(owner, () => source?.(text, signal), signal)),
    source && query,
    sourceDelayMs,
  )
  const offered = source ? (result ?? NO_OPTIONS) : options
  const search = useMemo(() => new FuzzySearch(rowsOf(offered)), [offered])
  const isFound = source !== undefined
  const found = useMemo(
    () => (isFound ? search.mark(query ?? "") : search.filter(query ?? "")),
    [search, query, isFound],
  )
  const isLoading = isFound && result === undefined
  return <SuggestingInput {...input} dropdown={dropdown} suggestions={found} isLoading={isLoading} failure={failure} />
}
