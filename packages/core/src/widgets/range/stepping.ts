import type { CommandTable } from "../../scene/tree/command-table.js"
import type { MouseEvent } from "../../scene/tree/mouse-event.js"
import type { Orientation } from "../scroll/scroll-thumb.js"

/** What the commands need of a slider. */
interface Slider {
  readonly min: number
  readonly max: number
  moveTo(value: number): void
  moveBy(count: number): void
}

const STEPS_PER_LEAP = 10

function stepCommands(less: string[], more: string[]): CommandTable<Pick<Slider, "moveBy">> {
  return {
    "slider.decrease": { title: "decrease", hint: "adjust", keys: less, run: (slider) => slider.moveBy(-1) },
    "slider.increase": { title: "increase", hint: "adjust", keys: more, run: (slider) => slider.moveBy(1) },
    "slider.leap-down": {
      title: "decrease by ten steps",
      keys: ["pagedown", `shift+${less[0]}`],
      run: (slider) => slider.moveBy(-STEPS_PER_LEAP),
    },
    "slider.leap-up": {
      title: "increase by ten steps",
      keys: ["pageup", `shift+${more[0]}`],
      run: (slider) => slider.moveBy(STEPS_PER_LEAP),
    },
  }
}

function commandsFor(less: string[], more: string[]): CommandTable<Slider> {
  return {
    ...stepCommands(less, more),
    "slider.min": { title: "least", keys: ["home"], run: (slider) => slider.moveTo(slider.min) },
    "slider.max": { title: "most", keys: ["end"], run: (slider) => slider.moveTo(slider.max) },
  }
}

/** For a number that may have no bounds to jump to. */
export const STEP_COMMANDS: CommandTable<Pick<Slider, "moveBy">> = stepCommands(["left", "h"], ["right", "l"])

/** A slider takes the arrows along its track, and leaves the other two to whatever holds it. */
export const SLIDER_COMMANDS: Readonly<Record<Orientation, CommandTable<Slider>>> = {
  horizontal: commandsFor(["left", "h"], ["right", "l"]),
  vertical: commandsFor(["down", "j"], ["up", "k"]),
}

/** Takes a notch of the wheel as one step. Without the focus, the wheel is for the view that it is passing by in. */
export function stepByWheel(
  control: { readonly focused: boolean; moveBy(count: number): void },
  event: MouseEvent,
): void {
  if (!event.scroll || !control.focused) return
  event.preventDefault()
  control.moveBy(event.scroll.direction === "up" || event.scroll.direction === "right" ? 1 : -1)
}
