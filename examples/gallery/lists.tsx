import { readdir } from "node:fs/promises"
import { join } from "node:path"
import { SplitPane, Tree, type TreeNode, useTheme, useToast, VirtualList } from "quoin/react"
import { type ReactNode, useState } from "react"

const ROOTS: TreeNode[] = [{ id: ".", label: "This folder", children: true }]

async function listFolder({ id }: TreeNode): Promise<TreeNode[]> {
  const entries = await readdir(id, { withFileTypes: true })
  return entries.map((entry) => ({
    id: join(id, entry.name),
    label: entry.name,
    children: entry.isDirectory() || undefined,
  }))
}

export function Lists(): ReactNode {
  const { colors } = useTheme()
  const toast = useToast()
  const [cursor, setCursor] = useState(0)
  const renderRow = (index: number): ReactNode => (
    <>
      <text>Row {(index + 1).toLocaleString("en")}</text>
      {index % 3 === 1 && <text fg={colors.muted}>One of a million, and as tall as its text needs it to be.</text>}
    </>
  )
  return (
    <SplitPane initialSize="40%" minSize={10}>
      <Tree nodes={ROOTS} initialOpen={["."]} loadChildren={listFolder} onActivate={({ id }) => toast(id)} />
      <VirtualList count={1_000_000} renderRow={renderRow} cursor={cursor} onCursorChange={setCursor} />
    </SplitPane>
  )
}
