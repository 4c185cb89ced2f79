/** A picture as four bytes a pixel (red, green, blue and alpha), row by row. */
export interface Pixels {
  readonly width: number
  readonly height: number
  readonly data: Uint8Array | Uint8ClampedArray
}

export const MAX_MEGAPIXELS = 64

export function checkSize(width: number, height: number): void {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0))
    throw new RangeError(`An image cannot be ${width}x${height} pixels.`)
  if (width * height > MAX_MEGAPIXELS * 1e6)
    throw new RangeError(`The image is ${width}x${height} pixels; the limit is ${MAX_MEGAPIXELS} megapixels.`)
}

export function checkPixels({ width, height, data }: Pixels): void {
  checkSize(width, height)
  if (data?.length !== width * height * 4)
    throw new RangeError(`${width}x${height} RGBA pixels take ${width * height * 4} bytes, but got ${data?.length}.`)
}

/** Each new pixel is the mean of those that it covers, weighted by alpha, and of at most 8 by 8 of them. */
export function resample({ width, height, data }: Pixels, toWidth: number, toHeight: number): Pixels {
  const result = new Uint8ClampedArray(toWidth * toHeight * 4)
  const [stepX, stepY] = [width / toWidth, height / toHeight]
  const [across, down] = [Math.min(8, Math.ceil(stepX)), Math.min(8, Math.ceil(stepY))]
  const sum = new Float64Array(4)
  for (let pixel = 0; pixel < toWidth * toHeight; pixel++) {
    sum.fill(0)
    for (let sample = 0; sample < across * down; sample++) {
      const x = Math.floor(((pixel % toWidth) + ((sample % across) + 0.5) / across) * stepX)
      const y = Math.floor((Math.floor(pixel / toWidth) + (Math.floor(sample / across) + 0.5) / down) * stepY)
      const at = (y * width + x) * 4
      for (let channel = 0; channel < 4; channel++)
        sum[channel]! += data[at + 3]! * (channel < 3 ? data[at + channel]! : 1)
    }
    for (let channel = 0; channel < 4; channel++)
      result[pixel * 4 + channel] = sum[channel]! / (channel < 3 ? sum[3]! : across * down)
  }
  return { width: toWidth, height: toHeight, data: result }
}
