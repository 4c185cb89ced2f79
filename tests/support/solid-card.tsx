/** @jsxImportSource @quoin/solid */
export const solidCard = () => (
  <box border borderStyle="rounded" title="Card" backgroundColor="navy" padding={1} flexDirection="row" gap={1}>
    <text fg="yellow" flexGrow={1} flexBasis={0}>
      漢字 and <b>bold</b> words that wrap
    </text>
    <box width={6} backgroundColor="#ff000080">
      <slider value={50} />
    </box>
  </box>
)
