import type { FieldOwner } from "../engine/field.js"
import { isRecord, type Path } from "../engine/path.js"
import type { Item, Surroundings } from "./item.js"
import { ListItem } from "./list-item.js"
import type { Answers, Questions } from "./question.js"
import { ValueItem } from "./value-item.js"

/** A copy of `answers` with one more. An empty path stands for the whole. */
function withAnswer(answers: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value
  const before = isRecord(answers) ? answers : {}
  return { ...before, [key]: withAnswer(before[key], rest, value) }
}

/** The questions of one step, or of one row of a list. */
export class ItemGroup {
  readonly items: readonly Item[]

  constructor(questions: Questions, owner: FieldOwner, onLoaded: () => void) {
    this.items = Object.entries(questions).map(
      ([name, question]) => new (question.kind === "list" ? ListItem : ValueItem)(question, name, owner, onLoaded),
    )
  }

  get shown(): Item[] {
    return this.items.filter((item) => item.isShown)
  }

  get answer(): unknown {
    return this.items.reduce<unknown>((answers, item) => withAnswer(answers, item.path, item.answer), {})
  }

  /** Refreshes each question of a step with the answers before it. Returns the answers so far. */
  refreshStep({ values, row, pass }: Surroundings, isShown: boolean): Answers {
    return this.#refresh(values, isShown, (answers) => ({ values: answers, row, pass })) as Answers
  }

  /** Returns the row's value. */
  refreshRow({ values, pass }: Surroundings): unknown {
    return this.#refresh({}, true, (row) => ({ values, row, pass }))
  }

  #refresh(start: Answers, isShown: boolean, surround: (answers: Answers) => Surroundings): unknown {
    let answers: unknown = start
    for (const item of this.items) {
      item.refresh(surround(answers as Answers), isShown)
      if (item.isShown) answers = withAnswer(answers, item.path, item.value)
    }
    return answers
  }
}
