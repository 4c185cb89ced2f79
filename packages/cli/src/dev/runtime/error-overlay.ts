import { readFileSync } from "node:fs"
import { join, relative } from "node:path"
import { fileURLToPath } from "node:url"
import { BoxRenderable, type CliRenderer, type KeyEvent, TextRenderable } from "@quoin/core"
import { LAYERS } from "@quoin/core/internal"
import { toError } from "@quoin/core/widget"
import { packageFolder } from "../../packages.js"
import type { FiberRoot } from "./fast-refresh.js"
import { mapStack } from "./source-maps.js"

const MAX_FRAMES = 5
const FRAME = /^\s+at (?:async )?(?:(.*?) \()?((?:file:|\/|[A-Z]:\\).*):(\d+):\d+\)?$/
const PACKAGE_OR_BUNDLE = /[\\/](node_modules|quoin-dev-\w+)[\\/]/

/** A Quoin that is linked lies outside node_modules. */
const isAppFile = (file: string): boolean =>
  !PACKAGE_OR_BUNDLE.test(file) && !file.startsWith(join(packageFolder(), "dist"))

/** Shows an error over the running app, which goes on beneath it. */
export class ErrorOverlay {
  readonly #print: (text: string) => void
  readonly #guarded = new WeakSet<FiberRoot>()
  #renderer: CliRenderer | undefined
  #close: (() => void) | undefined

  /** `print` takes the text while no app is on the screen. */
  constructor(print: (text: string) => void) {
    this.#print = print
  }

  /** From now on, an error in this root's renders or handlers is shown, and does not end the app. */
  guard(root: FiberRoot): void {
    const { renderer } = root.containerInfo
    if (!renderer || this.#guarded.has(root)) return
    this.#guarded.add(root)
    this.#renderer = renderer
    renderer.fail = (error) => this.showError(error)
    // Ink's own boundary shows an error and then ends the app, which must count as a crash.
    const { onCaughtError } = root
    root.onCaughtError = (...args) => {
      onCaughtError(...args)
      queueMicrotask(() => {
        if (renderer.isDestroyed) process.exitCode ||= 1
      })
    }
  }

  showError(thrown: unknown): void {
    const { name, message, stack = "" } = toError(thrown)
    const frames = mapStack(stack)
      .split("\n")
      .flatMap((line) => {
        const [, caller, place, row] = FRAME.exec(line) ?? []
        const file = place?.startsWith("file:") ? fileURLToPath(place) : place
        return file && isAppFile(file) ? [{ caller, file, row: Number(row) }] : []
      })
    const lines = frames.map(({ caller, file, row }) => `${relative(".", file)}:${row}${caller ? ` in ${caller}` : ""}`)
    const [first, ...rest] = [...new Set(lines)].slice(0, MAX_FRAMES)
    const excerpt = frames[0] && `  ${lineOf(frames[0].file, frames[0].row)}`
    this.show([`${name}: ${message}`, first, excerpt, ...rest].filter(Boolean).join("\n"))
  }

  show(text: string): void {
    this.hide()
    const renderer = this.#renderer
    if (renderer && !renderer.isDestroyed) this.#open(renderer, text)
    else this.#print(text)
  }

  #open(renderer: CliRenderer, text: string): void {
    // An inline app is only as tall as its content, so there the panel needs rows of its own.
    const floats = renderer.root.height >= renderer.height
    const panel = new BoxRenderable(renderer, {
      ...(floats && { position: "absolute", left: 0, right: 0, bottom: 0, maxHeight: "100%", overflow: "hidden" }),
      zIndex: LAYERS.console,
      backgroundColor: "default",
      border: true,
      borderColor: "red",
      title: " Error: save a fix, or close with Escape ",
      paddingX: 1,
      onClick: () => this.hide(),
    })
    panel.add(new TextRenderable(renderer, { content: text }))
    const onKey = (key: KeyEvent): void => {
      if (key.name !== "escape") return
      key.preventDefault()
      this.hide()
    }
    renderer.root.add(panel)
    renderer.keyInput.on("keypress", onKey)
    this.#close = () => {
      renderer.keyInput.off("keypress", onKey)
      panel.destroyRecursively()
    }
  }

  hide(): void {
    this.#close?.()
    this.#close = undefined
  }
}

function lineOf(file: string, row: number): string {
  try {
    return readFileSync(file, "utf8").split("\n")[row - 1]?.trim() ?? ""
  } catch {
    return ""
  }
}
