import { type ChildProcess, fork } from "node:child_process"
import { mkdtempSync, realpathSync, rmSync } from "node:fs"
import { constants, tmpdir } from "node:os"
import { join } from "node:path"
import { parseArgs } from "node:util"
import { systemClock } from "@quoin/core"
import { FolderWatcher } from "@quoin/core/files"
import { messageOf } from "@quoin/core/internal"
import { spellControls } from "@quoin/core/widget"
import { entryOf, loadBundler } from "../bundler.js"
import { findPeer, packageFolder } from "../packages.js"
import { type Build, Compiler } from "./compiler.js"
import { planUpdate } from "./plan-update.js"
import type { Launch, Message } from "./protocol.js"

const HELP = `Usage: quoin dev ENTRY [options] [-- ARGS]

Runs an app on React's development build, and shows each save in it while
it keeps its state. A change to how the app starts restarts it.

  --devtools  Connects to React DevTools, on REACT_DEVTOOLS_PORT or 8097
  -- ARGS     The app's own arguments

It ends when the app does. After a crash it waits for a save.`

const OPTIONS = { devtools: { type: "boolean" }, help: { type: "boolean", short: "h" } } as const
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const
/** What an app exits with when the user cancels it. */
const CANCELLED = 130
/** A source file, or a folder, which may bring some. Logs and editors' backups must not hold a build up. */
const WATCHED_NAME = /\.([cm]?[jt]sx?|json|txt)$|^[^.]+$/

export async function run(args: string[]): Promise<number> {
  const split = args.includes("--") ? args.indexOf("--") : args.length
  const { values: flags, positionals } = parseArgs({
    args: args.slice(0, split),
    options: OPTIONS,
    allowPositionals: true,
  })
  if (flags.help) {
    console.log(HELP)
    return 0
  }
  const entry = entryOf(positionals, "quoin dev")
  const bundler = await loadBundler("quoin dev")
  const devtools = flags.devtools ? findPeer("react-devtools-core/dist/backend.js", "quoin dev --devtools") : undefined
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "quoin-dev-")))
  try {
    return await new DevServer(new Compiler(bundler, entry, folder), { entry, devtools }, args.slice(split + 1)).run()
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Compiles at each save, and keeps the app running in a process of its own, which has the terminal. */
class DevServer {
  readonly #compiler: Compiler
  readonly #launch: Omit<Launch, "bundle">
  readonly #args: readonly string[]
  readonly #watcher = new FolderWatcher(
    systemClock,
    () => this.#enqueue(),
    (name) => WATCHED_NAME.test(name),
  )
  #app: ChildProcess | undefined
  /** The last good build, which the app runs or has crashed on. */
  #build: Build | undefined
  /** Why the newest build has failed, if it has. */
  #failure: string | undefined
  #state: "running" | "restarting" | "ending" = "running"
  #work: Promise<void> = Promise.resolve()
  #end: (status: number) => void = () => {}

  constructor(compiler: Compiler, launch: Omit<Launch, "bundle">, args: readonly string[]) {
    this.#compiler = compiler
    this.#launch = launch
    this.#args = args
  }

  /** Gives the exit status. */
  async run(): Promise<number> {
    const keepAlive = setInterval(() => {}, 2 ** 30)
    for (const signal of SIGNALS) process.on(signal, this.#signalled)
    const status = await new Promise<number>((resolve) => {
      this.#end = resolve
      this.#enqueue()
    })
    this.#state = "ending"
    await this.#work
    this.#watcher.close()
    clearInterval(keepAlive)
    return status
  }

  readonly #signalled = (signal: NodeJS.Signals): void => {
    // The keyboard's signals may be meant for an editor that the app has opened. The app decides.
    if (!this.#app || signal === "SIGTERM" || signal === "SIGHUP") this.#state = "ending"
    if (this.#app) this.#app.kill(signal)
    else this.#end(statusOf(signal))
  }

  #enqueue(): void {
    this.#work = this.#work.then(() => this.#rebuild())
  }

  async #rebuild(): Promise<void> {
    this.#watcher.watch(this.#compiler.folders)
    const build = await this.#compiler.build().catch(messageOf)
    if (this.#state === "ending") return
    this.#watcher.watch(this.#compiler.folders)
    if (typeof build === "string") this.#showFailure(build)
    else if (build.stamp !== this.#build?.stamp || this.#failure !== undefined) this.#apply(build)
  }

  #showFailure(text: string): void {
    if (this.#app) this.#send({ type: "error", text })
    else if (text !== this.#failure) console.error(`${spellControls(text)}\n\nWaiting for a save. Ctrl+C ends.`)
    this.#failure = text
  }

  #apply(build: Build): void {
    const stale = this.#build && planUpdate(this.#build.graph, build.graph)
    this.#build = build
    this.#failure = undefined
    if (!this.#app) this.#start(build)
    else if (stale && this.#state === "running") this.#send({ type: "update", bundle: build.bundle, stale })
    else {
      this.#state = "restarting"
      this.#send({ type: "stop" })
    }
  }

  #start({ bundle }: Build): void {
    const launch: Launch = { ...this.#launch, bundle }
    const env = { ...process.env, NODE_ENV: "development" }
    const runtime = join(packageFolder(), "dist", "dev-runtime.js")
    this.#state = "running"
    this.#app = fork(runtime, [JSON.stringify(launch), ...this.#args], { env }).on("exit", this.#exited)
  }

  readonly #exited = (code: number | null, signal: NodeJS.Signals | null): void => {
    const status = signal ? statusOf(signal) : (code ?? 1)
    const wasEnded = status === 0 || status === CANCELLED || SIGNALS.some((other) => other === signal)
    this.#app = undefined
    if (this.#state === "restarting" && this.#build) this.#start(this.#build)
    else if (this.#state === "ending" || wasEnded) this.#end(status)
    else console.error(`\nThe app has ended with status ${status}. Waiting for a save. Ctrl+C ends.`)
  }

  /** An app that is just ending takes no more messages, which is no fault. */
  #send(message: Message): void {
    if (this.#app?.connected) this.#app.send(message, () => {})
  }
}

const statusOf = (signal: NodeJS.Signals): number => 128 + constants.signals[signal]
