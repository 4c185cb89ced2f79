import { Box, bold, Text, t } from "quoin/core"
import { close, createTerm, open, text } from "quoin/immediate"
import { Box as InkBox, Text as InkText, renderToString } from "quoin/ink"
import { createTestRenderer } from "quoin/testing"

console.log(
  renderToString(
    <InkBox gap={1}>
      <InkText>from</InkText>
      <InkText>Ink</InkText>
    </InkBox>,
  ),
)

const screen = await createTestRenderer({ width: 20, height: 1 })
screen.renderer.root.add(Box({ paddingLeft: 1 }, Text({ content: t`${bold("from")} constructs` })))
console.log(screen.text())

const term = await createTerm({ width: 20, height: 1 })
term.render([open("root", { paddingLeft: 2 }), text("from frames"), close()])
console.log(term.capture().rows[0])
