/** Why a call has failed, for programs. */
export type AudioStatus =
  "invalid" | "unreadable" | "not_installed" | "no_device" | "device_lost" | "unsupported" | "no_voice" | "wrong_state"

export interface AudioErrorContext {
  /** The method that was called, or `playback` or `port` for something that went wrong later. */
  readonly action: string
  readonly status: AudioStatus
}

export class AudioFailure extends Error {
  readonly status: AudioStatus

  constructor(status: AudioStatus, message: string) {
    super(message)
    this.status = status
  }
}

/** A fault of the system, such as a file that cannot be read, has no status of its own. */
export function toFailure(error: unknown, status: AudioStatus): AudioFailure {
  return error instanceof AudioFailure
    ? error
    : new AudioFailure(status, error instanceof Error ? error.message : String(error))
}

export function checkWhole(value: number, name: string, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value
  throw new AudioFailure("invalid", `${name} must be a whole number from ${min} to ${max}, but got ${value}.`)
}
