import { BarChart, Divider, Sparkline } from "quoin/react"
import type { ReactNode } from "react"
import { Page } from "./page.js"

const WAVE = Array.from({ length: 300 }, (_, step) => 2 + Math.sin(step / 6) + Math.sin(step / 2.3) / 2)
const BARS = Object.entries({ Parse: 12, Layout: 48, Paint: 31, Encode: 7.5 }).map(([label, value]) => ({
  label,
  value,
}))

export function Charts(): ReactNode {
  return (
    <Page>
      <Divider title="Sparklines" />
      <Sparkline values={WAVE} tone="success" />
      <Sparkline values={WAVE} height={4} />
      <Divider title="Bar chart" />
      <BarChart bars={BARS} format={(value) => `${value} ms`} />
    </Page>
  )
}
