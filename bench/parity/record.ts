// Writes every recording to a file, as JSON. Run in bench/, it records the real Ink. Usage: record.js FILE
import { writeFileSync } from "node:fs"
import { RECORDINGS } from "./recordings.js"

const recorded: Record<string, string[]> = {}
for (const [name, record] of Object.entries(RECORDINGS)) recorded[name] = await record()
writeFileSync(process.argv[2]!, JSON.stringify(recorded))
