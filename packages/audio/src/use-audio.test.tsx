import { useAudio } from "@quoin/audio"
import { renderApp } from "@quoin/testing"
import { StrictMode } from "react"
import { expect, test, vi } from "vitest"

test("the engine works under StrictMode, reports to the hook, and is disposed with its component", async () => {
  const onError = vi.fn()
  let audio
  function Player() {
    audio = useAudio({ onError })
    return null
  }
  const app = await renderApp(
    <StrictMode>
      <Player />
    </StrictMode>,
  )
  expect([audio.startMixer(), audio.play(1)]).toEqual([true, null])
  expect(onError.mock.calls).toEqual([[expect.any(Error), { action: "play", status: "invalid" }]])
  await app.rerender(null)
  expect([audio.isMixerStarted(), audio.startMixer()]).toEqual([false, false])
})
