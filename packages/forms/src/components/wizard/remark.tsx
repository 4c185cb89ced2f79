import type { ReactNode } from "react"
import type { Item } from "../../wizard/item.js"
import { type Notice, Notices } from "../notices.js"

/** A message of the wizard's own, in line with the labels. */
export function Remark(notice: Notice): ReactNode {
  return (
    <box flexShrink={0} paddingLeft={2}>
      <Notices notices={[notice]} />
    </box>
  )
}

/** Why a question is asked although its answer was given. */
export function Rejection({ item }: { item: Item }): ReactNode {
  return item.rejection && <Remark kind="warning" message={`The given answer was not taken: ${item.rejection}`} />
}
