// The process in which `quoin dev` runs an app. Usage: dev-runtime.js LAUNCH [ARGUMENT...]
import { spellControls } from "@quoin/core/widget"
import type { Launch, Message } from "../protocol.js"
import { ErrorOverlay } from "./error-overlay.js"
import { FastRefresh } from "./fast-refresh.js"
import { enableSourceMaps } from "./source-maps.js"

const { entry, bundle, devtools }: Launch = JSON.parse(process.argv[2] ?? "")
process.argv.splice(1, 2, entry)
enableSourceMaps()

// It must install React's hook first, and only then may Fast Refresh wrap that.
if (devtools) (await import("./devtools.js")).connectDevTools(devtools)
const overlay = new ErrorOverlay((text) => console.error(spellControls(text)))
const refresh = new FastRefresh((root) => overlay.guard(root))

// A failure of the first run is a crash, as it would be without `quoin dev`.
let work = refresh.start(bundle)

async function obey(message: Message): Promise<void> {
  if (message.type === "error") overlay.show(message.text)
  else if (message.type === "update") {
    overlay.hide()
    await refresh.update(message.bundle, message.stale).catch((error: unknown) => overlay.showError(error))
  }
}

process.on("message", (message: Message) => {
  // Every renderer restores its terminal as the process exits.
  if (message.type === "stop") process.exit()
  work = work.then(() => obey(message))
})
process.on("disconnect", () => process.exit(1))
process.channel?.unref()
