import type { Buildable } from "../scene/buildable.js"
import type { Renderable } from "../scene/renderable.js"
import { Blueprint, memberOf } from "./blueprint.js"

function forward(element: Renderable, name: string, target: object): void {
  Object.defineProperty(element, name, {
    configurable: true,
    get: () => memberOf(target, name),
    set: (value) => Object.assign(target, { [name]: value }),
  })
}

/**
 * Has descendants answer for some methods and properties of a construct or an element, and returns it.
 * After `delegate({ focus: "name-input" }, field)`, `field.focus()` focuses the element with that id.
 */
export function delegate<Node extends Buildable | Renderable, Name extends string>(
  routes: Readonly<Record<Name, string>>,
  node: Node,
): Node & Record<Exclude<Name, keyof Node>, unknown> {
  const blueprint = Blueprint.of(node)
  const element = blueprint ? blueprint.element : (node as Renderable)
  for (const [name, id] of Object.entries<string>(routes)) {
    const target = element ? element.findDescendantById(id) : blueprint?.findDescendant(id)
    if (!target) throw new Error(`"${name}" cannot be delegated to "${id}": no descendant has that id.`)
    if (element) forward(element, name, target)
    else {
      blueprint?.routes.set(name, target)
      blueprint?.enqueue((built) => forward(built, name, target))
    }
  }
  return node as Node & Record<Exclude<Name, keyof Node>, unknown>
}
