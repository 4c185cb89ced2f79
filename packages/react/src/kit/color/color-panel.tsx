import { type ReactNode, useState } from "react"
import { Slider } from "../slider.js"
import { ALPHA, OPAQUE_CHANNELS } from "./channels.js"
import { ColorArea } from "./color-area.js"
import { fromHex, type Hsva, toHex, toOpaque } from "./hsva.js"

interface ColorPanelProps {
  /** As `readColor` gives it. */
  hex: string | undefined
  onChange(hex: string): void
  alpha: boolean
  disabled: boolean | undefined
}

/** Where it starts without a value. At full saturation and value, every slider has an effect. */
const RED: Hsva = { h: 0, s: 100, v: 100, a: 255 }
const SLIDERS_WIDTH = 26

/** The area, and beside it a slider for each channel. */
export function ColorPanel({ hex, onChange, alpha, disabled }: ColorPanelProps): ReactNode {
  // It holds more than the hex does: the hue of a grey, and fractions that a step must not lose.
  const [held, setHeld] = useState(RED)
  const color = hex === undefined || hex === toHex(held) ? held : fromHex(hex, held)
  const change = (next: Hsva): void => {
    setHeld(next)
    onChange(toHex(next))
  }
  const channels = alpha ? [...OPAQUE_CHANNELS, ALPHA] : OPAQUE_CHANNELS
  return (
    <box flexDirection="row" columnGap={1}>
      <ColorArea color={color} onChange={change} height={channels.length} disabled={disabled} />
      <box width={SLIDERS_WIDTH} minWidth={0} flexShrink={1}>
        {channels.map((channel) => (
          <Slider
            key={channel.label}
            label={channel.label}
            max={channel.max}
            value={channel.get(color)}
            onChange={(value) => change(channel.set(color, value))}
            colorAt={(value) => toOpaque(channel.set(color, value))}
            disabled={disabled}
          />
        ))}
      </box>
    </box>
  )
}
