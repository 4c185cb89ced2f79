import { memo, useRef } from "react"
import { logLine } from "../harness/log-line.js"
import { range } from "../harness/range.js"
import type { Scene } from "../harness/scene.js"
import type { Scroller } from "../harness/toolkit.js"

const LENGTH = 10_000
const HEIGHT = 47

/** A log of 10,000 rows moves by one. A library with no scroll box is given only the rows that show. */
export const scroll: Scene = {
  create({ Text, ScrollBox, useKey }) {
    const Log = memo(({ first, count }: { first: number; count: number }) =>
      range(count).map((offset) => <Text key={first + offset}>{logLine(first + offset)}</Text>),
    )
    if (!ScrollBox) return ({ step }) => <Log first={step} count={HEIGHT} />

    return function ScrollingLog() {
      const box = useRef<Scroller>(null)
      useKey(() => box.current?.scrollBy(1))
      return (
        <ScrollBox ref={box} height={HEIGHT}>
          <Log first={0} count={LENGTH} />
        </ScrollBox>
      )
    }
  },
  isRight: (rows, step) => range(HEIGHT).every((row) => rows[row]?.startsWith(logLine(step + row))),
}
