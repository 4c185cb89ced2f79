import { dirname } from "node:path"
import { pathToFileURL } from "node:url"
import MagicString from "magic-string"
import type { ESTree } from "rolldown/utils"
import { walk } from "../bundler.js"
import { isFunction, type Outline, ROOT_COMPONENT, type Statement } from "./outline.js"
import { RUNTIME } from "./protocol.js"

export interface SourceModule {
  readonly file: string
  readonly text: string
  readonly program: ESTree.Program
  readonly outline: Outline
  /** Where its imports lead, for those that lead to the app's own files. */
  readonly files: ReadonlyMap<string, string>
  readonly isEntry: boolean
}

const quote = JSON.stringify

/** Rewrites a module so that, when it runs again, each statement that is not stale keeps its result and does nothing. */
export function instrument({ file, text, program, outline, files, isEntry }: SourceModule): MagicString {
  const code = new MagicString(text)
  const meta: Record<string, unknown> = {
    url: pathToFileURL(file),
    filename: file,
    dirname: dirname(file),
    main: isEntry,
  }
  const hoisted: string[] = []

  walk(program, (node) => {
    if (
      node.type === "MemberExpression" &&
      node.object.type === "MetaProperty" &&
      node.property.type === "Identifier"
    ) {
      if (Object.hasOwn(meta, node.property.name)) code.update(node.start, node.end, quote(meta[node.property.name]))
    } else if (node.type === "ImportExpression" && node.source.type === "Literal") {
      const target = files.get(String(node.source.value))
      if (!target) return
      hoisted.push(`${RUNTIME}.provide(${quote(target)}, () => ${text.slice(node.start, node.end)});`)
      code.update(node.start, node.end, `${RUNTIME}.load(${quote(target)})`)
    }
  })

  const wrap = ({ start, end }: ESTree.Span, before: string, after: string): void =>
    void code.prependRight(start, before).appendLeft(end, after)

  for (const statement of outline.statements) {
    const { node, id, declares, awaits } = statement
    const [name] = declares
    const close = statement.kind === "component" ? `, ${quote(`${file} ${name}`)})` : ")"
    const open = `${RUNTIME}.keep(${quote(id)}, () => `
    const openAsync = `await ${RUNTIME}.keepAsync(${quote(id)}, async () => `
    const expression = expressionOf(statement)

    if (name === ROOT_COMPONENT) {
      hoisted.push(`${name} = ${open}${name}${close};`)
      code.appendLeft(node.start, `<${name} />`).move(node.start, node.end, text.length)
      wrap(node, `\nfunction ${name}() { return `, " }")
    } else if (expression && awaits) {
      // The array keeps a promise that the expression gives from being awaited too.
      wrap(expression, `(${openAsync}[(`, ")]))[0]")
    } else if (
      expression &&
      isFunction(expression) &&
      node.type === "VariableDeclarator" &&
      !outline.assigned.has(name ?? "")
    ) {
      // A function takes its name from its variable.
      wrap(expression, `${open}{ const ${name} = `, `; return ${name} }${close}`)
    } else if (expression) {
      wrap(expression, `${open}(`, `)${close}${expression.type.endsWith("Declaration") ? ";" : ""}`)
    } else if (node.type === "FunctionDeclaration") hoisted.push(`${name} = ${open}${name}${close};`)
    else if (node.type === "ClassDeclaration") code.appendLeft(node.end, `; ${name} = ${open}${name}${close};`)
    else if (name === undefined && node.type !== "VariableDeclarator")
      wrap(node, `;${awaits ? openAsync : open}{`, "});")
  }
  if (program.hashbang) code.remove(program.hashbang.start, program.hashbang.end)
  // A pragma such as `@jsxImportSource` counts only before the first statement.
  return code.appendLeft(program.body[0]?.start ?? 0, hoisted.join(""))
}

/** What gives a variable or a default export its value. */
function expressionOf({ node, declares }: Statement): ESTree.Node | null {
  if (node.type === "VariableDeclarator") return node.init
  const isDeclaration = node.type.endsWith("Declaration") && Reflect.get(node, "id")
  return declares.length > 0 && !isDeclaration ? node : null
}
