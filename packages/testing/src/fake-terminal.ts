import { EventEmitter } from "node:events"
import type { InputStream, OutputStream } from "@quoin/core"

/** A pair of streams that stands for a terminal. Input arrives at once, and output is kept. */
export class FakeTerminal {
  readonly stdin: InputStream
  readonly stdout: OutputStream
  readonly #input = Object.assign(new EventEmitter(), { isTTY: true, pause() {}, resume() {} })
  readonly #output
  #written = ""

  constructor(columns: number, rows: number) {
    const write = (chunk: Uint8Array | string): boolean => {
      this.#written += chunk.toString()
      return true
    }
    this.#output = Object.assign(new EventEmitter(), { isTTY: true, columns, rows, write })
    this.stdin = this.#input
    this.stdout = this.#output
  }

  send(input: string | Uint8Array): void {
    this.#input.emit("data", input)
  }

  resize(columns: number, rows: number): void {
    Object.assign(this.#output, { columns, rows }).emit("resize")
  }

  takeOutput(): string {
    const written = this.#written
    this.#written = ""
    return written
  }
}
