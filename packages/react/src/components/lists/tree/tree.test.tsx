import { Tree, type TreeNode } from "@quoin/react"
import { renderApp } from "@quoin/testing"
import { expect, test, vi } from "vitest"

const leaf = (id: string): TreeNode => ({ id, label: id })
const LAZY: TreeNode[] = [{ ...leaf("net"), children: true }]

test("it opens and closes by key and by mouse", async () => {
  const onActivate = vi.fn()
  const nodes = [{ ...leaf("src"), children: [leaf("a.ts")] }, leaf("README")]
  const app = await renderApp(<Tree autoFocus nodes={nodes} onActivate={onActivate} />)
  await app.press("right", "right", "return")
  expect(app.text()).toBe("  ▾ src\n›     a.ts\n    README")
  expect(onActivate.mock.calls).toEqual([[leaf("a.ts")]])
  await app.press("left", "left")
  expect(app.text()).toBe("› ▸ src\n    README")
  await app.click("▸")
  expect(app.text()).toContain("a.ts")
})

test("children load once, and a load that failed says why and is tried again", async () => {
  const load = vi
    .fn()
    .mockRejectedValueOnce(new Error("offline"))
    .mockResolvedValue([leaf("host")])
  const app = await renderApp(<Tree autoFocus nodes={LAZY} loadChildren={load} />)
  expect(load).not.toHaveBeenCalled()
  await app.press("right")
  await app.waitFor("net ✗ offline")
  await app.press("left", "right")
  await app.waitFor("host")
  await app.press("left", "right")
  expect(app.text()).toBe("› ▾ net\n      host")
  expect(load).toHaveBeenCalledTimes(2)
})

test("closing a node, or the tree, aborts its load", async () => {
  const signals: AbortSignal[] = []
  const load = (_: TreeNode, signal: AbortSignal) => new Promise<TreeNode[]>(() => signals.push(signal))
  const app = await renderApp(<Tree autoFocus nodes={LAZY} initialOpen={["net"]} loadChildren={load} />)
  expect(app.text()).toBe("› ▾ net ⠋")
  await app.press("left", "right")
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false])
  await app.rerender(null)
  expect(signals[1]!.aborted).toBe(true)
})

test("an id that repeats is named", async () => {
  await expect(renderApp(<Tree nodes={[leaf("a"), leaf("a")]} />)).rejects.toThrow('the id "a"')
})
