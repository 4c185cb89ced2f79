// React on a host that neither lays out nor paints: what no React renderer can go below.
import { useEffect, useSyncExternalStore } from "react"
import { renderToEmptyHost } from "../harness/empty-host.js"
import { intrinsicElements } from "../harness/intrinsic-elements.js"
import { play } from "../harness/play.js"

const { stdin, stdout } = process

function watchSize(listener: () => void): () => void {
  stdout.on("resize", listener)
  return () => stdout.off("resize", listener)
}

await play({
  ...intrinsicElements,
  useKey(handler) {
    useEffect(() => {
      stdin.on("data", handler)
      return () => void stdin.off("data", handler)
    })
  },
  useColumns: () => useSyncExternalStore(watchSize, () => stdout.columns),
  mount(app) {
    stdin.setRawMode(true).resume()
    renderToEmptyHost(app, (lastText) => stdout.write(`\r${lastText}`))
  },
})
