export type { Cancel, Clock } from "./clock.js"
export { systemClock } from "./terminal/system-clock.js"
