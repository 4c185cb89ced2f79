import { Form, ResetButton, SubmitButton } from "quoin/forms"
import { HelpLine, render, useTheme } from "quoin/react"
import type { ReactNode } from "react"
import { About } from "./about.js"
import { Talks } from "./talks.js"
import { Tickets } from "./tickets.js"
import { Venue } from "./venue.js"

function Meetup({ onDone }: { onDone: (values: unknown) => void }): ReactNode {
  const { colors, borderStyle } = useTheme()
  return (
    <box flexGrow={1} alignItems="center" justifyContent="center">
      <box width={68} maxWidth="100%" maxHeight="100%">
        <scrollbox
          paddingLeft={1}
          borderStyle={borderStyle}
          borderColor={colors.border}
          title=" Plan a meetup "
          titleColor={colors.accent}
        >
          <Form help={false} onSubmit={({ values }) => onDone(values)}>
            <About />
            <Tickets />
            <Venue />
            <Talks />
            <box flexDirection="row" columnGap={2} paddingLeft={2} marginBottom={1}>
              <SubmitButton>Publish</SubmitButton>
              <ResetButton />
            </box>
          </Form>
        </scrollbox>
        <HelpLine paddingX={2} flexShrink={0} />
      </box>
    </box>
  )
}

const app = await render(
  <Meetup
    onDone={(values) => {
      app.unmount()
      console.log(JSON.stringify(values, null, 2))
    }}
  />,
)
