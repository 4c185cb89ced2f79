import { firstIndex } from "../base/first-index.js"

/** A function that gives the line, counted from 1, of an offset in a text. */
export function lineFinder(text: string): (offset: number) => number {
  let breaks: number[] | undefined
  return (offset) => {
    breaks ??= Array.from(text.matchAll(/\r\n?|\n/g), ({ index }) => index)
    const known = breaks
    return firstIndex(known.length, (index) => known[index]! >= offset) + 1
  }
}
