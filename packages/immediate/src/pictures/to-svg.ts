import { type ScreenCapture, TextAttributes } from "@quoin/core"
import { escapeMarkup, FONT, Look, linked, type PictureOptions, runsOf } from "./look.js"

const LINES = TextAttributes.UNDERLINE | TextAttributes.STRIKETHROUGH
/** How far down a cell the baseline lies. */
const BASELINE = 0.78

/** A picture of a screen's cells, as `renderer.capture()` or `term.capture()` gives them. */
export function toSvg({ cells }: Pick<ScreenCapture, "cells">, options: PictureOptions = {}): string {
  const look = new Look(options)
  const across = (columns: number): number => Number((columns * look.cell.width).toFixed(2))
  const down = (rows: number): number => Number((rows * look.cell.height).toFixed(2))
  const fills: string[] = []
  const texts: string[] = []
  for (const [y, row] of cells.entries()) {
    for (const run of runsOf(row)) {
      const { ink, paper, css } = look.of(run)
      if (paper !== look.background && paper !== "transparent") {
        fills.push(
          `<rect x="${across(run.x)}" y="${down(y)}" width="${across(run.width)}" height="${down(1)}" fill="${paper}"/>`,
        )
      }
      const text = run.attributes & LINES ? run.text : run.text.trim()
      if (text === "" || ink === "transparent") continue
      const place = `x="${across(run.x + run.text.indexOf(text))}" y="${down(y + BASELINE)}"`
      const length = `textLength="${across(run.width - run.text.length + text.length)}"`
      texts.push(
        linked(
          `<text ${place} ${length} fill="${ink}"${css && ` style="${css}"`}>${escapeMarkup(text)}</text>`,
          run.link,
        ),
      )
    }
  }
  const [width, height] = [across(cells[0]?.length ?? 0), down(cells.length)]
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" xml:space="preserve" font-family="${FONT}" font-size="${look.fontSize}" shape-rendering="crispEdges">`,
    `<rect width="${width}" height="${height}" fill="${look.background}"/>`,
    ...fills,
    ...texts,
    "</svg>\n",
  ].join("\n")
}
