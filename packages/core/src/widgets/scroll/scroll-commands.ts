import type { CommandTable } from "../../scene/tree/command-table.js"
import type { Orientation } from "./scroll-thumb.js"

/** Rows alone, or both directions. */
export type ScrollAmount = number | { readonly x?: number; readonly y?: number }

/** What the commands need of a scroll box or a bar. Both calls return whether it moved. */
interface Scroller<Amount> {
  scrollTo(position: number): boolean
  scrollBy(distance: Amount, unit?: "cell" | "viewport"): boolean
}

export const SCROLL_COMMANDS: CommandTable<Scroller<ScrollAmount>> = {
  "scroll.up": { title: "scroll up", keys: ["up"], run: (box) => box.scrollBy(-1) },
  "scroll.down": { title: "scroll down", keys: ["down"], run: (box) => box.scrollBy(1) },
  "scroll.left": { title: "scroll left", keys: ["left"], run: (box) => box.scrollBy({ x: -1 }) },
  "scroll.right": { title: "scroll right", keys: ["right"], run: (box) => box.scrollBy({ x: 1 }) },
  "scroll.page-up": { title: "page up", keys: ["pageup"], run: (box) => box.scrollBy(-1, "viewport") },
  "scroll.page-down": { title: "page down", keys: ["pagedown"], run: (box) => box.scrollBy(1, "viewport") },
  "scroll.home": { title: "top", keys: ["home"], run: (box) => box.scrollTo(0) },
  "scroll.end": { title: "bottom", keys: ["end"], run: (box) => box.scrollTo(Number.POSITIVE_INFINITY) },
}

function barCommands(back: string[], forward: string[]): CommandTable<Scroller<number>> {
  return {
    "scroll-bar.back": { title: "scroll back", hint: "scroll", keys: back, run: (bar) => bar.scrollBy(-1) },
    "scroll-bar.forward": { title: "scroll on", hint: "scroll", keys: forward, run: (bar) => bar.scrollBy(1) },
    "scroll-bar.page-back": { title: "page back", keys: ["pageup"], run: (bar) => bar.scrollBy(-1, "viewport") },
    "scroll-bar.page-forward": { title: "page on", keys: ["pagedown"], run: (bar) => bar.scrollBy(1, "viewport") },
    "scroll-bar.start": { title: "start", keys: ["home"], run: (bar) => bar.scrollTo(0) },
    "scroll-bar.end": { title: "end", keys: ["end"], run: (bar) => bar.scrollTo(Number.POSITIVE_INFINITY) },
  }
}

/** A bar takes the arrows along its track. */
export const SCROLL_BAR_COMMANDS: Readonly<Record<Orientation, CommandTable<Scroller<number>>>> = {
  vertical: barCommands(["up", "k"], ["down", "j"]),
  horizontal: barCommands(["left", "h"], ["right", "l"]),
}
