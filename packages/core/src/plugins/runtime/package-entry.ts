import { existsSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { resolveExports } from "resolve-pkg-maps"
import { messageOf } from "../../base/errors.js"
import { decodeText } from "../../files/decode-text.js"
import { FileError } from "../../files/file-error.js"
import { findFile } from "./resolve-import.js"

export const MANIFEST = "package.json"

const CONDITIONS = [
  ["node", "import"],
  ["node", "require"],
]

/** The folder of an installed package, and the path within it that a name such as `@scope/name/extra` asks for. */
export function findPackage(specifier: string, from: string): { folder: string; subpath: string } | undefined {
  const [, name, subpath = ""] = /^((?:@[^/\\]+\/)?[^./\\][^/\\:]*)(?:\/(.*))?$/.exec(specifier) ?? []
  for (let base = from; name; base = dirname(base)) {
    const folder = join(base, "node_modules", name)
    if (existsSync(join(folder, MANIFEST))) return { folder, subpath }
    if (base === dirname(base)) break
  }
  return undefined
}

/** The file that importing a package gives, by its `exports` or else its `main`. Throws a {@link FileError} if none. */
export function packageEntry(folder: string, subpath = ""): string {
  const file = join(folder, MANIFEST)
  try {
    const { exports, main, module } = JSON.parse(decodeText(readFileSync(file), file))
    const paths: unknown[] = exports
      ? exported(exports, subpath)
      : subpath
        ? [subpath]
        : [main ?? module ?? "index", "index"]
    const [entry] = paths.flatMap((path) => findFile(join(folder, String(path))) ?? [])
    if (entry) return entry
    throw new Error(`Its entry, ${JSON.stringify(paths[0])}, does not exist. Does the package need to be built?`)
  } catch (cause) {
    throw cause instanceof FileError ? cause : new FileError(file, undefined, messageOf(cause), { cause })
  }
}

function exported(exports: Parameters<typeof resolveExports>[0], subpath: string): string[] {
  const paths = CONDITIONS.flatMap((conditions) => {
    try {
      return resolveExports(exports, subpath, conditions)
    } catch {
      return []
    }
  })
  if (paths.length === 0)
    throw new Error(`Its "exports" have nothing for ${JSON.stringify(subpath ? `./${subpath}` : ".")}.`)
  return paths
}
