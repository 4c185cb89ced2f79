import type { Question } from "./question.js"

/** The reply to a prompt from which the user has gone back. */
export const BACK: unique symbol = Symbol("back")

export interface Prompt {
  /** Its settings are values, and none is a function of the answers. */
  readonly question: Question
  /** Where in the value it is. There is none at the top. */
  readonly trail?: string | undefined
}

/** Yields prompts and takes their answers. It returns false if the user has gone back out of it. */
export type Exchange = Generator<Prompt, boolean, unknown>

/** Makes one answer through questions that follow from each other, and so cannot be listed beforehand. */
export interface Dialog {
  readonly value: unknown
  /** The value in words. */
  readonly text: string
  /** What the user has changed, as JSON for a draft. It is undefined if that is nothing. */
  readonly changes: unknown
  restore(changes: unknown): void
  /** Begins at the value as it stands, and yields at least one prompt. */
  start(): Exchange
}

/** A question that is answered through a dialog. It must be alone on its step. */
export function dialogQuestion(label: string, createDialog: () => Dialog): Question {
  return { kind: "textArea", settings: { label, createDialog } }
}
