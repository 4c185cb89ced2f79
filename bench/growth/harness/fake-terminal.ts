import { PassThrough, Writable } from "node:stream"
import { createEmulator, rowsOf } from "../../../tests/support/emulator.js"

export interface FakeTerminalOptions {
  columns?: number
  rows?: number
  /** How fast it takes output. The default is at once. */
  bytesPerSecond?: number
  /** Keeps the output, for {@link FakeTerminal.screen}. */
  records?: boolean
}

/** The output stream of a terminal that exists only in this process. It emits `frame` after each write. */
export class FakeTerminal extends Writable {
  readonly isTTY = true
  readonly input = new PassThrough()
  columns: number
  rows: number
  bytesWritten = 0
  readonly #bytesPerSecond: number | undefined
  readonly #record: Buffer[] | undefined

  constructor({ columns = 200, rows = 50, bytesPerSecond, records }: FakeTerminalOptions = {}) {
    super()
    this.columns = columns
    this.rows = rows
    this.#bytesPerSecond = bytesPerSecond
    this.#record = records ? [] : undefined
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.bytesWritten += chunk.length
    this.#record?.push(Buffer.from(chunk))
    if (this.#bytesPerSecond) setTimeout(done, (chunk.length / this.#bytesPerSecond) * 1000)
    else done()
    this.emit("frame")
  }

  /** Types, and waits for the frame that follows. */
  press(keys: string): Promise<void> {
    return this.frameAfter(() => this.input.write(keys))
  }

  /** Changes the width, and waits for the frame that follows. */
  resize(columns: number): Promise<void> {
    this.columns = columns
    return this.frameAfter(() => this.emit("resize"))
  }

  frameAfter(cause: () => void): Promise<void> {
    return new Promise((resolve) => {
      this.once("frame", resolve)
      cause()
    })
  }

  /** The rows that an emulator shows for everything recorded so far. */
  async screen(): Promise<string[]> {
    if (!this.#record) throw new Error("Only a terminal made with `records` has a screen.")
    const output = Buffer.concat(this.#record)
    const emulator = createEmulator(this.columns, this.rows)
    await new Promise<void>((resolve) => emulator.write(output, resolve))
    const rows = rowsOf(emulator)
    emulator.dispose()
    return rows
  }
}
