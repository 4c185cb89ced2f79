import type { DateRules, NumberFormat, Reading } from "@quoin/core"
import { accept, checkNumber, readColor, readDate, readNumber, refuse } from "@quoin/core/internal"
import { countGraphemes } from "@quoin/core/widget"
import type { Choices } from "./choices.js"
import type { QuestionKind, Settings } from "./question.js"

/** What a kind of question means, whichever way it is asked. */
export interface Kind {
  /** Its value while nothing is entered. */
  empty(settings: Settings): unknown
  /** Reads an answer that is a value, or text that stands for one. A value reads as itself. */
  read(answer: unknown, settings: Settings, choices: Choices): Reading<unknown>
  /** A value in words. */
  show(value: never, settings: Settings, choices: Choices): string
  /** Whether only an option can be its value. */
  readonly picks?: "one" | "many"
}

function textKind(forbidden: RegExp): Kind {
  return {
    empty: () => "",
    read(answer, { maxLength = Number.POSITIVE_INFINITY }) {
      // The file said 1.10 or 0x1F, perhaps, and that is lost by now.
      if (typeof answer !== "string") return refuse("text", "Must be text, so put it in quotes")
      const text = answer.replace(/\r\n?/g, "\n")
      const [control] = forbidden.exec(text) ?? []
      if (control) return refuse("text", control === "\n" ? "Must be one line" : "Must not hold control characters")
      if (countGraphemes(text) <= Number(maxLength)) return { value: text }
      return refuse("length", `Must have at most ${maxLength} characters`)
    },
    show: (value: string) => value,
  }
}

const LINE = textKind(/[^\P{Cc}\t]/u)

const NUMBER: Kind = {
  empty: () => undefined,
  read(answer, settings) {
    const rules = settings as NumberFormat
    if (typeof answer === "string") return readNumber(answer, rules)
    // Past 2^53, a number of many digits has been rounded on its way here.
    if (
      typeof answer === "number" &&
      Math.abs(answer) > Number.MAX_SAFE_INTEGER &&
      /\d{15}/.test(answer.toExponential())
    ) {
      return refuse("precision", "Has too many digits to be kept exactly")
    }
    return accept(answer, checkNumber(answer, rules))
  },
  show(value: number, { decimalSeparator, unit }) {
    const digits = decimalSeparator === "," ? String(value).replace(".", ",") : String(value)
    return unit ? `${digits} ${unit}` : digits
  },
}

const BOOLEAN: Kind = {
  empty: () => false,
  read(answer, { yesLabel, noLabel }) {
    const word = typeof answer === "object" ? "" : String(answer).trim().toLowerCase()
    const isAmong = (label: unknown, words: RegExp): boolean =>
      words.test(word) || (label as string)?.toLowerCase() === word
    if (isAmong(yesLabel, /^(y|yes|true|on|1)$/)) return { value: true }
    return isAmong(noLabel, /^(n|no|false|off|0)$/) ? { value: false } : refuse("boolean", "Must be yes or no")
  },
  show: (value: boolean, { yesLabel = "Yes", noLabel = "No" }) => String(value ? yesLabel : noLabel),
}

const CHOICE: Kind = {
  picks: "one",
  empty: () => undefined,
  read: (answer, _, choices) => choices.read(answer),
  show: (value, _, choices) => choices.labelOf(value),
}

const CHOICES: Kind = {
  picks: "many",
  empty: () => [],
  read(answer, _, choices) {
    const isList = typeof answer === "string" && !choices.find(answer)
    const parts: unknown[] = isList ? answer.split(",").map((part) => part.trim()) : [answer].flat()
    const readings = parts.map((part) => choices.read(part))
    const chosen = new Set(readings.map(({ value }) => value))
    const value = choices.open.map((choice) => choice.value).filter((candidate) => chosen.has(candidate))
    return readings.find(({ issue }) => issue) ?? { value }
  },
  show: (values: readonly unknown[], _, choices) => values.map((value) => choices.labelOf(value)).join(", "),
}

/** For values that are text in a notation. */
function notationKind(read: (text: string, settings: Settings) => Reading<string>): Kind {
  return {
    empty: () => undefined,
    read: (answer, settings) => read(typeof answer === "string" ? answer : "?", settings),
    show: (value: string) => value,
  }
}

export const KINDS: Readonly<Record<Exclude<QuestionKind, "list">, Kind>> = {
  text: LINE,
  autocomplete: LINE,
  path: LINE,
  password: { ...LINE, show: () => "********" },
  textArea: textKind(/[^\P{Cc}\t\n]/u),
  number: NUMBER,
  slider: {
    ...NUMBER,
    empty: ({ min = 0 }) => min,
    read: (answer, { min = 0, max = 100 }, choices) => NUMBER.read(answer, { min, max }, choices),
  },
  date: notationKind((text, settings) => readDate(text, settings as DateRules)),
  color: notationKind((text, { alpha }) => readColor(text, { alpha: alpha !== false })),
  checkbox: BOOLEAN,
  confirm: BOOLEAN,
  radio: CHOICE,
  select: CHOICE,
  multiSelect: CHOICES,
}
