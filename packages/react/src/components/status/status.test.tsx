import { Badge, ProgressBar, Spinner, TaskList } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { Profiler } from "react"
import { expect, test, vi } from "vitest"

test("a spinner turns without rendering, and leaves no timer behind", async () => {
  const onRender = vi.fn()
  const app = await renderApp(
    <Profiler id="spinner" onRender={onRender}>
      <Spinner label="Wait" />
    </Profiler>,
  )
  expect(app.text()).toBe("⠋ Wait")
  await app.advance(170)
  expect(app.text()).toBe("⠹ Wait")
  expect(onRender).toHaveBeenCalledTimes(1)
  await app.rerender("done")
  const schedule = vi.spyOn(app.clock, "schedule")
  await app.advance(1000)
  expect(schedule).not.toHaveBeenCalled()
})

test.each([{ reducedMotion: true }, { interactive: false }])("a spinner holds no timer with %o", async (options) => {
  const app = await renderApp(<Spinner />, options)
  const schedule = vi.spyOn(app.clock, "schedule")
  await app.advance(1000)
  expect(schedule).not.toHaveBeenCalled()
})

test("a progress bar tells its rate and the time left, and a stall brings it to rest", async () => {
  const bar = (value: number) => <ProgressBar label="Get" value={value} max={1000} showRate showTimeLeft />
  const app = await renderApp(bar(0), { width: 40, height: 1 })
  expect(app.text()).toBe(`Get ${"─".repeat(31)}   0%`)
  await app.advance(2000)
  await app.rerender(bar(20))
  expect(app.text()).toBe("Get ────────────   2% 10/s · 1m 38s left")
  for (let second = 0; second < 7; second++) await app.advance(1000)
  expect(app.text()).toMatch(/2% 0\/s$/)
  const schedule = vi.spyOn(app.clock, "schedule")
  await app.advance(5000)
  expect(schedule).not.toHaveBeenCalled()
  await app.rerender(bar(2000))
  expect(app.text()).toBe(`Get ${"━".repeat(31)} 100%`)
})

test("a progress bar sweeps without a value, and refuses what is no number", async () => {
  const app = await renderApp(<ProgressBar />, { width: 10, height: 1 })
  expect(app.text()).toBe("━━━━━━────")
  await app.advance(170)
  expect(app.text()).toBe("──━━━━━━──")
  await expect(app.rerender(<ProgressBar value={Number.NaN} />)).rejects.toThrow("but got NaN of 100")
})

test("tasks show how they stand without colour", async () => {
  const steps = [{ title: "Lint", status: "failed", detail: "2 errors" }, { title: "Test" }] as const
  const app = await renderApp(
    <TaskList
      tasks={[
        { title: "Get", status: "done" },
        { title: "Check", status: "running", tasks: steps },
      ]}
    />,
    { env: { LANG: "C", NO_COLOR: "1" } },
  )
  expect(app.text()).toBe("+ Get\n| Check\n  x Lint  2 errors\n  ( ) Test")
})

test("a badge is a patch no wider than its word", async () => {
  const app = await renderApp(<Badge>new</Badge>, { env: { NO_COLOR: "1" } })
  expect(app.text()).toBe(" new")
  expect(app.cell({ x: 4, y: 0 }).attributes).not.toEqual(app.cell({ x: 5, y: 0 }).attributes)
})
