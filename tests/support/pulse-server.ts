import { type ChildProcess, spawn } from "node:child_process"
import { once } from "node:events"
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { onTestFinished, vi } from "vitest"
import { findProgram } from "./find-program.js"

export const HAS_PULSE: boolean = ["pulseaudio", "parec"].every(findProgram)
export const RATE = 48_000

/** A home folder whose ALSA settings are these, and nothing of the machine's. */
export function soundHome(asoundrc = ""): { home: string; env: Record<string, string | undefined> } {
  const home = mkdtempSync(join(tmpdir(), "quoin-sound-"))
  onTestFinished(() => rmSync(home, { recursive: true, force: true }))
  const config = join(home, ".asoundrc")
  writeFileSync(config, asoundrc)
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    ALSA_CONFIG_PATH: config,
    PULSE_SERVER: `unix:${join(home, "socket")}`,
  }
  return { home, env }
}

/** A sound server of the test's own, with two sinks that play to nowhere. It ends with the test. */
export async function startPulse(): Promise<{
  env: Record<string, string | undefined>
  server: ChildProcess
  record(sink: string): Promise<() => Float32Array>
}> {
  const device = (name: string, sink: string): string =>
    `pcm.${name} { type pulse device ${sink} hint { show on description "${name}" } }\n`
  const { home, env } = soundHome(device("default", "one") + device("second", "two"))
  const start = (program: string, ...args: string[]): ChildProcess => {
    const child = spawn(program, args, { env, stdio: ["ignore", "pipe", "ignore"] })
    onTestFinished(() => void child.kill("SIGKILL"))
    return child
  }
  const modules = [
    ...["one", "two"].map((name) => `module-null-sink sink_name=${name} rate=${RATE} norewinds=1`),
    `module-native-protocol-unix auth-anonymous=1 socket=${join(home, "socket")}`,
  ]
  const server = start(
    "pulseaudio",
    "-n",
    "--exit-idle-time=-1",
    "--use-pid-file=no",
    ...modules.flatMap((module) => ["-L", module]),
  )
  await vi.waitUntil(() => existsSync(join(home, "socket")), { timeout: 20_000 })

  /** Settles once it records, and gives what reads the samples so far. */
  async function record(sink: string): Promise<() => Float32Array> {
    const recorder = start(
      "parec",
      `--device=${sink}.monitor`,
      "--format=float32le",
      "--channels=1",
      `--rate=${RATE}`,
      "--latency-msec=100",
    )
    const chunks: Buffer[] = []
    await once(
      recorder.stdout!.on("data", (chunk) => chunks.push(chunk)),
      "data",
    )
    return () => {
      const bytes = Uint8Array.from(Buffer.concat(chunks))
      return new Float32Array(bytes.buffer, 0, bytes.length >> 2)
    }
  }
  return { env, server, record }
}
