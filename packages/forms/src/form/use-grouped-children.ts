import { Children, createElement, Fragment, type ReactElement, type ReactNode, useLayoutEffect, useRef } from "react"
import type { FormScope } from "../fields/form-context.js"

const GROUP_SIZE = 128

/**
 * React visits every sibling of a field that renders, and passes a fragment faster than a user of contexts. So each
 * child goes into a fragment, and those into groups. A child keeps its group, since another parent would mount it anew.
 * Only one that is moved among the children of another group has to change, and its fields then hand on their values.
 */
export function useGroupedChildren(children: ReactNode, { leaving }: FormScope): ReactNode {
  const committed = useRef<ReadonlyMap<unknown, number>>(new Map())
  const elements: ReactElement[] = Children.map(children, (child) => createElement(Fragment, null, child)) ?? []
  const known = elements.map(({ key }) => committed.current.get(key))
  const lastKnown = known.findLastIndex((group) => group !== undefined)
  const groups = new Map<number, ReactElement[]>()
  const groupOf = new Map<unknown, number>()
  let current = 0
  let hasMoved = false
  for (const [index, element] of elements.entries()) {
    const [own, next = Number.POSITIVE_INFINITY] = [known[index], known[index + 1]]
    if (own === undefined) current += Number(index > lastKnown && (groups.get(current)?.length ?? 0) >= GROUP_SIZE)
    else if (own < current || (own > next && next >= current)) hasMoved = true
    else current = own
    if (!groups.has(current)) groups.set(current, [])
    groups.get(current)!.push(element)
    groupOf.set(element.key, current)
  }
  leaving.keepsValues = hasMoved
  useLayoutEffect(() => {
    committed.current = groupOf
    leaving.keepsValues = false
  })
  return Array.from(groups, ([key, group]) => createElement(Fragment, { key }, group))
}
