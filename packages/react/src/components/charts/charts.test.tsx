import { BarChart, Sparkline } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { expect, test } from "vitest"

test("a sparkline shows the newest values that fit, on their own scale, with gaps", async () => {
  const app = await renderApp(<Sparkline values={[900, 0, 2, Number.NaN, 4, 8]} />, { width: 5, height: 2 })
  expect(app.rows()).toEqual(["▁▂ ▄█", ""])
  await app.rerender(<Sparkline values={[1, 2, 3, 9]} max={4} height={2} />)
  expect(app.rows()).toEqual(["   ▄█", " ▄███"])
})

test("bars are drawn to an eighth of a cell, and follow the width", async () => {
  const bars = [
    { label: "tea", value: 16 },
    { label: "茶", value: 5 },
    { label: "no", value: -1 },
  ]
  const app = await renderApp(<BarChart bars={bars} />, { width: 15, height: 3 })
  expect(app.rows()).toEqual(["tea 16 ████████", "茶   5 ██▌", "no  -1"])
  await app.resize(11, 3)
  expect(app.rows()).toEqual(["tea 16 ████", "茶   5 █▎", "no  -1"])
})
