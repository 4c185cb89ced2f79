import type { Reading } from "@quoin/core"
import { isRequired } from "../../engine/validation/validator.js"
import type { QuestionNode } from "../run/question-node.js"
import type { ValueNode } from "../run/value-node.js"

/** How one question is put in lines of text. */
export interface PlainPrompt {
  /** The lines before the one on which the answer is typed. */
  readonly lines: readonly string[]
  readonly prompt: string
  read(line: string): Reading<unknown>
}

/** More options than this are found by name, and not read out. */
const MAX_LISTED = 50

export function headingOf({ label, description, definition: { settings } }: QuestionNode, note = ""): string[] {
  const notes = [isRequired(settings.validate) && "required", note].filter(Boolean)
  return [notes.length > 0 ? `${label} (${notes.join(", ")})` : label, ...(description ? [description] : [])]
}

export function promptOf(item: ValueNode): PlainPrompt {
  const { kind, choices, text } = item
  const present = text.includes("\n") ? `${text.split("\n").length} lines` : text
  const prompt = present ? `[${present}] > ` : "> "
  if (!kind.picks) return { lines: headingOf(item, noteOn(item)), prompt, read: (line) => item.read(line) }

  // Where an option is itself a number, "1" could mean two things.
  const isNumbered = choices.open.every(({ label, value }) =>
    [label, value].every((name) => typeof name === "object" || !/^\d+$/.test(String(name))),
  )
  const options = choices.entries.slice(0, MAX_LISTED).flatMap((entry) => {
    if (entry.kind === "header") return `${entry.label}:`
    const mark = isNumbered ? `${choices.open.indexOf(entry) + 1}.` : "-"
    return entry.disabled ? [] : `  ${mark} ${entry.label}${entry.description ? `: ${entry.description}` : ""}`
  })
  const more = choices.entries.length - MAX_LISTED
  const how = kind.picks === "one" ? "choose one" : "choose any, with commas between them"
  const toAnswer = (word: string): unknown => {
    const numbered = isNumbered && /^\s*\d+\s*$/.test(word) && choices.open[Number(word) - 1]
    return numbered ? numbered.value : word.trim()
  }
  return {
    lines: [
      ...headingOf(item, how),
      ...options,
      ...(more > 0 ? [`  and ${more} more, by name. Type /WORD to search them`] : []),
    ],
    prompt,
    read: (line) =>
      item.read(kind.picks === "one" || choices.find(line) ? toAnswer(line) : line.split(",").map(toAnswer)),
  }
}

/** The options that a line such as `/port` asks for, if it is such a line and names no option itself. */
export function search({ kind, choices }: ValueNode, line: string): string[] | undefined {
  if (!kind.picks || !line.startsWith("/") || choices.entries.length <= MAX_LISTED || choices.find(line))
    return undefined
  const word = line.slice(1).trim().toLowerCase()
  const lines = choices.open.map(({ label, description }) => `  - ${label}${description ? `: ${description}` : ""}`)
  const found = lines.filter((text) => text.toLowerCase().includes(word))
  return found.length > 0 ? found : ["Nothing matches."]
}

function noteOn({ definition: { kind, settings } }: QuestionNode): string {
  const { min = kind === "slider" ? 0 : undefined, max = kind === "slider" ? 100 : undefined } = settings
  const bounds = [min !== undefined && `from ${min}`, max !== undefined && `up to ${max}`].filter(Boolean).join(" ")
  switch (kind) {
    case "checkbox":
    case "confirm":
      return "yes or no"
    case "number":
    case "slider":
      return `a number ${bounds}`.trim()
    case "date":
      return `a date as YYYY-MM-DD ${bounds}`.trim()
    case "color":
      return "a colour, such as #ff8800 or teal"
    case "password":
      return "hidden as you type"
    case "textArea":
      return "end with a line that holds only a dot"
    default:
      return ""
  }
}
