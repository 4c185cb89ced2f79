import { Button, useTheme } from "@quoin/react"
import type { ReactNode } from "react"
import type { ItemGroup } from "../../wizard/item-group.js"
import type { Journey } from "../../wizard/journey.js"
import { ListItem } from "../../wizard/list-item.js"
import type { ValueItem } from "../../wizard/value-item.js"
import { FieldFrame } from "../field-frame.js"
import { useMember } from "../use-member.js"
import { Rejection } from "./remark.js"
import { useStopRef } from "./stop-elements.js"
import { ValueView } from "./value-view.js"

/** The questions of a step or a row that are to be asked. */
export function GroupView({ group, journey }: { group: ItemGroup; journey: Journey }): ReactNode {
  return group.items.map((item, index) => {
    if (!item.isShown || item.isGiven) return null
    if (item instanceof ListItem) return <ListView key={index} list={item} journey={journey} />
    return <ValueView key={index} item={item as ValueItem} />
  })
}

function ListView({ list, journey }: { list: ListItem; journey: Journey }): ReactNode {
  const { colors } = useTheme()
  const { member, question, label } = list
  const view = useMember(member, question.settings as object, true)
  const ref = useStopRef(list)
  const remove = (index: number): void => {
    member.remove(index)
    journey.goTo(list)
  }
  return (
    <box flexShrink={0}>
      <Rejection item={list} />
      <FieldFrame plain field={view} label={label} description={question.settings.description}>
        {view.rows.map((row) => (
          <box key={row.key} flexDirection="row" columnGap={1}>
            <box flexGrow={1} flexBasis={0}>
              {list.groupOf(row).items.length > 1 && (
                <text fg={colors.muted}>{`${row.index + 1} of ${view.rows.length}`}</text>
              )}
              <GroupView group={list.groupOf(row)} journey={journey} />
            </box>
            <Button onPress={() => remove(row.index)}>Remove</Button>
          </box>
        ))}
        {/* Done comes first and so takes the focus: Enter goes on here as it does at every other question. */}
        <box ref={ref} flexDirection="row" columnGap={2}>
          <Button primary onPress={() => journey.accept(list)}>
            Done
          </Button>
          <Button onPress={() => journey.goTo(list.addRow())}>Add</Button>
        </box>
      </FieldFrame>
    </box>
  )
}
