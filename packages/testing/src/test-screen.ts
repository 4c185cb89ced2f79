import { type Cell, type CliRenderer, type CliRendererConfig, createCliRenderer } from "@quoin/core"
import { encodeKey } from "./encode-key.js"
import { type CellPosition, encodeMouse, type MouseOptions, type WheelDirection } from "./encode-mouse.js"
import { FakeTerminal } from "./fake-terminal.js"
import { inAct } from "./in-act.js"
import { ManualClock } from "./manual-clock.js"

export interface TestOptions extends Omit<CliRendererConfig, "stdin" | "stdout" | "clock"> {
  /** Defaults to 80. */
  width?: number
  /** Defaults to 24. */
  height?: number
  clock?: ManualClock
}

/** A cell, or a text on the screen, which stands for its first cell. */
export type Target = CellPosition | string

const DEFAULT_ENV = { TERM: "xterm-256color", COLORTERM: "truecolor", LANG: "C.UTF-8" }
const WAIT_LIMIT_MS = 5000
const POLL_MS = 5

export interface TestParts {
  readonly renderer: CliRenderer
  readonly terminal: FakeTerminal
  readonly clock: ManualClock
}

/** The environment is that of `options.env` alone, so that a test means the same on every machine. */
export async function createParts({
  width = 80,
  height = 24,
  clock = new ManualClock(),
  ...config
}: TestOptions): Promise<TestParts> {
  const terminal = new FakeTerminal(width, height)
  const { stdin, stdout } = terminal
  const renderer = await createCliRenderer({
    exitSignals: [],
    ...config,
    env: config.env ?? DEFAULT_ENV,
    stdin,
    stdout,
    clock,
  })
  return { renderer, terminal, clock }
}

/**
 * A renderer without a terminal. Each action sends the bytes that a terminal would, and settles once their effects
 * are on the screen. It rejects with an error that has ended the app.
 */
export class TestScreen {
  readonly renderer: CliRenderer
  readonly clock: ManualClock
  readonly #terminal: FakeTerminal
  readonly #errors: unknown[] = []

  /** @internal */
  constructor({ renderer, terminal, clock }: TestParts) {
    this.renderer = renderer
    this.clock = clock
    this.#terminal = terminal
    renderer.on("error", (error) => this.#errors.push(error))
  }

  /** Where the terminal's cursor stands, if it shows. */
  get cursor(): CellPosition | undefined {
    return this.#capture().cursor
  }

  /** The rows of the screen, without trailing spaces. */
  rows(): string[] {
    return [...this.#capture().rows]
  }

  /** The screen as one string, without the empty rows at its end. */
  text(): string {
    return this.rows().join("\n").trimEnd()
  }

  /** A cell with its colours, attributes and link. */
  cell(target: Target): Cell {
    const { x, y } = this.find(target)
    const cell = this.#capture().cells[y]?.[x]
    if (cell) return cell
    throw new RangeError(`The cell ${x},${y} is not on the screen.`)
  }

  /** Where a text first stands on the screen. It throws, showing the screen, if it does not. */
  find(target: Target): CellPosition {
    if (typeof target !== "string") return target
    for (const [y, cells] of this.#capture().cells.entries()) {
      const texts = cells.map((cell) => cell.text)
      let offset = texts.join("").indexOf(target)
      if (offset < 0) continue
      const x = texts.findIndex((text) => {
        offset -= text.length
        return offset < 0
      })
      return { x, y }
    }
    throw new Error(`${JSON.stringify(target)} is not on the screen:\n${this.text()}`)
  }

  /** All that was written to the terminal since the last call, escape sequences included. */
  takeOutput(): string {
    this.#flush()
    return this.#terminal.takeOutput()
  }

  /** Runs something that changes the app, such as a state setter, waits for it if it is async, and lets the app settle. */
  async act(work: () => unknown = () => {}): Promise<void> {
    try {
      await inAct(work)
    } catch (error) {
      // Under `act`, React throws an uncaught error at the caller and does not tell the root, which would end the app.
      await inAct(() => this.renderer.fail(error))
    }
    // A frame can set off more work, as when it moves the focus.
    await inAct(() => this.renderer.flush())
    this.#flush()
  }

  /** Sends raw input, each argument as one chunk. */
  send(...chunks: (string | Uint8Array)[]): Promise<void> {
    return this.act(() => {
      for (const chunk of chunks) this.#terminal.send(chunk)
    })
  }

  type(text: string): Promise<void> {
    return this.send(...text)
  }

  /** Presses keys such as `down`, `return` or `ctrl+s`, letting the app settle after each. */
  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.send(encodeKey(key))
  }

  paste(text: string): Promise<void> {
    return this.send(`\x1b[200~${text}\x1b[201~`)
  }

  async click(target: Target, options: MouseOptions = {}): Promise<void> {
    const at = this.find(target)
    await this.send(encodeMouse("press", at, options))
    await this.send(encodeMouse("release", at, options))
  }

  /** Moves the pointer with no button down. */
  hover(target: Target): Promise<void> {
    return this.send(encodeMouse("move", this.find(target), {}))
  }

  async drag(from: Target, to: Target, options: MouseOptions = {}): Promise<void> {
    const end = this.find(to)
    await this.send(encodeMouse("press", this.find(from), options))
    await this.send(encodeMouse("drag", end, options), encodeMouse("release", end, options))
  }

  /** Turns the wheel by one notch. */
  wheel(target: Target, direction: WheelDirection, options: MouseOptions = {}): Promise<void> {
    return this.send(encodeMouse(direction, this.find(target), options))
  }

  resize(width: number, height: number): Promise<void> {
    return this.act(() => this.#terminal.resize(width, height))
  }

  /** Moves the renderer's clock on, running the frames and timers that fall due. */
  advance(ms: number): Promise<void> {
    return this.act(() => this.clock.advance(ms))
  }

  /** Waits, in real time, for work that the clock does not drive: until a text or a pattern shows, or a condition holds. */
  async waitFor(expected: string | RegExp | (() => boolean)): Promise<void> {
    const holds = (): boolean => {
      if (typeof expected === "function") return expected()
      return typeof expected === "string" ? this.text().includes(expected) : this.text().search(expected) >= 0
    }
    for (let waited = 0; !holds(); waited += POLL_MS) {
      if (waited >= WAIT_LIMIT_MS) throw new Error(`Gave up waiting for ${expected}. The screen:\n${this.text()}`)
      await new Promise((resolve) => setTimeout(resolve, POLL_MS))
      await this.act()
    }
  }

  destroy(): Promise<void> {
    return this.act(() => this.renderer.destroy())
  }

  #flush(): void {
    this.renderer.flush()
    if (this.#errors.length > 0) throw this.#errors.shift()
  }

  #capture(): ReturnType<CliRenderer["capture"]> {
    this.#flush()
    return this.renderer.capture()
  }
}

/** A headless renderer, for trees that are built without React. */
export async function createTestRenderer(options: TestOptions = {}): Promise<TestScreen> {
  return new TestScreen(await createParts(options))
}
