import { useState } from "react"
import type { Driver } from "./scene.js"

/** The letter that makes a step. */
export const KEY = "x"

export const keyDriver: Driver = {
  advance: (controls) => controls.send(KEY),
  useStep({ useKey }) {
    const [step, setStep] = useState(0)
    useKey(() => setStep((before) => before + 1))
    return step
  },
}
