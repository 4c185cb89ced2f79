import { writeFileSync } from "node:fs"
import { isBuiltin } from "node:module"
import { dirname, isAbsolute, join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import type { Plugin, PluginContext } from "rolldown"
import type { ESTree } from "rolldown/utils"
import { type Bundler, isInPackage } from "../bundler.js"
import { instrument } from "./instrument.js"
import { idOf, type Outline, outlineOf } from "./outline.js"
import { type AppModule, graphOf, type StatementGraph } from "./plan-update.js"

export interface Build {
  /** The file that holds the app's own code. Packages stay imports. */
  readonly bundle: string
  readonly graph: StatementGraph
  /** Differs from another build's if any source does. */
  readonly stamp: string
}

/** These stay out of the bundle even if they are links to sources, as the app must hold them only once. */
const SINGLETONS = /^(react|quoin|ink)(\/|$)/
const SCRIPT = /\.[cm]?[jt]sx?$/

/** Bundles an app's own files for Fast Refresh, as often as asked. */
export class Compiler {
  /** The folders in which a save may matter, also to mend a build that has failed. */
  readonly folders = new Set<string>()
  readonly #bundler: Bundler
  readonly #entry: string
  readonly #target: string
  #count = 0

  /** `target` is the folder for the bundles. */
  constructor(bundler: Bundler, entry: string, target: string) {
    this.#bundler = bundler
    this.#entry = entry
    this.#target = target
    this.folders.add(dirname(entry))
  }

  async build(): Promise<Build> {
    const modules = new Map<string, AppModule>()
    const stamps: string[] = []
    // A runtime never runs the same file twice.
    const name = `app-${++this.#count}.mjs`
    const { code, map } = await this.#bundler.bundle({
      input: this.#entry,
      isDevelopment: true,
      treeshake: false,
      // As the runtime resolves them, so that the app and its packages get the same copy of each.
      resolve: { mainFields: ["main"] },
      plugins: [this.#plugin(modules, stamps)],
      output: {
        file: join(this.#target, name),
        sourcemap: true,
        sourcemapPathTransform: (path) => resolve(this.#target, path),
      },
    })
    writeFileSync(join(this.#target, `${name}.map`), String(map))
    writeFileSync(join(this.#target, name), code)
    return { bundle: join(this.#target, name), graph: graphOf(modules), stamp: stamps.sort().join() }
  }

  #plugin(modules: Map<string, AppModule>, stamps: string[]): Plugin {
    const { folders } = this
    const { parse } = this.#bundler
    const entry = this.#entry
    return {
      name: "fast-refresh",
      async resolveId(source, importer, { kind }) {
        if (!importer || isBuiltin(source)) return null
        if (/^bun(:|$)/.test(source)) return { id: source, external: true }
        if (source.startsWith(".")) folders.add(dirname(resolve(dirname(importer), source)))
        const found = await this.resolve(source, importer, { kind })
        if (!found || found.external || !(isInPackage(found.id) || SINGLETONS.test(source))) return found
        return { id: kind === "require-call" ? found.id : pathToFileURL(found.id).href, external: "absolute" }
      },
      async transform(text, file) {
        if (!isAbsolute(file)) return null
        folders.add(dirname(file))
        stamps.push(idOf(file, text))
        const program = SCRIPT.test(file) ? parse(file, text) : undefined
        if (!program || isCommonJs(program, text)) {
          modules.set(file, { id: idOf(file, text), kind: SCRIPT.test(file) ? "effect" : "value" })
          return null
        }
        const outline = outlineOf(file, text, program)
        const files = await ownImports(this, file, outline)
        modules.set(file, { outline, files })
        const code = instrument({ file, text, program, outline, files, isEntry: file === entry })
        return { code: code.toString(), map: code.generateMap({ hires: "boundary" }).toString() }
      },
    }
  }
}

async function ownImports(context: PluginContext, file: string, outline: Outline): Promise<Map<string, string>> {
  const sources = new Set([
    ...Array.from(outline.imports.values(), ({ source }) => source),
    ...outline.stars,
    ...outline.statements.flatMap(({ lateImports }) => lateImports),
  ])
  const files = new Map<string, string>()
  for (const source of sources) {
    const found = await context.resolve(source, file, { skipSelf: false })
    if (found && !found.external) files.set(source, found.id)
  }
  return files
}

function isCommonJs({ body }: ESTree.Program, text: string): boolean {
  return !body.some(({ type }) => /^(Import|Export)/.test(type)) && /\b(module\.exports|exports\.|require\()/.test(text)
}
