// For the other workspaces only, which load it on first use.
export { type DataFile, readDataFile } from "./read-data-file.js"
export { removeWrittenFile, writeFileAtomically } from "./write-file-atomically.js"
