import { builtin } from "../../base/builtin.js"
import { type InputStream, isOwnStream, type OutputStream } from "./streams.js"

/** A stream of keys, lent for as long as the app has the terminal. */
export interface InputSource {
  readonly stream: InputStream
  /** The descriptor, if the stream is a terminal device. */
  readonly fd: number | undefined
  /** Makes sure that the stream takes no more bytes from the terminal. */
  release(): void
  /** Leaves bytes for the next reader, before any that are waiting. Call it after {@link release}. */
  unread?(bytes: Uint8Array): void
  /** Takes what has been read from the terminal, but by no reader yet. */
  takeUnread?(): Uint8Array
}

/** Spelled out, since the package's declarations must not need Node's. */
interface NodeStream extends InputStream {
  read?(): Uint8Array | string | null
  unshift?(bytes: Uint8Array): void
  readonly readableLength?: number
  readonly readableEnded?: boolean
}

/** The stream of the controlling terminal is opened anew for each reader, so it cannot hold these itself. */
let unreadOnTerminal = Buffer.alloc(0)

/** Finds the keys that belong to an output: on the given stream, on stdin, or on the terminal if stdin is a pipe. */
export function openInputSource(stdin: InputStream | undefined, stdout: OutputStream): InputSource | undefined {
  if (!isOwnStream(stdout) || (stdin && stdin !== process.stdin)) return stdin && borrow(stdin)
  return process.stdin.isTTY || !stdout.isTTY ? borrow(process.stdin) : openControllingTerminal()
}

export function borrow(stream: NodeStream): InputSource {
  const fd = stream.isTTY && "fd" in stream && typeof stream.fd === "number" ? stream.fd : undefined
  return {
    stream,
    fd,
    release: () => stream.pause(),
    unread: (bytes) => stream.readableEnded || stream.unshift?.(bytes),
    takeUnread() {
      if (!stream.readableLength) return new Uint8Array()
      const bytes = Buffer.from(stream.read?.() ?? "")
      // That call has the terminal read on, and only the pause of a flowing stream stops it.
      stream.resume()
      stream.pause()
      return bytes
    },
  }
}

function openControllingTerminal(): InputSource | undefined {
  try {
    const fd = builtin("node:fs").openSync(process.platform === "win32" ? "\\\\.\\CONIN$" : "/dev/tty", "r+")
    const stream = new (builtin("node:tty").ReadStream)(fd)
    // Unlike stdin, such a stream goes on reading when it is paused.
    return {
      stream,
      fd,
      release: () => stream.destroy(),
      unread(bytes) {
        unreadOnTerminal = Buffer.concat([bytes, unreadOnTerminal])
      },
      takeUnread() {
        const bytes = unreadOnTerminal
        unreadOnTerminal = Buffer.alloc(0)
        return bytes
      },
    }
  } catch {
    return undefined
  }
}
