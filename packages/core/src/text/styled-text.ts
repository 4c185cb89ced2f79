import { type ColorInput, parseColor } from "../color/parse-color.js"
import type { RGBA } from "../color/rgba.js"
import { TextAttributes } from "./text-attributes.js"

export interface TextStyle {
  readonly fg?: RGBA | undefined
  readonly bg?: RGBA | undefined
  /** A combination of {@link TextAttributes}. */
  readonly attributes?: number | undefined
  /** The address that the text links to. */
  readonly link?: string | undefined
}

/** A stretch of text in one style. */
export interface TextChunk extends TextStyle {
  readonly text: string
}

/** Text with styles, kept apart from each other so that no string is ever read as markup. */
export class StyledText {
  readonly chunks: readonly TextChunk[]

  constructor(chunks: readonly TextChunk[]) {
    this.chunks = chunks
  }

  /** The text without its styles. */
  toString(): string {
    return this.chunks.map((chunk) => chunk.text).join("")
  }
}

/** What the {@link t} template and the style functions take. `null`, `undefined` and `false` add nothing. */
export type Stylable = string | number | StyledText | null | undefined | false

function chunksOf(input: Stylable): readonly TextChunk[] {
  if (input instanceof StyledText) return input.chunks
  return input === null || input === undefined || input === false || input === "" ? [] : [{ text: String(input) }]
}

/** Puts text inside a style. Its own colours and link win; attributes add up. */
function inheritStyle(inner: TextChunk, outer: TextStyle): TextChunk {
  return {
    text: inner.text,
    fg: inner.fg ?? outer.fg,
    bg: inner.bg ?? outer.bg,
    attributes: (inner.attributes ?? 0) | (outer.attributes ?? 0),
    link: inner.link ?? outer.link,
  }
}

function styled(style: TextStyle, input: Stylable): StyledText {
  return new StyledText(chunksOf(input).map((chunk) => inheritStyle(chunk, style)))
}

/** Joins plain and styled text: t`Hello, ${bold(name)}!` */
export function t(strings: TemplateStringsArray, ...values: Stylable[]): StyledText {
  return new StyledText(strings.flatMap((literal, index) => [...chunksOf(literal), ...chunksOf(values[index])]))
}

type Styler = (input: Stylable) => StyledText

/** Styles text at once, or without the text gives a function that will. */
interface ValueStyler<Value> {
  (value: Value): Styler
  (value: Value, input: Stylable): StyledText
}

function attributeStyler(attributes: number): Styler {
  return (input) => styled({ attributes }, input)
}

function valueStyler<Value>(toStyle: (value: Value) => TextStyle): ValueStyler<Value> {
  return ((value: Value, ...inputs: Stylable[]) => {
    const style = toStyle(value)
    return inputs.length > 0 ? styled(style, inputs[0]) : (input: Stylable) => styled(style, input)
  }) as ValueStyler<Value>
}

export const bold: Styler = attributeStyler(TextAttributes.BOLD)
export const dim: Styler = attributeStyler(TextAttributes.DIM)
export const italic: Styler = attributeStyler(TextAttributes.ITALIC)
export const underline: Styler = attributeStyler(TextAttributes.UNDERLINE)
export const blink: Styler = attributeStyler(TextAttributes.BLINK)
export const reverse: Styler = attributeStyler(TextAttributes.INVERSE)
export const strikethrough: Styler = attributeStyler(TextAttributes.STRIKETHROUGH)
export const fg: ValueStyler<ColorInput> = valueStyler((color) => ({ fg: parseColor(color) }))
export const bg: ValueStyler<ColorInput> = valueStyler((color) => ({ bg: parseColor(color) }))
export const link: ValueStyler<string> = valueStyler((url) => ({ link: url }))
