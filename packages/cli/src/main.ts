#!/usr/bin/env node
import { FileError } from "@quoin/core"
import { suggest } from "@quoin/core/internal"
import { spellControls } from "@quoin/core/widget"
import { InputError } from "./input-error.js"
import { readManifest } from "./packages.js"

interface Command {
  readonly summary: string
  /** `run` gives the exit status. */
  load(): Promise<{ run(args: string[]): Promise<number> }>
}

/** For the commands that ask questions. Others must not get it: npm would then remove an app's dev dependencies. */
function onReactsFastBuild(load: Command["load"]): Command["load"] {
  return () => {
    process.env.NODE_ENV ??= "production"
    return load()
  }
}

const COMMANDS = new Map<string, Command>([
  ["create", { summary: "Set up a new app", load: onReactsFastBuild(() => import("./create/create.js")) }],
  ["dev", { summary: "Run an app, and show each save at once", load: () => import("./dev/dev.js") }],
  ["build", { summary: "Bundle an app into one file, or one executable", load: () => import("./build/build.js") }],
  [
    "ask",
    {
      summary: "Ask for the values of a JSON Schema, and print them as JSON",
      load: onReactsFastBuild(() => import("./ask/ask.js")),
    },
  ],
  [
    "replace-ink",
    { summary: "Make an Ink app and its libraries run on Quoin", load: () => import("./replace-ink/replace-ink.js") },
  ],
])

const HELP = `Usage: quoin COMMAND [--help]

${Array.from(COMMANDS, ([name, { summary }]) => `  ${name.padEnd(13)}${summary}`).join("\n")}

  --help       Show this
  --version    Show Quoin's version`

async function main([name, ...args]: string[]): Promise<number> {
  const isVersion = (arg: string | undefined): boolean => arg === "--version" || arg === "-v"
  if (isVersion(name) || isVersion(args[0])) console.log(readManifest().version)
  else if (name === "--help" || name === "-h" || name === "help") console.log(HELP)
  else if (name === undefined) throw new InputError(`Name a command.\n\n${HELP}`)
  else {
    const command = COMMANDS.get(name)
    if (command) return (await command.load()).run(args)
    throw new InputError(`There is no command "${name}".${suggest(name, COMMANDS.keys())} See quoin --help.`)
  }
  return 0
}

try {
  process.exitCode = await main(process.argv.slice(2))
} catch (error) {
  const isWrongFlag = String((error as NodeJS.ErrnoException).code).startsWith("ERR_PARSE_ARGS")
  if (!(error instanceof InputError || error instanceof FileError || isWrongFlag)) throw error
  console.error(`quoin: ${spellControls((error as Error).message)}`)
  process.exitCode = 2
}
