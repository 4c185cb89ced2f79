import { Box, type BoxProps, Newline, Spacer, Static, Text, type TextProps, Transform } from "ink"
import { createElement, type ReactNode } from "react"

const WORDS = [
  "a",
  "to",
  "the",
  "quoin",
  "terminal",
  "well-kept",
  "unbreakablestretch",
  "漢字",
  "日本語のテキスト",
  "👍",
  "👩‍💻",
  "ne\u0301",
  "x\ny",
  "",
  " ",
  "a\tb",
]
const STYLED_WORDS = [
  "\x1b[1;4mloud\x1b[0m",
  "\x1b[32mgreen words\x1b[39m",
  "\x1b]8;;https://example.com\x07a link\x1b]8;;\x07",
  "\x1b[2Jwiped",
]
const COLORS = ["red", "blue", "gray", "greenBright", "#ff8800", "rgb(10, 120, 200)", "ansi256(99)"]
const PLACES = ["flex-start", "center", "flex-end"]
const TRANSFORMS = [
  (line: string) => `\x1b[35m${line}\x1b[39m`,
  (line: string) => line.replaceAll("t", "T"),
  (line: string, index: number) => `${index}>${line}`,
]

/** For each prop: how often it is set, and to what. */
type Odds<Props> = { readonly [Name in keyof Props]?: readonly [chance: number, ...values: unknown[]] }

const BOX: Odds<BoxProps> = {
  flexDirection: [0.6, "column", "column", "column", "row-reverse", "column-reverse"],
  width: [0.3, 6, 9, 14, 20, "50%", "100%"],
  height: [0.1, 2, 4, 7],
  minWidth: [0.05, 5, 12],
  maxWidth: [0.05, 8, 15],
  minHeight: [0.05, 3],
  flexGrow: [0.15, 1, 2],
  flexShrink: [0.15, 0, 2],
  flexBasis: [0.05, 4, "40%"],
  flexWrap: [0.1, "wrap", "wrap-reverse"],
  alignItems: [0.15, ...PLACES],
  alignSelf: [0.1, ...PLACES],
  alignContent: [0.05, ...PLACES, "stretch"],
  justifyContent: [0.2, ...PLACES, "space-between", "space-around", "space-evenly"],
  gap: [0.1, 1],
  columnGap: [0.05, 2],
  padding: [0.08, 1],
  paddingX: [0.1, 1, 2],
  paddingTop: [0.05, 1],
  margin: [0.05, 1],
  marginLeft: [0.1, 1, 3, -1],
  marginBottom: [0.05, 1],
  position: [0.06, "absolute", "static"],
  left: [0.05, 2],
  top: [0.05, 1],
  display: [0.02, "none"],
  overflow: [0.06, "hidden"],
  overflowX: [0.03, "hidden"],
  overflowY: [0.03, "hidden"],
  contentOffsetX: [0.03, 1, 2],
  contentOffsetY: [0.03, 1],
  backgroundColor: [0.15, ...COLORS],
  borderStyle: [0.3, "single", "double", "round", "bold", "singleDouble", "doubleSingle", "classic", "arrow"],
  borderColor: [0.3, ...COLORS],
  borderLeftColor: [0.1, ...COLORS],
  borderDimColor: [0.1, true],
  borderBackgroundColor: [0.1, ...COLORS],
  borderTop: [0.1, false],
  borderRight: [0.1, false],
  "aria-role": [0.2, "list", "listitem", "checkbox"],
  "aria-state": [0.1, { checked: true }, { selected: true, busy: false, required: true }],
  "aria-label": [0.05, "a label"],
  "aria-hidden": [0.03, true],
}

const TEXT: Odds<TextProps> = {
  color: [0.35, ...COLORS],
  backgroundColor: [0.15, ...COLORS],
  bold: [0.2, true],
  dimColor: [0.15, true],
  italic: [0.1, true],
  underline: [0.1, true],
  strikethrough: [0.05, true],
  inverse: [0.05, true],
  wrap: [0.3, "hard", "truncate", "truncate-start", "truncate-middle", "truncate-end"],
  "aria-label": [0.05, "spoken"],
  "aria-hidden": [0.03, true],
}

/** Keeps clear of two differences that docs/from-ink.md lists: an attribute within itself, and nested bold with dim. */
function withoutRepeats(own: TextProps, outer: TextProps | undefined): TextProps {
  if (!outer) return own
  const hasIntensity = outer.bold || outer.dimColor
  const repeats = (name: string): boolean =>
    outer[name as keyof TextProps] === true ||
    (name === "bold" && !!hasIntensity) ||
    (name === "dimColor" && !!(hasIntensity || own.bold))
  return Object.fromEntries(Object.entries(own).filter(([name]) => !repeats(name)))
}

/** The same tree for the same seed, in any process. */
export function randomTree(seed: number, mayPrint = true): ReactNode {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  const random = (): number => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
  const pick = <Item,>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)]!
  const some = <Item,>(most: number, make: () => Item): Item[] =>
    Array.from({ length: 1 + Math.floor(random() * most) }, make)
  const props = <Props,>(odds: Odds<Props>): Props =>
    Object.fromEntries(
      Object.entries(odds as Record<string, [number, ...unknown[]]>).flatMap(([name, [chance, ...values]]) =>
        random() < chance ? [[name, pick(values)]] : [],
      ),
    ) as Props

  const words = (held: TextProps): string => {
    const styled = held.bold || held.dimColor || held.underline ? STYLED_WORDS.slice(1) : STYLED_WORDS
    return some(4, () => pick(random() < 0.08 ? styled : WORDS)).join(" ")
  }
  const text = (depth: number, outer: TextProps | undefined, isClipped: boolean): ReactNode => {
    const isTransform = random() < 0.1
    const own = isTransform ? {} : withoutRepeats(props(TEXT), outer)
    const held = { ...outer, ...own }
    const children = some(3, () =>
      random() < 0.05 ? <Newline /> : depth > 0 && random() < 0.3 ? text(depth - 1, held, isClipped) : words(held),
    )
    // Only the last transform changes the width, which Ink's documentation forbids, and which it clips in its own way.
    const transform = pick(isClipped ? TRANSFORMS.slice(0, -1) : TRANSFORMS)
    return isTransform ? createElement(Transform, { transform }, ...children) : createElement(Text, own, ...children)
  }
  const box = (depth: number, inClip = false): ReactNode => {
    const own = props(BOX)
    const isClipped = inClip || Boolean(own.overflow ?? own.overflowX ?? own.overflowY)
    const child = (): ReactNode =>
      random() < 0.05 ? (
        <Spacer />
      ) : depth > 0 && random() < 0.45 ? (
        box(depth - 1, isClipped)
      ) : (
        text(2, undefined, isClipped)
      )
    return createElement(Box, own, ...some(3, child))
  }

  if (random() < 0.9 || !mayPrint) return box(seed % 4)
  const items = some(2, () => box(0))
  return (
    <>
      <Static items={items} style={props<BoxProps>({ padding: BOX.padding, margin: BOX.margin, width: BOX.width })}>
        {(item, index) => <Box key={index}>{item}</Box>}
      </Static>
      {box(1)}
    </>
  )
}
