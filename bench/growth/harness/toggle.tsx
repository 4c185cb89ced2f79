import { useKeyboard } from "quoin/react"
import { type ReactNode, useState } from "react"

/** Each key mounts or unmounts the children. They start unmounted. */
export function Toggle({ children }: { children: ReactNode }): ReactNode {
  const [isOn, setIsOn] = useState(false)
  useKeyboard(() => setIsOn(!isOn))
  return <box>{isOn ? children : null}</box>
}
