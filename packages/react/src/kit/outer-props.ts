import type { AriaProps, LayoutStyle } from "@quoin/core"

/** The layout and `aria-*` props, which a component hands to its outer box. */
export interface OuterProps extends LayoutStyle, AriaProps {}
