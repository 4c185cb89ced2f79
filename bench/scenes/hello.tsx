import type { Scene } from "../harness/scene.js"

/** One word: the cost of starting. */
export const hello: Scene = {
  still: true,
  create({ Text }) {
    return () => <Text>hello</Text>
  },
  isRight: (rows) => rows[0] === "hello",
}
