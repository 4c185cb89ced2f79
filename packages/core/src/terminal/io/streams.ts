/** Where a terminal's input comes from: `process.stdin`, a `tty.ReadStream`, a socket, a `PassThrough`. */
export interface InputStream {
  readonly isTTY?: boolean
  readonly isRaw?: boolean
  setRawMode?(raw: boolean): unknown
  on(event: "data", listener: (chunk: Uint8Array | string) => void): unknown
  on(event: "end" | "error", listener: () => void): unknown
  off(event: "data", listener: (chunk: Uint8Array | string) => void): unknown
  off(event: "end" | "error", listener: () => void): unknown
  pause(): unknown
  resume(): unknown
}

/** Where a terminal's output goes. To report a new size, change `columns` and `rows`, then emit `resize`. */
export interface OutputStream {
  readonly isTTY?: boolean
  readonly columns?: number
  readonly rows?: number
  write(chunk: Uint8Array | string, done?: (error?: Error | null) => void): boolean
  on(event: "resize" | "drain" | "error" | "close", listener: () => void): unknown
  off(event: "resize" | "drain" | "error" | "close", listener: () => void): unknown
}

/** One of the two standard outputs. */
export type StreamName = "stdout" | "stderr"

/** Whether a stream is one of this process's standard outputs. Any other is foreign: it leads somewhere else. */
export function isOwnStream(stream: OutputStream): boolean {
  return stream === process.stdout || stream === process.stderr
}
