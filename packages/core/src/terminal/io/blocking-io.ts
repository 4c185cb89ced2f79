import { builtin } from "../../base/builtin.js"
import { systemClock } from "../process/system-clock.js"

// Terminal I/O that does not need the event loop, which is gone by the time that a process exits.

const TERMINAL_BUFFER_BYTES = 4096

/** Makes a function that has written all its bytes to a descriptor when it returns. */
export function blockingWriter(fd: number): (bytes: Uint8Array) => void {
  const { writeSync } = builtin("node:fs")
  return (bytes) => {
    for (let offset = 0; offset < bytes.length; ) {
      try {
        offset += writeSync(fd, bytes, offset)
      } catch (error) {
        // Any program that shares the terminal can make the descriptor non-blocking.
        if (!wouldBlock(error)) throw error
        nap()
      }
    }
  }
}

/**
 * Reads the terminal behind a descriptor until `take` returns true, the time is up or the terminal has gone.
 * It reads one byte at a time, so that whatever follows is left for the next program.
 */
export function readUntil(fd: number, timeoutMs: number, take: (byte: Uint8Array) => boolean): void {
  const { readSync, closeSync } = builtin("node:fs")
  const reader = reopenNonBlocking(fd)
  if (reader === undefined) return
  const deadline = systemClock.now() + timeoutMs
  const byte = new Uint8Array(1)
  try {
    while (systemClock.now() < deadline) {
      try {
        if (readSync(reader, byte) === 0 || take(byte)) return
      } catch (error) {
        if (!wouldBlock(error)) return
        nap()
      }
    }
  } finally {
    closeSync(reader)
  }
}

/** The bytes that wait in the terminal behind a descriptor. It does not wait for more. */
export function readWaiting(fd: number): Uint8Array {
  const { readSync, closeSync } = builtin("node:fs")
  const reader = reopenNonBlocking(fd)
  if (reader === undefined) return new Uint8Array()
  const bytes = new Uint8Array(TERMINAL_BUFFER_BYTES)
  try {
    return bytes.subarray(0, readSync(reader, bytes))
  } catch {
    return new Uint8Array()
  } finally {
    closeSync(reader)
  }
}

/** A descriptor's own flags are shared with other processes, and a read that blocks could not be timed out. */
function reopenNonBlocking(fd: number): number | undefined {
  const { openSync, constants } = builtin("node:fs")
  for (const path of [`/proc/self/fd/${fd}`, "/dev/tty"]) {
    try {
      return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY)
    } catch {
      // Only Linux has the first, and Windows has neither.
    }
  }
  return undefined
}

function wouldBlock(error: unknown): boolean {
  return (error as { code?: string }).code === "EAGAIN"
}

function nap(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1)
}
