import type { Scene } from "../harness/scene.js"
import { cell } from "./cell.js"
import { chat } from "./chat.js"
import { filter } from "./filter.js"
import { fold } from "./fold.js"
import { full } from "./full.js"
import { hello } from "./hello.js"
import { overlay } from "./overlay.js"
import { page } from "./page.js"
import { paragraph } from "./paragraph.js"
import { reorder } from "./reorder.js"
import { resize } from "./resize.js"
import { rewrap } from "./rewrap.js"
import { scroll } from "./scroll.js"
import { type } from "./type.js"
import { wide } from "./wide.js"

const SCENES = new Map(
  Object.entries({
    hello,
    cell,
    full,
    type,
    scroll,
    wide,
    paragraph,
    reorder,
    resize,
    overlay,
    fold,
    chat,
    filter,
    rewrap,
    page,
  }),
)

export const SCENE_NAMES: readonly string[] = [...SCENES.keys()]

export function sceneNamed(name: string): Scene {
  const scene = SCENES.get(name)
  if (!scene) throw new RangeError(`There is no scene named "${name}". The scenes are ${SCENE_NAMES.join(", ")}.`)
  return scene
}
