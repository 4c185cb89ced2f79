// For the other workspaces only, which load it on first use.

export { decodeText } from "./decode-text.js"
export { FolderWatcher } from "./folder-watcher.js"
export { type DataFile, parseJson, toJsonText } from "./parse-json.js"
export { readDataFile } from "./read-data-file.js"
export { readBytes, readTextFile } from "./read-file.js"
export { removeWrittenFile, writeFileAtomically } from "./write-file-atomically.js"
