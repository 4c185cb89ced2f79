// Reads a module as a list of top-level statements, each with the names that it declares and uses.
import { createHash } from "node:crypto"
import type { ESTree } from "rolldown/utils"
import { importedName, nameOf, walk } from "../bundler.js"

type Node = ESTree.Node

export interface Statement {
  /** The same for as long as its file and its text are. */
  readonly id: string
  /** React swaps a component in place. A value can be computed again. An effect can only be redone by a restart. */
  readonly kind: "component" | "value" | "effect"
  /** A declarator, a declared function or class, a default export's expression, or a whole statement. */
  readonly node: Node
  readonly declares: readonly string[]
  readonly uses: ReadonlySet<string>
  /** Those among `uses` that it calls itself, out of React's sight. */
  readonly calls: ReadonlySet<string>
  readonly lateImports: readonly string[]
  readonly awaits: boolean
}

/** An export of another module, or `*` for all of them. */
interface Link {
  readonly source: string
  readonly name: string
}

export interface Outline {
  readonly statements: Statement[]
  /** By local name. A re-export is an import under a name that no code can use. */
  readonly imports: Map<string, Link>
  /** The local name of each export. */
  readonly exports: Map<string, string>
  /** The sources of `export *`. */
  readonly stars: string[]
  /** The variables that are assigned to after their declaration. */
  readonly assigned: Set<string>
}

/** The name under which the element of a top-level `render(<…/>)` becomes a component. */
export const ROOT_COMPONENT = "QuoinRoot"
const DEFAULT_EXPORT = "*default*"
/** The result of one of these stands for something that goes on running. A wizard reads its definition only once. */
const STARTERS = new Set(["render", "setInterval", "listen", "defineWizard", "createWizard"])
const COMPONENT_WRAPPERS = new Set(["memo", "forwardRef"])

export function outlineOf(file: string, text: string, program: ESTree.Program): Outline {
  const outline: Outline = { statements: [], imports: new Map(), exports: new Map(), stars: [], assigned: new Set() }
  const root = rootElementOf(program)
  const ids = new Set<string>()

  const add = (node: Node, declares: string[], kind: Statement["kind"]): void => {
    const holdsRoot = root !== undefined && root !== node && node.start <= root.start && root.end <= node.end
    const own = holdsRoot
      ? text.slice(node.start, root.start) + text.slice(root.end, node.end)
      : text.slice(node.start, node.end)
    let id = idOf(file, own)
    while (ids.has(id)) id += "'"
    ids.add(id)
    const { starts, ...references } = referencesOf(node, holdsRoot ? root : undefined, outline.assigned)
    const isEffect = references.awaits || (starts && node !== root)
    outline.statements.push({ id, node, declares, kind: isEffect ? "effect" : kind, ...references })
  }

  /** Returns the names that it declares. */
  const addStatement = (node: Node): string[] => {
    if (node.type === "VariableDeclaration") {
      return (node.declare ? [] : node.declarations).flatMap((declarator) => {
        const names = boundNames(declarator.id)
        add(declarator, names, declarator.id.type === "Identifier" ? kindOf(names[0], declarator.init) : "value")
        return names
      })
    }
    if ("id" in node && node.id?.type === "Identifier") {
      const hasValue = /^(Function|Class|TSEnum|TSModule)Declaration$/.test(node.type) && !Reflect.get(node, "declare")
      if (hasValue) add(node, [node.id.name], kindOf(node.id.name, node))
      return hasValue ? [node.id.name] : []
    }
    if (!node.type.startsWith("TS") && node.type !== "EmptyStatement" && !Reflect.get(node, "directive"))
      add(node, [], "effect")
    return []
  }

  const reexport = (exported: string, link: Link): void => {
    outline.imports.set(`*${exported}`, link)
    outline.exports.set(exported, `*${exported}`)
  }

  for (const node of program.body) {
    if (node.type === "ImportDeclaration") {
      for (const specifier of node.specifiers) {
        outline.imports.set(specifier.local.name, { source: node.source.value, name: importedName(specifier) })
      }
    } else if (node.type === "ExportAllDeclaration") {
      if (node.exported) reexport(nameOf(node.exported), { source: node.source.value, name: "*" })
      else outline.stars.push(node.source.value)
    } else if (node.type === "ExportNamedDeclaration") {
      for (const name of node.declaration ? addStatement(node.declaration) : []) outline.exports.set(name, name)
      for (const { exported, local } of node.specifiers) {
        if (node.source) reexport(nameOf(exported), { source: node.source.value, name: nameOf(local) })
        else outline.exports.set(nameOf(exported), nameOf(local))
      }
    } else if (node.type === "ExportDefaultDeclaration") {
      const { declaration } = node
      const isNamed = "id" in declaration && declaration.id && !declaration.type.endsWith("Expression")
      if (declaration.type === "Identifier") outline.exports.set("default", declaration.name)
      else if (isNamed) for (const name of addStatement(declaration)) outline.exports.set("default", name)
      else {
        add(declaration, [DEFAULT_EXPORT], kindOf(/\.[jt]sx$/.test(file) ? "Default" : "", declaration))
        outline.exports.set("default", DEFAULT_EXPORT)
      }
    } else addStatement(node)
  }
  if (root) add(root, [ROOT_COMPONENT], "component")
  return outline
}

export function idOf(file: string, text: string): string {
  return createHash("sha1").update(`${file}\0${text}`).digest("base64url").slice(0, 12)
}

export const isFunction = (node: Node): boolean => /^(Arrow)?Function(Declaration|Expression)$/.test(node.type)

/** `f` of `f()` and of `object.f()`. */
function calleeOf(node: Node): string | undefined {
  if (node.type !== "CallExpression") return undefined
  const callee = node.callee.type === "MemberExpression" ? node.callee.property : node.callee
  return callee.type === "Identifier" ? callee.name : undefined
}

function kindOf(name: string | undefined, value: Node | null): Statement["kind"] {
  const isComponent =
    value && /^[A-Z]/.test(name ?? "") && (isFunction(value) || COMPONENT_WRAPPERS.has(calleeOf(value) ?? ""))
  return isComponent ? "component" : "value"
}

/**
 * The element that a module renders at its top level. If the module renders again, there is none: the second element
 * would not find the first one's state.
 */
function rootElementOf(program: ESTree.Program): Node | undefined {
  const calls: ESTree.CallExpression[] = []
  walk(program, (node) => {
    if (node.type === "CallExpression" && /^(re)?render$/.test(calleeOf(node) ?? "")) calls.push(node)
  })
  const element = calls.length === 1 ? calls[0]?.arguments[0] : undefined
  if (element?.type !== "JSXElement" && element?.type !== "JSXFragment") return undefined
  let isAtTop = false
  walk(program, (node) => {
    isAtTop ||= node === element
    return !isFunction(node) && !/^(Block|For|Switch|Class)/.test(node.type)
  })
  return isAtTop && !referencesOf(element, undefined, new Set()).awaits ? element : undefined
}

function boundNames(pattern: Node | null): string[] {
  if (pattern?.type === "Identifier") return [pattern.name]
  if (pattern?.type === "ArrayPattern") return pattern.elements.flatMap(boundNames)
  if (pattern?.type === "ObjectPattern") return pattern.properties.flatMap(boundNames)
  if (pattern?.type === "Property") return boundNames(pattern.value)
  if (pattern?.type === "AssignmentPattern") return boundNames(pattern.left)
  return pattern?.type === "RestElement" ? boundNames(pattern.argument) : []
}

/** Scopes are not followed: a local name that hides a top-level one only makes a save redo more than it must. */
function referencesOf(
  top: Node,
  skipped: Node | undefined,
  assigned: Set<string>,
): Pick<Statement, "uses" | "calls" | "lateImports" | "awaits"> & { starts: boolean } {
  const found = { uses: new Set<string>(), calls: new Set<string>(), lateImports: [] as string[] }
  walk(top, (node, parent) => {
    if (node === skipped || node.type === "TSTypeAnnotation") return false
    if ((node.type === "Identifier" || node.type === "JSXIdentifier") && !isPropertyName(node, parent)) {
      found.uses.add(node.name)
      if (parent?.type === "CallExpression" && parent.callee === node) found.calls.add(node.name)
    } else if (node.type === "ImportExpression" && node.source.type === "Literal")
      found.lateImports.push(String(node.source.value))
    else if (node.type === "AssignmentExpression") for (const name of boundNames(node.left)) assigned.add(name)
    else if (node.type === "UpdateExpression") for (const name of boundNames(node.argument)) assigned.add(name)
    return true
  })
  let awaits = false
  let starts = false
  walk(top, (node) => {
    awaits ||= node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await)
    starts ||= STARTERS.has(calleeOf(node) ?? "")
    return !isFunction(node)
  })
  return { ...found, awaits, starts }
}

function isPropertyName(node: Node, parent: Node | undefined): boolean {
  if (!parent || Reflect.get(parent, "computed") || Reflect.get(parent, "shorthand")) return false
  return ["key", "property", "name"].some((field) => Reflect.get(parent, field) === node)
}
