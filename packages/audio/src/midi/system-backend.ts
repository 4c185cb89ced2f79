import { runJob, startJob } from "../device/run-job.js"
import type { MidiBackend } from "./midi-backend.js"

/** The system's own ports. */
export const SYSTEM_BACKEND: MidiBackend = {
  list: () => runJob("listPorts", undefined, "no_device"),
  open(port, { data, lost }) {
    const job = startJob("connectPort", port, "device_lost", { message: data, failed: lost })
    return { send: job.send, close: job.finish }
  },
}
