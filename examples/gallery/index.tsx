import { HelpLine, MenuBar, render, Tabs, ToastProvider, useCommands, useRenderer, useToast } from "quoin/react"
import type { ReactNode } from "react"
import { Charts } from "./charts.js"
import { Controls } from "./controls.js"
import { Desk } from "./desk.js"
import { Layout } from "./layout.js"
import { Lists } from "./lists.js"
import { Planets } from "./planets.js"
import { Popups } from "./popups.js"
import { Status } from "./status.js"

const PAGES = Object.entries({ Status, Charts, Lists, Table: Planets, Layout, Popups, Desk, Inputs: Controls })
const TABS = PAGES.map(([title, Page]) => ({ title, content: <Page /> }))
const MENUS = [
  { title: "Gallery", items: ["gallery.about", "gallery.quit"] },
  { title: "Debug", items: ["debug.inspector", "debug.stats", "debug.console"] },
]

function Gallery(): ReactNode {
  const renderer = useRenderer()
  const toast = useToast()
  useCommands({
    "gallery.about": { title: "about", hint: false, keys: ["f1"], run: () => toast("Every part of Quoin's kit") },
    "gallery.quit": { title: "quit", keys: ["q"], run: () => renderer.destroy() },
  })
  return (
    <>
      <MenuBar menus={MENUS} />
      <Tabs autoFocus tabs={TABS} flexGrow={1} />
      <HelpLine paddingX={1} />
    </>
  )
}

await render(
  <ToastProvider>
    <Gallery />
  </ToastProvider>,
)
