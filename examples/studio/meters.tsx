import type { Audio } from "quoin/audio"
import { BarChart, Column, Row, Sparkline, useTheme } from "quoin/react"
import { type ReactNode, useEffect, useState } from "react"
import { FLOOR_DB, HIGHEST_HZ, LOWEST_HZ, peakOf, spectrumOf } from "./analysis.js"

const REFRESH_MS = 50
const TAP_FRAMES = 4096

/** Level meters, and a spectrum with a band in each column. */
export function Meters({ audio }: { audio: Audio }): ReactNode {
  const { colors } = useTheme()
  const [bands, setBands] = useState(0)
  const [peaks, setPeaks] = useState([FLOOR_DB, FLOOR_DB])
  const [spectrum, setSpectrum] = useState<number[]>([])

  useEffect(() => {
    audio.enableTap(TAP_FRAMES)
    let wasSilent = false
    const timer = setInterval(() => {
      const stereo = audio.readTapFrames(TAP_FRAMES)?.frames
      const mono = audio.readTapFrames(TAP_FRAMES, 1)?.frames
      if (!stereo || !mono) return
      const isSilent = stereo.every((sample) => sample === 0)
      if (isSilent && wasSilent) return
      wasSilent = isSilent
      setPeaks([peakOf(stereo, 0), peakOf(stereo, 1)])
      setSpectrum(spectrumOf(mono, audio.sampleRate, bands))
    }, REFRESH_MS)
    return () => clearInterval(timer)
  }, [audio, bands])

  return (
    <Column flexGrow={1}>
      <BarChart
        bars={peaks.map((peak, channel) => ({
          label: "LR"[channel]!,
          value: peak - FLOOR_DB,
          tone: peak > -1 ? "error" : "success",
        }))}
        max={-FLOOR_DB}
        format={(value) => `${Math.round(value + FLOOR_DB)} dB`.padStart(6)}
      />
      <box
        flexGrow={1}
        minHeight={1}
        onSizeChange={function () {
          setBands(this.width)
        }}
      >
        <Sparkline aria-label="Spectrum" values={spectrum} min={FLOOR_DB} max={0} flexGrow={1} />
      </box>
      <Row justifyContent="space-between">
        {[LOWEST_HZ, Math.sqrt(LOWEST_HZ * HIGHEST_HZ), HIGHEST_HZ].map((hertz) => (
          <text key={hertz} fg={colors.muted}>
            {hertz < 1000 ? `${hertz} Hz` : `${Math.round(hertz / 1000)} kHz`}
          </text>
        ))}
      </Row>
    </Column>
  )
}
