import type { WindowRenderable } from "@quoin/core"
import { type ReactNode, useImperativeHandle } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import type { ElementProps } from "../../jsx.js"
import { useTheme } from "../../theme/theme-provider.js"

/** The `<window>` element in the theme's colours. Its frame stands out while the focus is in it. */
export function Window({ title, ref, children, ...props }: ElementProps<typeof WindowRenderable>): ReactNode {
  const { colors, borderStyle } = useTheme()
  const { ref: watch, elementRef, focused } = useFocus<WindowRenderable>({ within: true })
  useImperativeHandle(ref, () => elementRef.current!)
  return (
    <window
      ref={watch}
      aria-role="dialog"
      title={title && ` ${title} `}
      titleColor={focused ? colors.accent : colors.muted}
      paddingX={1}
      borderStyle={borderStyle}
      borderColor={focused ? colors.accent : colors.border}
      backgroundColor={colors.surface}
      {...props}
    >
      <box position="absolute" aria-label={title} />
      {children}
    </window>
  )
}
