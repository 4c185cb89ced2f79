import { builtin } from "../process/builtin.js"
import { type InputStream, isOwnStream, type OutputStream } from "./streams.js"

/** A stream of keys, lent for as long as the app has the terminal. */
export interface InputSource {
  readonly stream: InputStream
  /** The descriptor, if the stream is a terminal device. */
  readonly fd: number | undefined
  /** Makes sure that the stream takes no more bytes from the terminal. */
  release(): void
}

/** Finds the keys that belong to an output: on the given stream, on stdin, or on the terminal if stdin is a pipe. */
export function openInputSource(stdin: InputStream | undefined, stdout: OutputStream): InputSource | undefined {
  if (!isOwnStream(stdout) || (stdin && stdin !== process.stdin)) return stdin && borrow(stdin)
  return process.stdin.isTTY || !stdout.isTTY ? borrow(process.stdin) : openControllingTerminal()
}

function borrow(stream: InputStream): InputSource {
  const fd = stream.isTTY && "fd" in stream && typeof stream.fd === "number" ? stream.fd : undefined
  return { stream, fd, release: () => stream.pause() }
}

function openControllingTerminal(): InputSource | undefined {
  try {
    const fd = builtin("node:fs").openSync(process.platform === "win32" ? "\\\\.\\CONIN$" : "/dev/tty", "r+")
    const stream = new (builtin("node:tty").ReadStream)(fd)
    // Unlike stdin, such a stream goes on reading when it is paused.
    return { stream, fd, release: () => stream.destroy() }
  } catch {
    return undefined
  }
}
