/** How many letters must be added, dropped, changed or swapped to turn one word into another. */
function editDistance(from: string, to: string): number {
  let older: number[] = []
  let last = Array.from({ length: to.length + 1 }, (_, index) => index)
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1]
    for (let j = 0; j < to.length; j++) {
      const swapped = i > 0 && j > 0 && from[i] === to[j - 1] && from[i - 1] === to[j]
      const changed = swapped ? older[j - 1]! + 1 : last[j]! + Number(from[i] !== to[j])
      row.push(Math.min(changed, row[j]! + 1, last[j + 1]! + 1))
    }
    older = last
    last = row
  }
  return last[to.length]!
}

/** ` Did you mean "…"?` with the name that a word is likely a slip for, or `""` if none is close. */
export function suggest(word: string, names: Iterable<string>): string {
  let best: string | undefined
  let limit = Math.min(3, Math.ceil(word.length / 3))
  for (const name of names) {
    if (Math.abs(name.length - word.length) > limit) continue
    const distance = editDistance(word.toLowerCase(), name.toLowerCase())
    if (distance > limit) continue
    best = name
    limit = distance - 1
  }
  return best === undefined ? "" : ` Did you mean ${JSON.stringify(best)}?`
}
