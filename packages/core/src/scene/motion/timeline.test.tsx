import { createTimeline, Timeline } from "@quoin/core"
import { useTimeline } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { useEffect, useRef } from "react"
import { expect, test } from "vitest"

const trace = (timeline, read, steps) =>
  steps.map((step) => {
    timeline.update(step)
    return read()
  })

test("animations start from what they find, and a restart puts the first values back", () => {
  const dot = { x: 0 }
  const calls = []
  const timeline = new Timeline({ onComplete: () => calls.push("end") })
    .add(dot, { x: 10, duration: 100 })
    .add(dot, { x: 30, duration: 100 }, 100)
    .call(() => calls.push("half"), 100)
  expect(trace(timeline, () => dot.x, [50, 100, 500, 1])).toEqual([5, 20, 30, 30])
  expect([calls, timeline.isComplete]).toEqual([["half", "end"], true])
  timeline.restart().pause().update(50)
  expect(dot.x).toBe(0)
})

test("an animation loops, rests and alternates", () => {
  const dot = { x: 0 }
  const timeline = new Timeline().add(dot, { x: 10, duration: 100, loop: 2, loopDelay: 50, alternate: true })
  expect(trace(timeline, () => dot.x, [50, 75, 45, 80])).toEqual([5, 10, 8, 0])
  expect(timeline.isComplete).toBe(true)
})

test("a looping timeline repeats what it holds, but not what was to play once", () => {
  const [dot, flash] = [{ x: 0 }, { x: 0 }]
  const inner = new Timeline().add(dot, { x: 10, duration: 100 })
  const timeline = new Timeline({ loop: true }).sync(inner, 100).once(flash, { x: 4, duration: 100 })
  expect(trace(timeline, () => [dot.x, flash.x], [50, 100, 100, 100])).toEqual([
    [0, 2],
    [5, 4],
    [0, 4],
    [5, 4],
  ])
})

test("every easing runs from start to end without a jump", () => {
  for (const shape of ["Quad", "Cubic", "Sine", "Expo", "Circ", "Back", "Elastic", "Bounce"]) {
    for (const form of ["in", "out", "inOut"]) {
      const dot = { x: 0 }
      const timeline = new Timeline().add(dot, { x: 1, duration: 1000, ease: form + shape })
      const way = [0, ...trace(timeline, () => dot.x, Array(1000).fill(1))]
      expect(way.at(-1)).toBe(1)
      expect(Math.max(...way.slice(1).map((x, index) => Math.abs(x - way[index]))), form + shape).toBeLessThan(0.05)
    }
  }
})

function Runner({ onRender, loop }) {
  const ref = useRef(null)
  const timeline = useTimeline({ loop })
  onRender?.()
  useEffect(() => void timeline.add(ref.current, { translateX: 10, fg: "#0000c8", duration: 100 }), [timeline])
  return (
    <text ref={ref} fg="#000000">
      x
    </text>
  )
}
const options = { width: 14, height: 1, targetFps: 100, maxFps: 100 }

test("useTimeline moves an element without a render, and lets the frames stop", async () => {
  let renders = 0
  const app = await renderApp(<Runner onRender={() => renders++} />, options)
  await app.advance(50)
  expect([app.find("x").x, String(app.cell("x").fg)]).toEqual([5, "#000064"])
  await app.advance(60)
  expect([app.find("x").x, renders, app.renderer.isRunning]).toEqual([10, 1, false])
})

test("an endless timeline stops on unmount, and rests at its end when motion is reduced", async () => {
  const app = await renderApp(<Runner loop />, options)
  await app.advance(130)
  expect(app.find("x").x).toBe(3)
  await app.rerender(null)
  expect(app.renderer.isRunning).toBe(false)
  app.renderer.reducedMotion = true
  await app.rerender(<Runner loop />)
  expect([app.find("x").x, app.renderer.isRunning]).toEqual([10, false])
})

test("once plays on a timeline that has ended, and may overshoot a size of 0", async () => {
  const app = await renderApp(<box width={8} height={1} border={["top"]} />, options)
  const timeline = createTimeline(app.renderer, { duration: 10 })
  await app.advance(50)
  timeline.once(app.renderer.root.getChildren(), { width: 0, duration: 100, ease: "outBack" })
  await app.advance(20)
  expect(app.text()).toBe("──")
  await app.advance(200)
  expect([app.text(), timeline.isComplete]).toEqual(["", true])
})
