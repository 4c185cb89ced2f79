import { useEffect, useState } from "react"
import type { WorkbenchPlugin } from "../contract.js"

const now = (): string => new Date().toTimeString().slice(0, 5)

function Clock(): string {
  const [time, setTime] = useState(now)
  useEffect(() => {
    const timer = setInterval(() => setTime(now), 1000).unref()
    return () => clearInterval(timer)
  }, [])
  return time
}

export default { id: "clock", order: 10, slots: { status: Clock } } satisfies WorkbenchPlugin
