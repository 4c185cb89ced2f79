// For the other workspaces only. It is apart from internal.ts, so that an app which draws on a terminal never loads it.
export { drawBorder } from "../cells/draw-border.js"
export { OffscreenRenderer } from "./offscreen-renderer.js"
export { recordScene } from "./recorder.js"
