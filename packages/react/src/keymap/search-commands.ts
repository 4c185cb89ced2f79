import type { CommandInfo } from "@quoin/core"

export interface FoundCommand {
  readonly command: CommandInfo
  /** Its title in pieces. Those in arrays have matched. */
  readonly title: readonly (string | readonly [string])[]
}

export type CommandSearch = (commands: readonly CommandInfo[], query: string) => FoundCommand[]

export const listAll: CommandSearch = (commands) => commands.map((command) => ({ command, title: [command.title] }))

/** Loads the fuzzy search, which looks at titles and names and puts the best match first. */
export async function loadCommandSearch(): Promise<CommandSearch> {
  const { go } = await import("fuzzysort")
  return (commands, query) =>
    query.trim() === ""
      ? listAll(commands, query)
      : go(query, commands, { keys: ["title", "name"], limit: 0, threshold: 0 }).map((result) => ({
          command: result.obj,
          title: result[0]?.score ? result[0].highlight((match) => [match] as const) : [result.obj.title],
        }))
}
