import { Button, CanvasLayout, DragNumber, Placed, ProgressBar, Window } from "quoin/react"
import { type ReactNode, useState } from "react"

export function Desk(): ReactNode {
  const [gain, setGain] = useState(40)
  const [hasNotes, setHasNotes] = useState(true)
  return (
    <CanvasLayout>
      <Placed x={1} y="85%">
        <Button disabled={hasNotes} onPress={() => setHasNotes(true)}>
          Open the notes
        </Button>
      </Placed>
      <Window title="Mixer" left={1} top={0} width={30} height={6}>
        <DragNumber label="Gain" value={gain} onChange={setGain} min={0} max={100} />
        <ProgressBar value={gain} />
      </Window>
      {hasNotes && (
        <Window title="Notes" left={22} top={4} width={30} height={6} onClose={() => setHasNotes(false)}>
          Drag a title or a corner, or Tab to a frame and use the arrows.
        </Window>
      )}
    </CanvasLayout>
  )
}
