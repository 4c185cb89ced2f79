import { getRenderCommands } from "@quoin/immediate"
import { renderApp } from "@quoin/testing"
import { expect, test } from "vitest"

const brief = (commands) =>
  commands.map(({ type, id, box, text }) => [type, id, Object.values(box).join(), text].filter(Boolean).join(" "))

test("any screen gives commands from back to front, with ids and boxes", async () => {
  const app = await renderApp(
    <>
      <box id="tip" floating={{ attachTo: "root" }} custom={{ kind: "chart" }} width={2} height={1} opacity={0.5} />
      <box id="card" border title="T" backgroundColor="navy" overflow="hidden" height={3}>
        <text id="line" wrapMode="none">
          <a href="https://example.com">{"a\tlong line"}</a>
        </text>
      </box>
      <frame-buffer id="art" width={2} height={1} ref={(art) => void art?.frameBuffer.drawText("漢", 0, 0)} />
    </>,
    { width: 10, height: 4 },
  )
  const commands = getRenderCommands(app.renderer)
  expect(brief(commands)).toEqual([
    "rectangle card 0,0,10,3",
    "border card 0,0,10,3",
    "text card 2,0,1,1 T",
    "clip card 1,1,8,1",
    "clip line 1,1,8,1",
    "text line 1,1,13,1 a   long line",
    "clip-end line 1,1,8,1",
    "clip-end card 1,1,8,1",
    "image art 0,3,2,1",
    "custom tip 0,0,2,1",
  ])
  expect(commands[5]).toMatchObject({ link: "https://example.com" })
  expect(commands[8].cells[0].map((cell) => cell.text)).toEqual(["漢", ""])
  expect(commands[9]).toMatchObject({ data: { kind: "chart" }, opacity: 0.5 })
  app.takeOutput()
  getRenderCommands(app.renderer)
  expect(app.takeOutput()).toBe("")
})

test("what is out of sight is culled, unless told otherwise", async () => {
  const rows = [..."abcde"].map((line) => <text key={line}>{line}</text>)
  const app = await renderApp(
    <box overflow="hidden" height={1}>
      {rows}
      <text>{"f\ng"}</text>
    </box>,
    { width: 4, height: 2 },
  )
  const texts = (options?) =>
    getRenderCommands(app.renderer, options)
      .map((command) => command.text ?? "")
      .join("")
  expect([texts(), texts({ cull: false })]).toEqual(["a", "abcdefg"])
})
