import { memo } from "react"
import { logLine } from "../harness/log-line.js"
import { createLongList } from "../harness/long-list.js"
import { range } from "../harness/range.js"
import type { Scene } from "../harness/scene.js"

const FOLDERS = range(200)
const FILES = range(12)

/** In a tree of 200 open folders with 12 files each, one folder closes and another opens again. */
export const fold: Scene = {
  create(toolkit) {
    const { Box, Text } = toolkit
    const List = createLongList<number>(toolkit)
    const Folder = memo(({ id, isOpen }: { id: number; isOpen: boolean }) => (
      <Box flexDirection="column" flexShrink={0}>
        <Text fg="#7cb7ff">{`${isOpen ? "-" : "+"} folder ${id}`}</Text>
        {isOpen && (
          <Box flexDirection="column" paddingLeft={2}>
            {FILES.map((file) => (
              <Text key={file}>{logLine(id * FILES.length + file)}</Text>
            ))}
          </Box>
        )}
      </Box>
    ))
    return ({ step }) => (
      <List items={FOLDERS} inView={4}>
        {(id) => <Folder key={id} id={id} isOpen={id !== step % 3} />}
      </List>
    )
  },
  isRight: (rows, step) => rows[(step % 3) * (FILES.length + 1)]?.startsWith(`+ folder ${step % 3}`) === true,
}
