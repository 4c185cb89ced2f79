import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { compileFunction } from "node:vm"

const DEFAULT_PORT = 8097
const RETRY_MS = 500

type Listener = (message: unknown) => void

interface Backend {
  initialize(): void
  /** Returns what disconnects it. */
  connectWithCustomMessagingProtocol(protocol: {
    onSubscribe(listener: Listener): void
    onUnsubscribe(listener: Listener): void
    onMessage(event: string, payload: unknown): void
  }): () => void
}

/** What is used of `ws`, which comes with the back end. */
interface Socket extends NodeJS.EventEmitter {
  readonly readyState: number
  readonly OPEN: number
  send(text: string): void
}

/** Installs React DevTools' back end from its file, and connects it whenever their window is open. */
export function connectDevTools(file: string): void {
  // It is written for browsers. A global `window` would make the app's libraries take this process for one.
  const module = { exports: {} as Backend }
  const parameters = ["module", "exports", "window", "self"]
  compileFunction(readFileSync(file, "utf8"), parameters, { filename: file })(
    module,
    module.exports,
    globalThis,
    globalThis,
  )
  module.exports.initialize()
  // Under the plain name, Bun gives a stand-in of its own, whose socket cannot be let go of.
  const WebSocket: new (address: string) => Socket = createRequire(file)("ws/index.js")
  const address = `ws://localhost:${process.env.REACT_DEVTOOLS_PORT ?? DEFAULT_PORT}`

  const connect = (): void => {
    const socket = new WebSocket(address)
    const listeners = new Set<Listener>()
    let disconnect: (() => void) | undefined
    socket
      // Neither the connection nor the tries keep an app alive that has ended.
      .on("upgrade", (response: { socket: NodeJS.RefCounted }) => response.socket?.unref())
      .on("open", () => {
        disconnect = module.exports.connectWithCustomMessagingProtocol({
          onSubscribe: (listener) => listeners.add(listener),
          onUnsubscribe: (listener) => listeners.delete(listener),
          onMessage: (event, payload) =>
            socket.readyState === socket.OPEN && socket.send(JSON.stringify({ event, payload })),
        })
      })
      .on("message", (data: unknown) => {
        for (const listener of listeners) listener(JSON.parse(String(data)))
      })
      .on("error", () => {})
      .on("close", () => {
        disconnect?.()
        setTimeout(connect, RETRY_MS).unref()
      })
  }
  connect()
}
