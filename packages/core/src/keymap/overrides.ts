import { parseSequence } from "./parse-key.js"

/** The keys that a user wants, by the name of the command. They replace its own; `null` or `[]` leaves it none. */
export type KeyOverrides = Readonly<Record<string, string | readonly string[] | null>>

/** An override that is in force, but may not do what its author meant. */
export interface OverrideProblem {
  readonly kind: "conflict" | "unknown-command"
  /** The name that the override gives. */
  readonly command: string
  readonly message: string
}

/** The keys of one override as a list. It throws an error that names the command if they are not keys. */
export function checkOverride(command: string, keys: unknown): string[] {
  const list: unknown[] = keys === null ? [] : Array.isArray(keys) ? [...keys] : [keys]
  try {
    for (const key of list) parseSequence(key as string, "space")
  } catch (cause) {
    throw new TypeError(`The override for ${JSON.stringify(command)} is wrong. ${(cause as Error).message}`, { cause })
  }
  return list as string[]
}
