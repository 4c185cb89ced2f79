import { memo } from "react"
import { logLine } from "../harness/log-line.js"
import { createLongList } from "../harness/long-list.js"
import { range } from "../harness/range.js"
import type { Scene } from "../harness/scene.js"
import { resize } from "./resize.js"

const NOTES = range(1000)

const noteOf = (id: number): string =>
  `note ${id}: ${range(4)
    .map((line) => logLine(id + line))
    .join(" ")}`

/** The terminal changes its width, and 1,000 paragraphs in a scroll box wrap anew. */
export const rewrap: Scene = {
  driver: resize.driver!,
  create(toolkit) {
    const { Text } = toolkit
    const List = createLongList<number>(toolkit)
    const Notes = memo(() => (
      <List items={NOTES} inView={16}>
        {(id) => <Text key={id}>{noteOf(id)}</Text>}
      </List>
    ))
    return () => <Notes />
  },
  isRight: (rows) => rows[0]?.startsWith("note 0: ") === true && rows.some((row) => row.startsWith("note 15: ")),
}
