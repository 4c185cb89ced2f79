import type { OptionsOf, QuoinComponents, RenderableClass, SpanStyle } from "@quoin/core"
import type * as React from "react"

/** The props of the element that a renderable class stands behind. */
export type ElementProps<Class extends RenderableClass> = OptionsOf<Class> &
  React.Attributes & {
    /** The same props, for those who like them kept apart. */
    style?: OptionsOf<Class> | undefined
    /** Takes the focus when this turns true, and gives it up when it turns false. */
    focused?: boolean | undefined
    ref?: React.Ref<InstanceType<Class>> | undefined
    children?: React.ReactNode
  }

interface SpanProps extends SpanStyle, React.Attributes {
  style?: SpanStyle | undefined
  children?: React.ReactNode
}

type BoxedElements = { [Name in keyof QuoinComponents]: ElementProps<QuoinComponents[Name]> }

export declare namespace JSX {
  type ElementType = React.JSX.ElementType
  type Element = React.JSX.Element
  type ElementClass = React.JSX.ElementClass
  type ElementAttributesProperty = React.JSX.ElementAttributesProperty
  type ElementChildrenAttribute = React.JSX.ElementChildrenAttribute
  type LibraryManagedAttributes<Component, Props> = React.JSX.LibraryManagedAttributes<Component, Props>
  type IntrinsicAttributes = React.JSX.IntrinsicAttributes
  interface IntrinsicClassAttributes<Instance> extends React.JSX.IntrinsicClassAttributes<Instance> {}

  interface IntrinsicElements
    extends BoxedElements,
      Record<"span" | "b" | "strong" | "i" | "em" | "u" | "s", SpanProps> {
    a: SpanProps & { href: string }
    br: React.Attributes
  }
}
