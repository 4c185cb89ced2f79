import { isRecord } from "@quoin/core/internal"
import { pick, toPath, withValue } from "../engine/values/path.js"
import type { DraftContent } from "../wizard/definition/define-wizard.js"
import { type Question, type Questions, rowQuestions } from "../wizard/definition/question.js"
import { DOCUMENT_KEY, isEditorKey, toEditorKey, toGateKey, toProperty } from "./field-key.js"
import type { Change } from "./json-value.js"

/**
 * Fits a draft to the fields that a schema has now. An answer that has a field no more becomes a change in the editor
 * that covers it, and an answer inside an optional object says that the object is wanted.
 */
export function upgradeDraft({ answers, accepted }: DraftContent, questions: Questions): DraftContent {
  const names = new Set(Object.keys(questions))
  const upgraded = new Map(Object.entries(answers))
  const gates: string[] = []
  for (const [name, answer] of Object.entries(answers)) {
    if (names.has(name)) upgraded.set(name, withGatesOpen(questions[name]!, answer))
    const keys = toPath(name)
    const around = (toKey: (property: string) => string): string[] =>
      keys.map((key, depth) => [...keys.slice(0, depth), toKey(toProperty(key))].join("."))
    const isUnwanted = around(toGateKey).some((gate) => answers[gate] === false)
    const value = toDocumentValue(answer)
    if (isUnwanted || value === undefined || name.endsWith("?") || isEditorKey(name)) continue
    for (const gate of around(toGateKey).filter((one) => names.has(one) && !upgraded.has(one))) {
      upgraded.set(gate, true)
      gates.push(gate)
    }
    const editors = [DOCUMENT_KEY, ...around(toEditorKey)]
    const depth = editors.findIndex((editor) => names.has(editor))
    if (depth < 0 || names.has(name)) continue
    const earlier = (upgraded.get(editors[depth]!) ?? []) as Change[]
    upgraded.set(editors[depth]!, [...earlier, { path: keys.slice(depth).map(toProperty), value }])
  }
  return { answers: Object.fromEntries(upgraded), accepted: [...accepted, ...gates] }
}

/** The same for the optional objects in the rows of a list. */
function withGatesOpen(list: Question, rows: unknown): unknown {
  if (list.kind !== "list" || !Array.isArray(rows)) return rows
  return rows.map((before: unknown) =>
    Object.entries(rowQuestions(list)).reduce((row, [name, question]) => {
      const path = toPath(name)
      const answer = pick(row, path)
      if (answer !== undefined) return withValue(row, path, withGatesOpen(question, answer))
      const isFilled = name.endsWith("?") && toDocumentValue(pick(row, toPath(name.slice(0, -1)))) !== undefined
      return isFilled ? withValue(row, path, true) : row
    }, before),
  )
}

/** A field that was left empty gives nothing. */
function toDocumentValue(answer: unknown): unknown {
  if (Array.isArray(answer)) {
    const items = answer.map(toDocumentValue).filter((item) => item !== undefined)
    return items.length > 0 ? items : undefined
  }
  if (!isRecord(answer)) return answer === null || answer === "" ? undefined : answer
  const parts = Object.entries(answer)
    .filter(([key]) => !key.endsWith("?") && answer[`${key}?`] !== false)
    .map(([key, part]) => [toProperty(key), toDocumentValue(part)])
    .filter(([, part]) => part !== undefined)
  return parts.length > 0 ? Object.fromEntries(parts) : undefined
}
