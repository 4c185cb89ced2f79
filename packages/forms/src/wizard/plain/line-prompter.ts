import type { OutputStream } from "@quoin/core"
import type { LineInput, LineOptions } from "@quoin/core/internal"
import { spellControls } from "@quoin/core/widget"

/** What was typed on one line. */
export type Reply = { readonly text: string } | { readonly command: "back" | "clear" | "dot" }

/** The user has left, or a pipe has no more lines. */
export class InputEnded extends Error {
  readonly isCancel: boolean

  constructor(isCancel: boolean) {
    super("The input has ended.")
    this.isCancel = isCancel
  }
}

const COMMANDS = new Map<string, Reply>([
  [":back", { command: "back" }],
  [":clear", { command: "clear" }],
])

/** Lines out and lines in, with no escape sequence. */
export class LinePrompter {
  readonly input: LineInput
  readonly #output: OutputStream

  constructor(input: LineInput, output: OutputStream) {
    this.input = input
    this.#output = output
  }

  print(...lines: readonly string[]): void {
    for (const line of lines) this.#output.write(`${spellControls(line)}\n`)
  }

  /** A backslash before a command makes it text. Throws an {@link InputEnded}. */
  async read(prompt: string, { endsAtDot, ...options }: LineOptions & { endsAtDot?: boolean } = {}): Promise<Reply> {
    const result = await this.input.read(() => this.#output.write(spellControls(prompt)), options)
    if (options.secret || !this.input.echoes || "end" in result) this.print("")
    if ("end" in result) throw new InputEnded(result.end === "interrupt" || this.input.isTerminal)
    const commandOf = (text: string): Reply | undefined =>
      endsAtDot && text === "." ? { command: "dot" } : COMMANDS.get(text)
    const { line } = result
    return commandOf(line) ?? { text: commandOf(line.replace(/^\\+/, "")) ? line.slice(1) : line }
  }
}
