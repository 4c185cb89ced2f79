import type { FormMember } from "../engine/field.js"
import type { FormScope } from "./form-context.js"

/** Focuses the topmost of some fields. Their order on the screen counts, as some may have mounted late. */
export function focusFirstField(fields: readonly FormMember[], elements: FormScope["elements"]): void {
  const shown = fields.flatMap((field) => elements.get(field)?.current ?? [])
  const first = shown
    .sort((a, b) => a.y - b.y || a.x - b.x)
    .find((element) => element.contains(element.ctx.currentFocusedRenderable) || element.focusFirst())
  first?.scrollIntoView()
  first?.ctx.currentFocusedRenderable?.scrollIntoView()
}
