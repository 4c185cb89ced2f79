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
