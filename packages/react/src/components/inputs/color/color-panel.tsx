import { type ReactNode, useState } from "react"
import { Slider } from "../slider.js"
import { ColorArea } from "./color-area.js"
import { fromHex, fromRgb, type Hsva, type Rgb, toHex, toOpaque, toRgb } from "./hsva.js"

/** One number of a colour, from 0 to `max`. */
interface Channel {
  readonly label: string
  readonly max: number
  get(color: Hsva): number
  set(color: Hsva, value: number): Hsva
}

function ownChannel(name: keyof Hsva, max: number): Channel {
  return {
    label: name.toUpperCase(),
    max,
    get: (color) => Math.round(color[name]),
    set: (color, value) => ({ ...color, [name]: value }),
  }
}

function rgbChannel(label: string, index: 0 | 1 | 2): Channel {
  return {
    label,
    max: 255,
    get: (color) => toRgb(color)[index],
    set(color, value) {
      const rgb: [...Rgb] = [...toRgb(color)]
      rgb[index] = value
      return fromRgb(rgb, color)
    },
  }
}

const ALPHA: Channel = ownChannel("a", 255)

const OPAQUE_CHANNELS: readonly Channel[] = [
  ownChannel("h", 360),
  ownChannel("s", 100),
  ownChannel("v", 100),
  rgbChannel("R", 0),
  rgbChannel("G", 1),
  rgbChannel("B", 2),
]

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
