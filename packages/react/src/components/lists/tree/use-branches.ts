import { LatestRun, messageOf, watchCallback } from "@quoin/core/internal"
import { useContext, useLayoutEffect, useMemo, useState } from "react"
import { useRenderer } from "../../../hooks/use-renderer.js"
import { ErrorOwnerContext } from "../../../reconciler/inherited.js"

export interface TreeNode {
  /** Unique in the whole tree. */
  readonly id: string
  readonly label: string
  /** With `true`, the tree's `loadChildren` is asked for them when the node is first opened. */
  readonly children?: readonly this[] | true | undefined
}

export type LoadChildren<Node> = (node: Node, signal: AbortSignal) => readonly Node[] | Promise<readonly Node[]>

/** A node that shows. */
export interface TreeLine<Node> {
  readonly node: Node
  readonly depth: number
  /** The index of its parent's line, or -1. */
  readonly parent: number
  readonly isOpen: boolean
  readonly isLoading: boolean
  readonly error: string | undefined
}

type Loaded<Node> = { readonly children?: readonly Node[]; readonly error?: string }

function linesOf<Node extends TreeNode>(
  roots: readonly Node[],
  open: ReadonlySet<string>,
  loaded: ReadonlyMap<string, Loaded<Node>>,
): TreeLine<Node>[] {
  const lines: TreeLine<Node>[] = []
  const seen = new Set<string>()
  const waiting = roots.map((node) => ({ node, depth: 0, parent: -1 })).reverse()
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { id, children } = next.node
    if (seen.has(id)) throw new Error(`Two nodes of a tree have the id "${id}". Give each its own, such as its path.`)
    seen.add(id)
    const isOpen = children !== undefined && open.has(id)
    const result = children === true ? loaded.get(id) : { children }
    const parent = lines.push({ ...next, isOpen, isLoading: isOpen && !result, error: result?.error }) - 1
    if (isOpen)
      for (const node of result?.children?.toReversed() ?? []) waiting.push({ node, depth: next.depth + 1, parent })
  }
  return lines
}

/** The lines of a tree, and the way to open and close one. Closing aborts a load, and opening retries one that failed. */
export function useBranches<Node extends TreeNode>(
  roots: readonly Node[],
  initialOpen: readonly string[] | undefined,
  loadChildren: LoadChildren<Node> | undefined,
): [lines: readonly TreeLine<Node>[], toggle: (id: string) => void] {
  const [open, setOpen] = useState<ReadonlySet<string>>(() => new Set(initialOpen))
  const [loaded, setLoaded] = useState<ReadonlyMap<string, Loaded<Node>>>(() => new Map())
  const [loads] = useState(() => new Map<string, LatestRun>())
  const { clock } = useRenderer()
  const owner = useContext(ErrorOwnerContext)
  const lines = useMemo(() => linesOf(roots, open, loaded), [roots, open, loaded])

  const load = (node: Node): void => {
    const run = new LatestRun()
    const settle = (result: Loaded<Node>): void => {
      loads.delete(node.id)
      setLoaded((known) => new Map(known).set(node.id, result))
    }
    loads.set(node.id, run)
    run.start({
      clock,
      work(signal) {
        if (!loadChildren) throw new Error("The tree has no loadChildren.")
        return watchCallback(owner, () => loadChildren(node, signal), signal)
      },
      finish: (children) =>
        settle(Array.isArray(children) ? { children } : { error: "loadChildren must give an array." }),
      fail: (error) => settle({ error: messageOf(error) }),
    })
  }
  const loadOnly = (wanted: ReadonlyMap<string, Node>): void => {
    for (const [id, run] of loads) if (!wanted.has(id) && loads.delete(id)) run.abort()
    for (const [id, node] of wanted) if (!loads.has(id)) load(node)
  }
  // biome-ignore lint/correctness/useExhaustiveDependencies: only new lines start or end a load.
  useLayoutEffect(
    () => loadOnly(new Map(lines.filter((line) => line.isLoading).map(({ node }) => [node.id, node]))),
    [lines],
  )
  // biome-ignore lint/correctness/useExhaustiveDependencies: it is for the unmount alone.
  useLayoutEffect(() => () => loadOnly(new Map()), [])

  const toggle = (id: string): void => {
    const next = new Set(open)
    if (!next.delete(id)) next.add(id)
    setOpen(next)
    if (loaded.get(id)?.error !== undefined) setLoaded((known) => new Map([...known].filter(([other]) => other !== id)))
  }
  return [lines, toggle]
}
