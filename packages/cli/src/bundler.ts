// What `quoin dev` and `quoin build` share, so that an app means the same to both.
import { existsSync, realpathSync, statSync } from "node:fs"
import { relative } from "node:path"
import { stripVTControlCharacters } from "node:util"
import type { BuildOptions, OutputChunk, Plugin } from "rolldown"
import type { ESTree } from "rolldown/utils"
import { InputError } from "./input-error.js"
import { importPeer } from "./packages.js"

type Options = Omit<BuildOptions, "plugins"> & {
  readonly plugins?: readonly Plugin[]
  /** Compiles JSX for React's development build, with the signatures that Fast Refresh reads. */
  readonly isDevelopment?: boolean
}

export interface Bundler {
  /** Makes one ES module. Rejects with an {@link InputError} that names the file and the line of each fault. */
  bundle(options: Options): Promise<OutputChunk>
  /** Undefined if the text has a syntax error. */
  parse(file: string, text: string): ESTree.Program | undefined
}

/** Solid's JSX needs a compiler of its own, and would otherwise fail with a missing export. */
const refuseSolid: Plugin = {
  name: "refuse-solid",
  resolveId: {
    filter: { id: /^quoin\/solid\/jsx/ },
    handler() {
      this.error("This command compiles React's JSX, and not Solid's. See docs/solid.md.")
    },
  },
}

export async function loadBundler(command: string): Promise<Bundler> {
  const { build } = await importPeer<typeof import("rolldown")>("rolldown", command)
  const { parseSync } = await importPeer<typeof import("rolldown/utils")>("rolldown/utils", command)
  return {
    async bundle({ isDevelopment = false, plugins = [], output, ...options }) {
      try {
        const bundled = await build({
          platform: "node",
          moduleTypes: { ".js": "jsx" },
          preserveEntrySignatures: false,
          transform: {
            target: "node20",
            jsx: { runtime: "automatic", development: isDevelopment, refresh: isDevelopment },
            define: isDevelopment ? {} : { "process.env.NODE_ENV": '"production"' },
          },
          plugins: [refuseSolid, ...plugins],
          // A library may try for a package that it can do without. The app's own import would fail on a user's machine.
          onLog(_level, log, report) {
            if (log.code === "UNRESOLVED_IMPORT" && !isInPackage(log.id ?? "")) report("error", log)
          },
          ...options,
          output: { ...output, format: "es", codeSplitting: false },
          write: false,
        })
        return bundled.output[0]
      } catch (cause) {
        const { errors = [cause as Error] } = cause as { errors?: Error[] }
        const messages = errors.map(({ message }) => stripVTControlCharacters(message).trim())
        throw new InputError([...new Set(messages)].join("\n\n"), { cause })
      }
    },
    parse(file, text) {
      const { program, errors } = parseSync(file, text, {
        preserveParens: false,
        ...(file.endsWith(".js") && { lang: "jsx" }),
      })
      return errors.length === 0 ? program : undefined
    },
  }
}

export const isInPackage = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file)

/** The real path of the one entry file among a command's arguments. */
export function entryOf(positionals: readonly string[], command: string): string {
  const [entry] = positionals
  if (entry === undefined || positionals.length > 1) throw new InputError(`Give one entry file. See ${command} --help.`)
  if (!existsSync(entry) || !statSync(entry).isFile())
    throw new InputError(`There is no file ${relative(".", entry) || entry}.`)
  return realpathSync(entry)
}

/** Calls `visit` for a node and all below it, parents first. Where that returns false, the children are left out. */
export function walk(
  node: ESTree.Node,
  visit: (node: ESTree.Node, parent?: ESTree.Node) => unknown,
  parent?: ESTree.Node,
): void {
  if (visit(node, parent) === false) return
  for (const value of Object.values(node)) {
    for (const child of Array.isArray(value) ? value : [value]) if (child?.type) walk(child, visit, node)
  }
}

export const nameOf = (name: ESTree.ModuleExportName): string => (name.type === "Literal" ? name.value : name.name)

/** The export that an import takes, or `*` for all. */
export function importedName(specifier: ESTree.ImportDeclarationSpecifier): string {
  if (specifier.type === "ImportSpecifier") return nameOf(specifier.imported)
  return specifier.type === "ImportDefaultSpecifier" ? "default" : "*"
}
