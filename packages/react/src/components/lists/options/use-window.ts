import { clamp } from "@quoin/core/internal"
import { useState } from "react"

interface Window {
  /** The first row that shows. */
  readonly top: number
  /** Puts the window somewhere. It stays there until the cursor has left the row that is given. */
  pin(top: number, cursor: number): void
}

/** Which part of a list shows. It follows the cursor with a row to spare, so that a header above that shows too. */
export function useWindow(length: number, height: number, cursor: number): Window {
  const [last, setLast] = useState({ top: 0, cursor: Number.NaN, length, height })
  const hasMoved = last.cursor !== cursor || last.length !== length || last.height !== height
  const spare = height > 2 ? 1 : 0
  const wanted = hasMoved ? Math.min(cursor - spare, Math.max(last.top, cursor + spare + 1 - height)) : last.top
  const top = clamp(wanted, 0, length - height)
  if (hasMoved) setLast({ top, cursor, length, height })
  return { top, pin: (pinned, at) => setLast({ top: pinned, cursor: at, length, height }) }
}
