// For the other workspaces only, which load it on first use.

export { decodeText } from "./decode-text.js"
export { readBytes } from "./read-bytes.js"
export { type DataFile, readDataFile } from "./read-data-file.js"
export { readTextFile } from "./read-text-file.js"
export { removeWrittenFile, writeFileAtomically } from "./write-file-atomically.js"
