import {
  type BoxRenderable,
  type MouseEvent,
  type OptimizedBuffer,
  type Renderable,
  RGBA,
  TextAttributes,
} from "@quoin/core"
import { clamp } from "@quoin/core/widget"
import type { ReactNode } from "react"
import { useFocus } from "../../../hooks/use-focus.js"
import { useRenderer } from "../../../hooks/use-renderer.js"
import { type BoundCommand, useCommands } from "../../../keymap/use-bindings.js"
import { useTheme } from "../../../theme/theme-provider.js"
import { type Hsva, toOpaque } from "./hsva.js"

interface ColorAreaProps {
  color: Hsva
  onChange(color: Hsva): void
  height: number
  disabled: boolean | undefined
}

const WIDTH = 14
/** How far a key moves it, in percent. */
const STEP = 5
/** From dark to bright, where there is no colour. */
const SHADES = " .:=#"

const toPercent = (value: number): number => clamp(value, 0, 100)

/** The colours of one hue: saturation grows to the right, and value upwards. */
export function ColorArea({ color, onChange, height, disabled }: ColorAreaProps): ReactNode {
  const { marks } = useTheme()
  const { colorDepth, unicode } = useRenderer().capabilities
  const { ref, elementRef, focused } = useFocus<BoxRenderable>({ disabled })
  const moveTo = (s: number, v: number): void => onChange({ ...color, s: toPercent(s), v: toPercent(v) })
  const move = (title: string, key: string, s: number, v: number): BoundCommand => ({
    title,
    hint: s === 0 ? "value" : "saturation",
    keys: [key],
    run: () => moveTo(color.s + s, color.v + v),
  })
  useCommands(
    {
      "color.paler": move("paler", "left", -STEP, 0),
      "color.richer": move("richer", "right", STEP, 0),
      "color.brighter": move("brighter", "up", 0, STEP),
      "color.darker": move("darker", "down", 0, -STEP),
    },
    { targetRef: elementRef },
  )
  const follow = ({ x, y, button }: MouseEvent): void => {
    const area = elementRef.current
    if (!area || disabled || button !== 0) return
    moveTo((100 * (x - area.x)) / (WIDTH - 1), 100 - (100 * (y - area.y)) / (height - 1))
  }

  function draw(this: Renderable, buffer: OptimizedBuffer): void {
    const valueAt = (row: number): number => toPercent(100 - (100 * row) / (height - 1))
    const colorAt = (column: number, row: number): RGBA =>
      toOpaque({ ...color, s: (100 * column) / (WIDTH - 1), v: valueAt(row) })
    for (let row = 0; row < height; row++) {
      const shade = SHADES[Math.round((valueAt(row) / 100) * (SHADES.length - 1))]!
      for (let column = 0; column < WIDTH; column++) {
        // A half block gives each cell two rows of colour.
        const glyph = colorDepth === "none" ? shade : unicode ? "▀" : " "
        buffer.setCell(this.x + column, this.y + row, glyph, colorAt(column, row - 0.25), colorAt(column, row + 0.25))
      }
    }
    const column = Math.round((color.s / 100) * (WIDTH - 1))
    const row = Math.round((1 - color.v / 100) * (height - 1))
    const ink = color.v > 60 ? RGBA.black : RGBA.white
    const mark = focused ? marks.handle : "+"
    buffer.setCell(this.x + column, this.y + row, mark, ink, toOpaque(color), TextAttributes.BOLD)
  }
  return (
    <box
      ref={ref}
      aria-role="slider"
      aria-label={`saturation ${Math.round(color.s)}%, value ${Math.round(color.v)}%`}
      width={WIDTH}
      height={height}
      flexShrink={0}
      renderAfter={draw}
      onMouseDown={follow}
      onMouseDrag={follow}
    />
  )
}
