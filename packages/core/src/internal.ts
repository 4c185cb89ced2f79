// For the other workspaces only. The package does not export this, so no public type may refer to it.
export { FileError } from "./files/file-error.js"
export { assignChanged, flattenStyle, type HostProps, plainTextOf } from "./host/host-props.js"
export { hasTabStopAhead } from "./scene/focus.js"
export { suggest } from "./suggest.js"
export { type Audience, findAudience } from "./terminal/find-audience.js"
export { LineReader } from "./terminal/line-reader.js"
export { spellControls } from "./text/spell-controls.js"
export { defaultTheme } from "./theme.js"
