import type { Keymap } from "./keymap.js"
import type { OverrideProblem } from "./overrides.js"

export interface LoadKeyOverridesOptions {
  /** A file that does not exist changes nothing, and is no error. */
  readonly optional?: boolean | undefined
}

const isMissing = (error: unknown): boolean => (error as { cause?: { code?: string } }).cause?.code === "ENOENT"

/**
 * Applies a user's keymap file, and gives its conflicts and unknown commands, each with the file and the line.
 * If the file is wrong it rejects, naming the line and the cause, and the keys stay as they were.
 */
export async function loadKeyOverrides(
  keymap: Keymap,
  file: string,
  { optional = false }: LoadKeyOverridesOptions = {},
): Promise<OverrideProblem[]> {
  const { readOverridesFile } = await import("./overrides-file.js")
  const content = await readOverridesFile(file).catch((error: unknown) => {
    if (!(optional && isMissing(error))) throw error
  })
  if (!content) return []
  keymap.configure({ leader: content.leader })
  return keymap
    .applyOverrides(content.overrides)
    .map((problem) => ({ ...problem, message: `${file}:${content.lineOf(problem.command)}: ${problem.message}` }))
}
