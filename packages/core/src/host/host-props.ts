import type { Renderable } from "../scene/tree/renderable.js"

export type HostProps = Readonly<Record<string, unknown>>

/** The props with those of `style` spread among them. One given directly wins. */
export function flattenStyle(props: HostProps): HostProps {
  if (!props.style) return props
  const flat: Record<string, unknown> = { ...(props.style as HostProps) }
  for (const name in props) if (props[name] !== undefined) flat[name] = props[name]
  return flat
}

/** The reconciler sees to these itself. */
function isReserved(name: string): boolean {
  return name === "children" || name === "ref" || name === "style" || name === "focused"
}

/** Assigns the props that differ. One that is gone is assigned `undefined`, which restores its default. */
export function assignChanged(renderable: Renderable, before: HostProps, after: HostProps): void {
  const target = renderable as unknown as Record<string, unknown>
  for (const name in before) if (!(name in after) && !isReserved(name)) target[name] = undefined
  for (const name in after) if (after[name] !== before[name] && !isReserved(name)) target[name] = after[name]
}

/** The children as one string, if they are only strings and numbers. Such text needs no nodes of its own. */
export function plainTextOf(children: unknown): string | undefined {
  if (typeof children === "string") return children
  if (typeof children === "number") return String(children)
  if (!Array.isArray(children)) return undefined
  let text = ""
  for (const child of children) {
    if (typeof child === "string" || typeof child === "number") text += child
    else if (child !== null && child !== undefined && typeof child !== "boolean") return undefined
  }
  return text
}
