// Decides what a save has outdated: the statements that have changed, and all that was computed from them.
import type { Outline, Statement } from "./outline.js"

interface LinkedModule {
  readonly outline: Outline
  /** Where its imports lead, for those that lead to the app's own files. */
  readonly files: ReadonlyMap<string, string>
}

/** JSON is one value and CommonJS one effect, whatever is imported from it. */
type OpaqueModule = Pick<Statement, "id" | "kind">

export type AppModule = LinkedModule | OpaqueModule

interface Vertex {
  readonly file: string
  readonly kind: Statement["kind"]
  /** The ids of statements, and names for what no save can outdate: a package's export, or a component. */
  readonly dependencies: Set<string>
}

/** An app's statements, by id. */
export type StatementGraph = ReadonlyMap<string, Vertex>

/** A statement with its file, or a dependency as it is listed. */
type Target = { readonly file: string; readonly statement: Statement } | string

export function graphOf(all: ReadonlyMap<string, AppModule>): StatementGraph {
  const graph = new Map<string, Vertex>()
  const modules = new Map<string, LinkedModule>()
  for (const [file, module] of all) {
    if ("outline" in module) modules.set(file, module)
    else graph.set(module.id, { file, kind: module.kind, dependencies: new Set() })
  }

  const exported = (from: string, source: string, name: string, seen: Set<string>): Target[] => {
    const file = modules.get(from)?.files.get(source)
    const module = file === undefined ? undefined : all.get(file)
    if (file === undefined || !module) return [`${source} ${name}`]
    if ("id" in module) return [module.id]
    const { outline } = module
    if (seen.has(`${file} ${name}`)) return []
    seen.add(`${file} ${name}`)
    const own = name === "*" ? [...outline.exports.values()] : [outline.exports.get(name) ?? []].flat()
    const stars = name === "*" || own.length === 0 ? outline.stars : []
    return [
      ...own.flatMap((local) => declared(file, local, seen)),
      ...stars.flatMap((star) => exported(file, star, name, seen)),
    ]
  }

  const declarers = new Map<string, Target[]>()
  for (const [file, { outline }] of modules) {
    for (const statement of outline.statements) {
      for (const key of statement.declares.map((name) => `${file} ${name}`)) {
        declarers.set(key, [...(declarers.get(key) ?? []), { file, statement }])
      }
    }
  }

  const declared = (file: string, name: string, seen: Set<string>): Target[] => {
    const link = modules.get(file)?.outline.imports.get(name)
    return link ? exported(file, link.source, link.name, seen) : (declarers.get(`${file} ${name}`) ?? [])
  }

  for (const [file, { outline }] of modules) {
    for (const { id, kind, uses, calls, lateImports, declares } of outline.statements) {
      const dependencies = new Set([
        ...[...uses].flatMap((name) => declared(file, name, new Set()).map((target) => keyOf(target, calls.has(name)))),
        ...lateImports.flatMap((source) =>
          exported(file, source, "*", new Set()).map((target) => keyOf(target, false)),
        ),
      ])
      // Old and new code must not each have a copy of a variable that changes, so it is made anew with any of its users.
      for (const name of declares.filter((variable) => outline.assigned.has(variable))) {
        for (const user of outline.statements) if (user.uses.has(name)) dependencies.add(user.id)
      }
      graph.set(id, { file, kind, dependencies })
    }
  }
  return graph
}

/** React finds the newest version of a component by itself, so what only refers to one is not outdated with it. */
function keyOf(target: Target, isCalled: boolean): string {
  if (typeof target === "string") return target
  const { kind, declares, id } = target.statement
  return kind === "component" && !isCalled ? `${target.file} ${declares[0]}` : id
}

/** The ids of the statements to run again, or undefined if one is an effect, so that the app must restart. */
export function planUpdate(before: StatementGraph, after: StatementGraph): string[] | undefined {
  const stale = new Set<string>()
  const dependents = new Map<string, string[]>()
  for (const [id, { dependencies }] of after) {
    const earlier = before.get(id)?.dependencies
    if (earlier?.size !== dependencies.size || [...dependencies].some((key) => !earlier.has(key))) stale.add(id)
    for (const key of dependencies) dependents.get(key)?.push(id) ?? dependents.set(key, [id])
  }
  for (const id of stale) for (const dependent of dependents.get(id) ?? []) stale.add(dependent)

  // A module that has just been imported has yet to run, effects and all.
  const known = new Set(Array.from(before.values(), ({ file }) => file))
  const redoesEffect = [...after].some(([id, { kind, file }]) => kind === "effect" && stale.has(id) && known.has(file))
  const undoesEffect = [...before].some(([id, { kind }]) => kind === "effect" && !after.has(id))
  return redoesEffect || undoesEffect ? undefined : [...stale]
}
