// One function draws the whole app, and runs again after each input.
import { RGBA } from "quoin/core"
import { runImmediate, type Ui } from "quoin/immediate"

const color = { Red: 167, Green: 139, Blue: 250 }
const log: string[] = []
let draft = ""
let repeats = 1
let shouts = false
let showsLog = true

function controls(ui: Ui): void {
  if (ui.header("Colour", { expanded: true })) {
    for (const channel of ["Red", "Green", "Blue"] as const) {
      ui.row([6, "grow"], () => {
        ui.label(channel)
        color[channel] = ui.slider(channel, color[channel], { max: 255 }).value
      })
    }
    const mixed = RGBA.fromInts(color.Red, color.Green, color.Blue)
    ui.label(`████████ ${mixed}`, { fg: mixed })
  }
  ui.treeNode("Options", () => {
    shouts = ui.checkbox("Shout", shouts).value
    showsLog = ui.checkbox("Show the log", showsLog).value
    ui.row([8], () => {
      ui.label("Repeats")
      repeats = ui.number("repeats", repeats, { min: 1, max: 9 }).value
    })
  })
  if (ui.button("Menu")) ui.openPopup("menu")
  ui.popup("menu", (close) => {
    if (!ui.button("Clear the log")) return
    log.length = 0
    close()
  })
}

function logView(ui: Ui): void {
  ui.panel("lines", { flexGrow: 1, flexBasis: 0 }, () => ui.text(log.join("\n")))
  const entry = ui.textbox("entry", draft, { placeholder: "Type, then Enter" })
  draft = entry.submitted ? "" : entry.value
  if (entry.submitted) log.push((shouts ? entry.value.toUpperCase() : entry.value).repeat(repeats))
}

await runImmediate((ui) => {
  ui.label("Drag a window by its title or its corner. Tab moves on, and Ctrl+C quits.", { fg: "ansi-bright-black" })
  ui.window("Controls", { left: 1, top: 2, width: 38, height: 12 }, () => controls(ui))
  if (!showsLog) return
  showsLog = !ui.window("Log", { left: 42, top: 4, width: 32, height: 12, closable: true }, () => logView(ui)).closed
})
