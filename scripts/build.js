// Writes dist/. The code comes first, so that a type error still leaves something to run.
import { writeBundle } from "./write-bundle.js"
import { writeDeclarations } from "./write-declarations.js"

await writeBundle().catch((error) => {
  console.error(error.message)
  process.exit(1)
})
writeDeclarations()
