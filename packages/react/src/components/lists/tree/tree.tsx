import { type BoxRenderable, type MouseEvent, stringWidth } from "@quoin/core"
import { type ReactNode, useRef } from "react"
import { useCommands } from "../../../keymap/use-bindings.js"
import { useTheme } from "../../../theme/theme-provider.js"
import type { OuterProps } from "../../props.js"
import { Spinner } from "../../status/spinner.js"
import { useKeyedCursor } from "../virtual/use-keyed-cursor.js"
import { VirtualList } from "../virtual/virtual-list.js"
import { type LoadChildren, type TreeNode, useBranches } from "./use-branches.js"

export interface TreeProps<Node extends TreeNode = TreeNode> extends OuterProps {
  nodes: readonly Node[]
  /** Gives the children of a node that has `children: true`. What it throws is shown beside the node. */
  loadChildren?: LoadChildren<Node> | undefined
  /** The ids of the nodes that are open at first. */
  initialOpen?: readonly string[] | undefined
  /** Called at first, and whenever another node comes under the cursor. Without nodes, it gets `undefined`. */
  onCursorChange?: ((node: Node | undefined) => void) | undefined
  /** Called for a leaf on Enter, or on a click while it has the cursor. A branch opens or closes instead. */
  onActivate?: ((node: Node) => void) | undefined
  emptyText?: string | undefined
  autoFocus?: boolean | undefined
}

const INDENT = 2

/** Nodes that open and close. Only those in view are rendered. */
export function Tree<Node extends TreeNode>(props: TreeProps<Node>): ReactNode {
  const { nodes, loadChildren, initialOpen, onCursorChange, onActivate, emptyText, autoFocus, ...outer } = props
  const { colors, marks } = useTheme()
  const targetRef = useRef<BoxRenderable>(null)
  const [lines, toggle] = useBranches(nodes, initialOpen, loadChildren)
  const [cursor, moveTo] = useKeyedCursor(
    lines,
    ({ node }) => node.id,
    (line) => onCursorChange?.(line?.node),
  )

  const goIn = (): void => {
    const { node, isOpen } = lines[cursor]!
    if (node.children && !isOpen) toggle(node.id)
    else if (lines[cursor + 1]?.parent === cursor) moveTo(cursor + 1)
  }
  const goOut = (): void => {
    const { node, isOpen, parent } = lines[cursor]!
    if (isOpen) toggle(node.id)
    else if (parent >= 0) moveTo(parent)
  }
  const activate = (index: number): void => {
    const { node } = lines[index]!
    if (node.children) toggle(node.id)
    else onActivate?.(node)
  }
  useCommands(
    {
      "tree.collapse": { title: "close, or go to the parent", hint: "fold", keys: ["left", "h"], run: goOut },
      "tree.expand": { title: "open, or go to the first child", hint: "fold", keys: ["right", "l"], run: goIn },
    },
    { targetRef, enabled: lines.length > 0 },
  )

  const renderRow = (index: number): ReactNode => {
    const { node, depth, isOpen, isLoading, error } = lines[index]!
    const onMark = (event: MouseEvent): void => {
      event.stopPropagation()
      activate(index)
    }
    return (
      <box
        aria-role="treeitem"
        aria-state={{ expanded: isOpen }}
        flexDirection="row"
        columnGap={1}
        height={1}
        paddingLeft={depth * INDENT}
      >
        <text aria-hidden width={stringWidth(marks.expanded)} fg={colors.muted} onClick={node.children && onMark}>
          {node.children && (isOpen ? marks.expanded : marks.collapsed)}
        </text>
        <text truncate fg={colors.text}>
          {node.label}
          {error !== undefined && <span fg={colors.error}>{` ${marks.error} ${error}`}</span>}
        </text>
        {isLoading && <Spinner />}
      </box>
    )
  }
  return (
    <box ref={targetRef} aria-role="tree" flexGrow={outer.height === undefined ? 1 : 0} overflow="hidden" {...outer}>
      <VirtualList
        aria-role="tree"
        count={lines.length}
        renderRow={renderRow}
        rowKey={(index) => lines[index]!.node.id}
        cursor={cursor}
        labelOf={(index) => lines[index]!.node.label}
        emptyText={emptyText}
        autoFocus={autoFocus}
        onCursorChange={moveTo}
        onActivate={activate}
      />
    </box>
  )
}
