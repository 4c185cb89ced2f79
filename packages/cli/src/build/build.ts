import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs"
import { dirname } from "node:path"
import { parseArgs } from "node:util"
import { spellControls } from "@quoin/core/widget"
import { entryOf, loadBundler } from "../bundler.js"
import { InputError } from "../input-error.js"
import { executableWriter } from "./executable.js"
import { toScript } from "./script.js"

const HELP = `Usage: quoin build ENTRY --outfile FILE [options]

Bundles an app into one file for Node 20 or later, on React's production
build. The file needs no node_modules beside it. Types are not checked.

  --outfile FILE   Where to write it
  --executable     Makes a program for this kind of machine that needs no Node
  --external NAME  Leaves a package out, to be installed beside the file. May be repeated
  --no-minify      Keeps the code readable

Exit status: 0 when written, 2 on bad input.`

const OPTIONS = {
  outfile: { type: "string", short: "o" },
  executable: { type: "boolean" },
  external: { type: "string", multiple: true },
  "no-minify": { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const

/** Component stacks and Quoin's messages show these names. */
const keepNames = { function: true, class: true }

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  if (flags.help) {
    console.log(HELP)
    return 0
  }
  const entry = entryOf(positionals, "quoin build")
  const { outfile, external = [] } = flags
  if (!outfile) throw new InputError("Say where to write it, with --outfile FILE.")
  const bundler = await loadBundler("quoin build")
  const write = flags.executable ? executableWriter() : writeScript

  const { code, moduleIds } = await bundler.bundle({
    input: entry,
    external: (id) => external.some((name) => id === name || id.startsWith(`${name}/`)),
    output: { minify: !flags["no-minify"] && { compress: { keepNames }, mangle: { keepNames } } },
  })
  if (existsSync(outfile) && moduleIds.includes(realpathSync(outfile))) {
    throw new InputError(`${outfile} is one of the app's sources. Choose another --outfile.`)
  }
  replaceFile(outfile, (draft) => write(toScript(code, bundler), draft))
  console.log(spellControls(`Wrote ${outfile}, ${Math.ceil(statSync(outfile).size / 1000).toLocaleString("en")} kB.`))
  return 0
}

function writeScript(script: string, file: string): void {
  writeFileSync(file, script, { mode: 0o755 })
}

/** A failure leaves the earlier build, and one that is running can be replaced. */
function replaceFile(file: string, write: (draft: string) => void): void {
  const draft = `${file}.${process.pid}.tmp`
  try {
    mkdirSync(dirname(file), { recursive: true })
    write(draft)
    renameSync(draft, file)
  } catch (cause) {
    if (existsSync(draft)) rmSync(draft)
    throw new InputError(`${file} cannot be written: ${(cause as Error).message}`, { cause })
  }
}
