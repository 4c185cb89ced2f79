import { type BoxRenderable, stringWidth, type TabSelectRenderable } from "@quoin/core"
import { ENTER_KEYS } from "@quoin/core/widget"
import { type ReactNode, useContext, useMemo, useRef, useState } from "react"
import { useFocus } from "../../hooks/use-focus.js"
import { useRenderer } from "../../hooks/use-renderer.js"
import { useCommands } from "../../keymap/use-bindings.js"
import { useTheme } from "../../theme/theme-provider.js"
import { Drawing } from "../drawing.js"
import type { OuterProps } from "../props.js"
import { RevealContext, useReveal } from "./reveal.js"

export interface Tab {
  /** Its label, by which `value` names it too. */
  readonly title: string
  readonly content: ReactNode
}

export interface TabsProps extends OuterProps {
  tabs: readonly Tab[]
  /** The title of the tab that shows. Without this it keeps track by itself. */
  value?: string | undefined
  onChange?: ((title: string) => void) | undefined
  autoFocus?: boolean | undefined
}

/**
 * A row of titles over the content of one. A tab is rendered when it first shows, or at once within a form, and keeps
 * its state from then on.
 */
export function Tabs({ tabs, value, onChange, autoFocus, ...outer }: TabsProps): ReactNode {
  const { colors, marks } = useTheme()
  const { ref, elementRef: strip, focus } = useFocus<TabSelectRenderable>({ autoFocus })
  const hasColor = useRenderer().capabilities.colorDepth !== "none"
  const whole = useRef<BoxRenderable>(null)
  const panel = useRef<BoxRenderable>(null)
  const [ownValue, setOwnValue] = useState<string>()
  const [visited, setVisited] = useState<readonly string[]>([])
  const options = useMemo(() => tabs.map(({ title }) => ({ name: title })), [tabs])
  const index = Math.max(
    0,
    tabs.findIndex(({ title }) => title === (value ?? ownValue)),
  )
  const current = tabs[index]?.title
  if (current !== undefined && !visited.includes(current)) setVisited([...visited, current])

  const isInForm = useContext(RevealContext) !== undefined

  const choose = (title: string): void => {
    setOwnValue(title)
    onChange?.(title)
  }
  const show = (next: number): void => {
    // It moves only if the parent agrees.
    strip.current!.selectedIndex = index
    const { title } = tabs.at(next % tabs.length)!
    focus()
    choose(title)
  }
  useCommands(
    {
      "tabs.previous-page": { title: "previous tab", hint: false, keys: ["ctrl+pageup"], run: () => show(index - 1) },
      "tabs.next-page": { title: "next tab", hint: false, keys: ["ctrl+pagedown"], run: () => show(index + 1) },
    },
    { targetRef: whole, enabled: tabs.length > 0 },
  )
  useCommands(
    {
      "tabs.choose": {
        title: "go into the tab",
        hint: "go in",
        keys: ENTER_KEYS,
        run: () => void panel.current?.focusFirst(),
      },
    },
    { targetRef: strip },
  )
  return (
    <box ref={whole} {...outer}>
      {/* Without colour, the line under the current tab would be lost in this one. */}
      {hasColor && (
        <Drawing
          position="absolute"
          top={1}
          width="100%"
          height={1}
          draw={(buffer, { x, y, width }) => buffer.drawText(marks.track.repeat(width), x, y, colors.border)}
        />
      )}
      <tab-select
        ref={ref}
        aria-role="tablist"
        aria-label={current && `${current}, ${index + 1} of ${tabs.length}`}
        options={options}
        selectedIndex={index}
        tabWidth={tabs.reduce((widest, { title }) => Math.max(widest, stringWidth(title)), 0) + 2}
        wrapSelection
        textColor={colors.muted}
        selectedTextColor={colors.accent}
        onChange={show}
      />
      {tabs
        .filter(({ title }) => isInForm || visited.includes(title))
        .map(({ title, content }) => (
          <box
            key={title}
            ref={title === current ? panel : undefined}
            aria-role="tabpanel"
            visible={title === current}
            flexGrow={1}
            overflow="hidden"
          >
            <Page open={() => title === current || choose(title)}>{content}</Page>
          </box>
        ))}
    </box>
  )
}

function Page({ open, children }: { open(): void; children: ReactNode }): ReactNode {
  return <RevealContext value={useReveal(open)}>{children}</RevealContext>
}
