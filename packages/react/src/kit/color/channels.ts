import { fromRgb, type Hsva, type Rgb, toRgb } from "./hsva.js"

/** One number of a colour, from 0 to `max`. */
export interface Channel {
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

export const ALPHA: Channel = ownChannel("a", 255)

export const OPAQUE_CHANNELS: readonly Channel[] = [
  ownChannel("h", 360),
  ownChannel("s", 100),
  ownChannel("v", 100),
  rgbChannel("R", 0),
  rgbChannel("G", 1),
  rgbChannel("B", 2),
]
