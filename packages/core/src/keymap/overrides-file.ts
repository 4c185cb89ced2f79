import { getNodeValue, type Node } from "jsonc-parser"
import { suggest } from "../base/suggest.js"
import { JsonDocument } from "../files/json-document.js"
import { readTextFile } from "../files/read-file.js"
import { checkOverride, type KeyOverrides } from "./overrides.js"
import { parseKey } from "./parse-key.js"

const VERSION = 1
const SETTINGS = ["$schema", "version", "leader", "bindings"]

export interface OverridesFile {
  readonly leader: string | undefined
  readonly overrides: KeyOverrides
  /** The line of the override for a command. */
  lineOf(command: string): number
}

function checkVersion(document: JsonDocument, version: Node | undefined): void {
  if (!version) throw document.errorAt(document.root, `It has no version. Add "version": ${VERSION}.`)
  if (version.value === VERSION) return
  const given = JSON.stringify(getNodeValue(version))
  throw document.errorAt(version, `It has the version ${given}, but this program reads version ${VERSION}.`)
}

function readLeader(leader: unknown): string {
  if (typeof leader !== "string") throw new TypeError('"leader" must be one key, such as "ctrl+x".')
  const key = leader.trim() || leader
  parseKey(key)
  return key
}

/** Reads and checks a user's keymap file. An error gives the file, the line and the cause. */
export async function readOverridesFile(file: string): Promise<OverridesFile> {
  const document = new JsonDocument(await readTextFile(file), file)
  const read = <Result>(node: Node, check: (value: unknown) => Result): Result => {
    try {
      return check(getNodeValue(node))
    } catch (error) {
      throw document.errorAt(node, (error as Error).message)
    }
  }
  const settings = document.membersOf(document.root, "A keymap")
  checkVersion(document, settings.get("version"))
  for (const [name, node] of settings) {
    if (SETTINGS.includes(name)) continue
    const advice = suggest(name, SETTINGS) || ' Commands belong in "bindings".'
    throw document.errorAt(node, `${JSON.stringify(name)} is not a setting.${advice}`)
  }
  const leader = settings.get("leader")
  const bindings = settings.get("bindings")
  const members = bindings ? document.membersOf(bindings, '"bindings"') : new Map<string, Node>()
  const keysOf = (command: string, node: Node): string[] =>
    node.type === "array"
      ? (node.children ?? []).flatMap((item) => read(item, (key) => checkOverride(command, [key])))
      : read(node, (keys) => checkOverride(command, keys))
  return {
    leader: leader && read(leader, readLeader),
    overrides: Object.fromEntries(Array.from(members, ([command, node]) => [command, keysOf(command, node)])),
    lineOf: (command) => document.lineOf(members.get(command)!),
  }
}
