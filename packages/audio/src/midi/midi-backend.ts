import { runJob, startJob } from "../device/run-job.js"

export interface MidiPorts {
  readonly inputs: readonly string[]
  readonly outputs: readonly string[]
}

export interface MidiConnection {
  /** Is given one whole message at a time. */
  send(bytes: Uint8Array): void
  close(): void
}

/** Where ports come from. Supply your own for tests, or for another transport. */
export interface MidiBackend {
  list(): MidiPorts | Promise<MidiPorts>
  /** `lost` says that the port could not be opened, or has gone. */
  open(
    port: { readonly direction: "input" | "output"; readonly name: string },
    listener: { data(bytes: Uint8Array): void; lost(error: unknown): void },
  ): MidiConnection
}

/** The system's own ports. */
export const SYSTEM_BACKEND: MidiBackend = {
  list: () => runJob("listPorts", undefined, "no_device"),
  open(port, { data, lost }) {
    const job = startJob("connectPort", port, "device_lost", { message: data, failed: lost })
    return { send: job.send, close: job.finish }
  },
}
