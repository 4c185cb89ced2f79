import type { OutputSettings } from "./device/protocol.js"
import { checkWhole } from "./sound/audio-failure.js"

/** Options of other engines, which this back end has no way to honour. */
const FOREIGN_FLAGS = [
  "noPreSilencedOutputBuffer",
  "noDisableDenormals",
  "noFixedSizedCallback",
  "wasapiNoAutoConvertSrc",
  "wasapiNoDefaultQualitySrc",
  "alsaNoMMap",
  "alsaNoAutoFormat",
  "alsaNoAutoChannels",
  "alsaNoAutoResample",
] as const

export interface StartOptions extends Partial<Record<(typeof FOREIGN_FLAGS)[number], boolean | undefined>> {
  /** How much is mixed at a time. Defaults to 1024. */
  readonly periodSizeInFrames?: number | undefined
  readonly periodSizeInMilliseconds?: number | undefined
  /** How many periods are mixed ahead. Defaults to 6. */
  readonly periods?: number | undefined
  /** 0 asks the device for low latency, and 1, the default, for steady playback. */
  readonly performanceProfile?: 0 | 1 | undefined
  /** Only 0, shared, can be honoured. */
  readonly shareMode?: 0 | 1 | undefined
  /** Lets samples beyond full scale reach the device. */
  readonly noClip?: boolean | undefined
}

type Timing = Omit<OutputSettings, "sampleRate" | "channels" | "sinkId">

/** What the options come to, and the names of those that are set but cannot be honoured. */
export function readStartOptions(
  options: StartOptions,
  sampleRate: number,
): Timing & { readonly unsupported: string[] } {
  const { periodSizeInFrames, periodSizeInMilliseconds, periods, performanceProfile = 1, noClip, ...others } = options
  // As in other engines, 0 stands for the default.
  const frames = periodSizeInFrames || Math.round(((periodSizeInMilliseconds ?? 0) * sampleRate) / 1000) || 1024
  return {
    periodFrames: checkWhole(frames, "A period's frames", 64, sampleRate),
    periods: checkWhole(periods || 6, "periods", 2, 64),
    wantsLowLatency: checkWhole(performanceProfile, "performanceProfile", 0, 1) === 0,
    clips: !noClip,
    unsupported: Object.entries(others).flatMap(([name, value]) => (value ? name : [])),
  }
}
