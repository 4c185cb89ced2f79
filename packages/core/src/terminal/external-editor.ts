import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import type { Environment } from "./modes/capabilities.js"

const IS_WINDOWS = process.platform === "win32"

/** Has the user's editor change a text, in a file that only they can read. The terminal must be free for it. */
export async function runExternalEditor(text: string, extension: string, env: Environment): Promise<string> {
  if (!/^\w+$/.test(extension))
    throw new TypeError(`${JSON.stringify(extension)} is no extension. Write one like "md".`)
  const editor = env.VISUAL || env.EDITOR || (IS_WINDOWS ? "notepad" : "vi")
  const folder = await mkdtemp(join(tmpdir(), "quoin-"))
  const file = join(folder, `text.${extension}`)
  try {
    await writeFile(file, text, { mode: 0o600 })
    // The variable is the user's own command line, as in `code --wait`. The text never meets the shell.
    const child = IS_WINDOWS
      ? spawn(`${editor} "${file}"`, { stdio: "inherit", shell: true })
      : spawn("/bin/sh", ["-c", `${editor} "$1"`, "sh", file], { stdio: "inherit" })
    const [status, signal] = await once(child, "exit")
    if (status !== 0) throw new Error(`The editor "${editor}" ended with ${signal ?? `status ${status}`}.`)
    const edited = await readFile(file, "utf8")
    // Editors end a file with a line break of their own.
    return text.endsWith("\n") ? edited : edited.replace(/\r?\n$/, "")
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}
