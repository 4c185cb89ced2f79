export type { CellPosition, MouseOptions } from "./encode-mouse.js"
export { ManualClock } from "./manual-clock.js"
export { renderApp, type TestApp } from "./render-app.js"
export { createTestRenderer, type Target, type TestOptions, type TestScreen } from "./test-screen.js"
