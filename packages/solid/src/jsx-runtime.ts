// Only types: Solid's compiler turns JSX into calls of the functions in universal.ts.
import type { OptionsOf, QuoinComponents, RenderableClass, SpanStyle } from "@quoin/core"
import type { JSX as Solid } from "solid-js"

/** The props of the element that a renderable class stands behind. */
export type ElementProps<Class extends RenderableClass> = OptionsOf<Class> & {
  style?: OptionsOf<Class> | undefined
  /** Takes the focus when this turns true, and gives it up when it turns false. */
  focused?: boolean | undefined
  ref?: InstanceType<Class> | ((element: InstanceType<Class>) => void) | undefined
  children?: Solid.Element
}

interface SpanProps extends SpanStyle {
  style?: SpanStyle | undefined
  children?: Solid.Element
}

type SnakeCase<Name> = Name extends `${infer Head}-${infer Rest}` ? `${Head}_${SnakeCase<Rest>}` : Name

type BoxedElements = { [Name in keyof QuoinComponents as SnakeCase<Name>]: ElementProps<QuoinComponents[Name]> }

export declare namespace JSX {
  type Element = Solid.Element
  type ElementChildrenAttribute = Solid.ElementChildrenAttribute

  interface IntrinsicElements
    extends BoxedElements,
      Record<"span" | "b" | "strong" | "i" | "em" | "u" | "s", SpanProps> {
    a: SpanProps & { href: string }
    br: Record<string, never>
  }
}
