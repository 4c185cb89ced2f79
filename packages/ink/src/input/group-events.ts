import type { InputEvent } from "@quoin/core/internal"

/** Ctrl+C, Backspace and whatever begins with an escape are keys of their own, wherever they stand. */
const STANDS_ALONE = /^[\x03\x08\x1b\x7f]/

const isTyped = (event: InputEvent | undefined): boolean => event?.type === "key" && !STANDS_ALONE.test(event.sequence)

/** Ink hands the characters that came together to a handler in one call. Any other event is a group by itself. */
export function groupEvents(events: readonly InputEvent[]): InputEvent[][] {
  const groups: InputEvent[][] = []
  for (const event of events) {
    const last = groups.at(-1)
    if (last && isTyped(event) && isTyped(last[0])) last.push(event)
    else groups.push([event])
  }
  return groups
}
