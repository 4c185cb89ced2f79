import type { BoxRenderable, Transition } from "quoin/core"
import { HelpLine, render, useCommands, useRenderer, useSelectionHandler, useTimeline } from "quoin/react"
import { type ReactNode, useEffect, useRef, useState } from "react"

const TABS = [
  { name: "Cards", description: "They slide in, close ranks and fade out" },
  { name: "Text", description: "Drag, or click twice or three times, to copy" },
]
const CARD: Transition = { duration: 400, enter: { x: -12, opacity: 0 }, exit: { x: 24, opacity: 0 } }
const VERSE = "A quoin is the wedge that locks a page of type into its frame, so that nothing shifts on the press."

function Cards(): ReactNode {
  const [cards, setCards] = useState([1, 2, 3])
  const next = useRef(4)
  const remove = (card: number | undefined): void => setCards((all) => all.filter((other) => other !== card))
  const add = (): void => {
    const card = next.current++
    console.log("Added card", card)
    setCards((all) => [card, ...all])
  }
  useCommands({
    "cards.add": { title: "add", keys: ["a"], run: add },
    "cards.remove": { title: "remove", keys: ["x"], run: () => remove(cards[0]) },
  })
  return (
    <scrollbox flexGrow={1}>
      {cards.map((card, index) => (
        <box
          key={card}
          border
          width={index === 0 ? 32 : 20}
          borderColor={index === 0 ? "#f59e0b" : "#3b82f6"}
          transition={CARD}
          onClick={() => remove(card)}
        >
          <text>Card {card}</text>
        </box>
      ))}
    </scrollbox>
  )
}

function Page(): ReactNode {
  const [copied, setCopied] = useState("")
  useSelectionHandler((selection) => setCopied(selection.getSelectedText()))
  return (
    <>
      <scrollbox border flexGrow={1} scrollbarOptions={{ showArrows: true }}>
        {Array.from({ length: 30 }, (_, index) => `${index + 1}. ${VERSE}`).map((line) => (
          <text key={line}>{line}</text>
        ))}
      </scrollbox>
      <text truncate>Copied: {JSON.stringify(copied)}</text>
    </>
  )
}

function App(): ReactNode {
  const renderer = useRenderer()
  const [tab, setTab] = useState(0)
  const header = useRef<BoxRenderable>(null)
  const timeline = useTimeline()
  useEffect(() => {
    renderer.setTerminalTitle("Quoin in motion")
    timeline.add(header.current!, { translateY: 0, duration: 600, ease: "outBounce" })
  }, [renderer, timeline])
  useCommands({
    "view.console": { title: "console", keys: ["c"], run: () => renderer.console.toggle() },
    "view.stats": { title: "stats", keys: ["s"], run: () => renderer.toggleDebugOverlay() },
    "view.inspector": { title: "inspect", keys: ["i"], run: () => renderer.toggleInspector() },
  })
  return (
    <>
      <box ref={header} translateY={-3}>
        <tab-select focused options={TABS} tabWidth={12} onChange={setTab} />
      </box>
      {tab === 0 ? <Cards /> : <Page />}
      <HelpLine />
    </>
  )
}

await render(<App />)
