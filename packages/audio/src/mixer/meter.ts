/** What has come out of a mixer: its count, its last levels and, if wanted, its latest frames. */
export class Meter {
  framesMixed = 0
  lastPeak = 0
  lastRms = 0
  /** Stereo frames, the newest last, of which the last `#tapped` samples are real. */
  #tap: Float32Array | undefined
  #tapped = 0

  setTap(capacityFrames: number | undefined): void {
    this.#tap = capacityFrames === undefined ? undefined : new Float32Array(capacityFrames * 2)
    this.#tapped = 0
  }

  record(stereo: Float32Array): void {
    let peak = 0
    let energy = 0
    for (const sample of stereo) {
      peak = Math.max(peak, Math.abs(sample))
      energy += sample * sample
    }
    this.framesMixed += stereo.length / 2
    this.lastPeak = peak
    this.lastRms = Math.sqrt(energy / stereo.length) || 0
    const tap = this.#tap
    if (!tap) return
    const newest = stereo.subarray(Math.max(0, stereo.length - tap.length))
    tap.copyWithin(0, newest.length).set(newest, tap.length - newest.length)
    this.#tapped = Math.min(tap.length, this.#tapped + newest.length)
  }

  /** Up to this many of the latest frames, the oldest first. Nothing while there is no tap. */
  latest(frameCount: number): Float32Array | undefined {
    return this.#tap?.slice(this.#tap.length - Math.min(this.#tapped, frameCount * 2))
  }
}
