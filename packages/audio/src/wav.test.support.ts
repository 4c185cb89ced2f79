const WRITERS = {
  u8: [1, 1, (view, at, sample) => view.setUint8(at, sample * 128 + 128)],
  s16: [1, 2, (view, at, sample) => view.setInt16(at, sample * 2 ** 15, true)],
  s24: [1, 3, (view, at, sample) => Buffer.from(view.buffer).writeIntLE(sample * 2 ** 23, at, 3)],
  s32: [1, 4, (view, at, sample) => view.setInt32(at, sample * 2 ** 31, true)],
  f32: [3, 4, (view, at, sample) => view.setFloat32(at, sample, true)],
  f64: [3, 8, (view, at, sample) => view.setFloat64(at, sample, true)],
}

export const ENCODINGS = Object.keys(WRITERS)

/** A WAV file of these samples, with a chunk of odd length before them. */
export function wav(samples, { channels = 1, rate = 48_000, encoding = "f32" } = {}) {
  const [tag, size, write] = WRITERS[encoding]
  const data = new DataView(new ArrayBuffer(samples.length * size))
  for (const [index, sample] of samples.entries()) write(data, index * size, sample)
  const number = (value, bytes) => Buffer.from(Array.from({ length: bytes }, (_, at) => (value >>> (8 * at)) & 255))
  const chunk = (name, body) =>
    Buffer.concat([Buffer.from(name), number(body.length, 4), body, Buffer.alloc(body.length % 2)])
  const format = [
    number(tag, 2),
    number(channels, 2),
    number(rate, 4),
    number(rate * channels * size, 4),
    number(channels * size, 2),
    number(size * 8, 2),
  ]
  const parts = [
    chunk("fmt ", Buffer.concat(format)),
    chunk("LIST", Buffer.from("odd")),
    chunk("data", Buffer.from(data.buffer)),
  ]
  return chunk("RIFF", Buffer.concat([Buffer.from("WAVE"), ...parts]))
}
