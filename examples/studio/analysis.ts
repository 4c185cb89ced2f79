export const FLOOR_DB = -60
export const LOWEST_HZ = 55
export const HIGHEST_HZ = 14_080

const toDecibels = (level: number): number => Math.max(FLOOR_DB, 20 * Math.log10(level))

/** The peak of one channel of stereo frames, in dB. */
export function peakOf(stereo: Float32Array, channel: number): number {
  let peak = 0
  for (let at = channel; at < stereo.length; at += 2) peak = Math.max(peak, Math.abs(stereo[at]!))
  return toDecibels(peak)
}

/** The levels, in dB, at frequencies that are evenly spread over the octaves. */
export function spectrumOf(mono: Float32Array, sampleRate: number, bands: number): number[] {
  const ratio = (HIGHEST_HZ / LOWEST_HZ) ** (1 / bands)
  return Array.from({ length: bands }, (_, band) => {
    const hertz = LOWEST_HZ * ratio ** (band + 0.5)
    // The shorter the window, the wider the band. This one reaches to the next, so that no tone falls between two.
    const samples = mono.subarray(-Math.ceil(sampleRate / (hertz * (ratio - 1))))
    const step = (2 * Math.PI * hertz) / sampleRate
    let [real, imaginary] = [0, 0]
    for (let at = 0; at < samples.length; at++) {
      // Hann's window, at a mean of 1.
      const sample = samples[at]! * (1 - Math.cos((2 * Math.PI * at) / samples.length))
      real += sample * Math.cos(step * at)
      imaginary += sample * Math.sin(step * at)
    }
    return toDecibels((2 * Math.hypot(real, imaginary)) / samples.length)
  })
}
