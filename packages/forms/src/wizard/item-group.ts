import { isRecord } from "@quoin/core/internal"
import type { FieldOwner } from "../engine/field.js"
import type { Path } from "../engine/path.js"
import { isEmpty } from "../engine/stock-validators.js"
import { isRequired } from "../engine/validator.js"
import type { Item, Surroundings, Unanswered } from "./item.js"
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
    return this.#refresh(values, isShown, (answers, open) => ({
      values: answers,
      row,
      pass,
      unanswered: { values: open },
    })) as Answers
  }

  /** Returns the row's value. */
  refreshRow({ values, pass, unanswered }: Surroundings): unknown {
    return this.#refresh({}, true, (row, open) => ({ values, row, pass, unanswered: { ...unanswered, row: open } }))
  }

  #refresh(start: Answers, isShown: boolean, surround: (answers: Answers, open: Unanswered) => Surroundings): unknown {
    let answers: unknown = start
    const open = new Map<string, string>()
    for (const item of this.items) {
      item.refresh(surround(answers as Answers, open), isShown)
      if (!item.isShown) continue
      answers = withAnswer(answers, item.path, item.value)
      if (isEmpty(item.value) && isRequired(item.question.settings.validate)) open.set(String(item.path[0]), item.label)
    }
    return answers
  }
}
