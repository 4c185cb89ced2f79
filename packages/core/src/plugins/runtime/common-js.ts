// What CommonJS plugins, and the CommonJS dependencies of any plugin, need on Node. Its module hooks do not see `require`.
import { readFileSync } from "node:fs"
import Module, { createRequire } from "node:module"
import { hostModule, hostModules } from "./host-modules.js"
import { SHARED } from "./resolve-import.js"

const MODULE_SYNTAX = /(?:^|[;}])\s*(?:(?:import|export)\s*[{*]|import\s*["']|(?:import|export)\s+\w)/m
const EXPORTS = /\bmodule\.exports\b|\bexports(?:\.\w+\s*=|\s*[,[])/

/** A `.js` file in a plugin folder has no `package.json` to say what it is, so its syntax decides. */
export function isCommonJs(file: string, bytes: Buffer): boolean {
  if (!file.endsWith(".js")) return file.endsWith(".cjs")
  const text = bytes.toString()
  return EXPORTS.test(text) && !MODULE_SYNTAX.test(text)
}

/** Has `require` give the app's React and Quoin. `installed` is a file of the installed Quoin; a bundle has none. */
export function shareWithRequire(installed: string | undefined): void {
  const loader = Module as unknown as { _load(name: string, ...rest: unknown[]): unknown }
  const { _load: load } = loader
  const resolve = installed === undefined ? undefined : createRequire(installed).resolve
  loader._load = function (name, ...rest) {
    if (!SHARED.test(name)) return load.call(this, name, ...rest)
    // Node 20 cannot require an ES module, so Quoin is handed over as it has been loaded.
    const isAtHand = !resolve || (name.startsWith("quoin") && hostModules.has(name))
    return isAtHand ? hostModule(name) : load.call(this, resolve(name), ...rest)
  }
}

/** The entry points of Quoin that these files require, and that have to be imported for that first. */
export function missingEntries(files: readonly string[]): string[] {
  const texts = files.filter((file) => /\.c?js$/.test(file)).map((file) => readFileSync(file, "utf8"))
  const isRequired = (name: string): boolean =>
    texts.some((text) => new RegExp(`require\\(["'\`]${name}["'\`]`).test(text))
  return ENTRY_POINTS.filter((name) => !hostModules.has(name) && isRequired(name))
}
