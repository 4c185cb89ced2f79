import type { BoxRenderable } from "@quoin/core"
import { Button, useCommands, useTheme } from "@quoin/react"
import { type ReactNode, useRef } from "react"
import type { DialogNode } from "../run/dialog-node.js"
import type { Navigation } from "../run/navigation.js"
import { useQuestionRef, ValueView, WizardNotice } from "./questions.js"

/** The present prompt of a dialog. */
export function DialogView({ node, navigation }: { node: DialogNode; navigation: Navigation }): ReactNode {
  const { colors } = useTheme()
  const ref = useQuestionRef(node)
  const targetRef = useRef<BoxRenderable>(null)
  const { item, trail, serial } = node.prompt
  const goBack = (): void => void navigation.back(node)
  // Deep inside a value, Escape is how people leave a level, and it must not throw away all that they have done.
  useCommands(
    { "wizard.up": { title: "go up a level", hint: false, keys: ["escape"], run: goBack } },
    { targetRef, enabled: trail !== undefined },
  )
  return (
    <box ref={targetRef} flexShrink={0}>
      {trail && (
        <text paddingLeft={2} truncate fg={colors.muted}>
          {trail}
        </text>
      )}
      <box ref={ref} flexShrink={0}>
        <ValueView key={serial} item={item} />
      </box>
      {trail === undefined &&
        node.errors.map((message) => <WizardNotice key={message} kind="error" message={message} />)}
      <box flexDirection="row" columnGap={2} paddingLeft={2} marginBottom={1}>
        <Button primary onPress={() => navigation.accept(node)}>
          Next
        </Button>
        <Button onPress={goBack}>Back</Button>
      </box>
    </box>
  )
}
