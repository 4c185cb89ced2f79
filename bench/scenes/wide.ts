import { createGrid, showsGrid } from "../harness/grid.js"
import type { Scene } from "../harness/scene.js"

const WORDS = ["東京", "データ", "서울역", "处理中", "かな漢字", "완료", "網路"]
/** Single code points: libraries and terminals disagree on the width of joined emoji, so no screen would be right. */
const EMOJI = ["🚀", "👍", "🎉", "💻", "✅"]

function label(panel: number, line: number, step: number): string {
  const seed = panel * 3 + line + step
  return `${WORDS[seed % WORDS.length]} ${EMOJI[seed % EMOJI.length]} ${seed}`
}

/** 450 texts of Chinese, Japanese, Korean and emoji change in content and colour. */
export const wide: Scene = {
  create: (toolkit) => createGrid(toolkit, label),
  isRight: (rows, step) => showsGrid(rows, label, step),
}
