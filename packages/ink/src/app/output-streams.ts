import { Writable } from "node:stream"
import type { Cancel } from "@quoin/core"
import { routeConsole } from "@quoin/core/internal"
import type { InkScreen } from "../screens/ink-screen.js"
import type { WriteStream } from "./streams.js"

/** Writes to an app's two outputs without harming its frame. */
export class OutputStreams {
  readonly stdout: WriteStream
  readonly stderr: WriteStream
  readonly #screen: InkScreen
  /** Whether stderr leads to the terminal that the app is drawn on. */
  readonly #sharesTerminal: boolean
  readonly #isDebug: boolean
  #restoreConsole: Cancel | undefined
  #isClosed = false

  constructor(stdout: WriteStream, stderr: WriteStream, screen: InkScreen, kind: "live" | "debug" | "log") {
    this.stdout = stdout
    this.stderr = stderr
    this.#screen = screen
    this.#sharesTerminal = kind === "live" && stdout === process.stdout && stderr === process.stderr && stderr.isTTY
    this.#isDebug = kind === "debug"
  }

  readonly write = (text: string): void => {
    if (!this.#isClosed) this.#screen.print(text, "stdout")
  }

  readonly writeError = (text: string): void => {
    if (this.#isClosed) return
    if (this.#sharesTerminal) this.#screen.print(text, "stderr")
    else this.stderr.write(text)
    // Debug output repeats its frame after anything that is printed.
    if (this.#isDebug) this.#screen.print("", "stdout")
  }

  /** Sends what `console` prints to these outputs, until {@link close}. */
  patchConsole(): void {
    this.#restoreConsole = routeConsole(streamTo(this.write), streamTo(this.writeError))
  }

  close(): void {
    this.#isClosed = true
    this.#restoreConsole?.()
  }

  /** Settles once stdout has passed on all that was written to it. */
  drained(): Promise<void> {
    const { stdout } = this
    return new Promise((resolve) =>
      stdout.writableLength > 0 && stdout.writable ? stdout.write("", () => resolve()) : resolve(),
    )
  }
}

function streamTo(write: (text: string) => void): Writable {
  return new Writable({
    decodeStrings: false,
    write(chunk: string, _encoding, done): void {
      write(chunk)
      done()
    },
  })
}
