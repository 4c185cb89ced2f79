import type { Renderable } from "@quoin/core"
import { isTabStop, nodeOf } from "@quoin/core/internal"
import { useRenderer } from "@quoin/react"
import type { SuspenseWatch } from "@quoin/react/internal"
import { type ReactNode, type RefObject, useLayoutEffect, useState } from "react"
import type { FormMember } from "../engine/state/field.js"
import { type FormScope, useFormScope } from "../fields/form-context.js"
import { Notices } from "../fields/notices.js"
import { useFormState } from "./use-form.js"

/** Each stage takes a commit: fields mount, then the tabs and folds around one open, and then it can be focused. */
type Request =
  | { readonly stage: "find"; readonly fields: () => readonly FormMember[]; readonly isRefusal: boolean }
  | { readonly stage: "focus"; readonly fields: readonly FormMember[]; readonly isRefusal: boolean }

/**
 * Brings a field into view and focuses it, after a refused submit and for `form.focus()`. It draws the errors of the
 * fields that nothing can bring into view.
 */
export function FieldFocus({ suspense }: { suspense: RefObject<SuspenseWatch | null> }): ReactNode {
  const { form, mounted } = useFormScope()
  const { root } = useRenderer()
  const [request, setRequest] = useState<Request>()
  const [hidden, setHidden] = useState<readonly FormMember[]>([])

  useLayoutEffect(() => {
    const detach = form.attachView({
      focus: (name) => setRequest({ stage: "find", fields: () => form.membersAt(name), isRefusal: false }),
      loading: () => suspense.current?.pending(),
    })
    const unsubscribe = form.onInvalid((fields) => {
      setHidden([])
      setRequest({ stage: "find", fields: () => fields, isRefusal: true })
    })
    return () => {
      detach()
      unsubscribe()
    }
  }, [form, suspense])

  useLayoutEffect(() => {
    if (!request) return
    const { isRefusal } = request
    const tryFirst = (fields: readonly FormMember[]): void => {
      if (fields[0]) mounted.get(fields[0])?.reveal?.()
      setRequest(fields[0] && { stage: "focus", fields, isRefusal })
    }
    if (request.stage === "find") return tryFirst(inTreeOrder(request.fields(), mounted, root))
    const [field, ...others] = request.fields as [FormMember, ...FormMember[]]
    const element = mounted.get(field)?.elementRef.current
    const isShown = element && nodeOf(element).isShown
    if (isRefusal && !isShown) setHidden((known) => [...known, field])
    tryFirst(isShown && focusWithin(element, isRefusal) ? [] : others)
  }, [request, mounted, root])

  const messages = useFormState(() =>
    hidden.flatMap((field) =>
      form.fieldErrors(field.name).map(({ message }) => `${mounted.get(field)?.label ?? field.name}: ${message}`),
    ),
  )
  return <Notices notices={messages.map((message) => ({ kind: "error", message }))} />
}

/** Some fields may have mounted late, so their places count. A list follows its rows, as its message does. */
function inTreeOrder(fields: readonly FormMember[], mounted: FormScope["mounted"], root: Renderable): FormMember[] {
  const byElement = new Map(fields.map((field) => [mounted.get(field)?.elementRef.current, field]))
  const placed = descendantsOf(root).flatMap((element) => byElement.get(element) ?? [])
  return [...new Set([...placed, ...fields])]
}

/** Children come before their parent. */
function descendantsOf(element: Renderable, found: Renderable[] = []): Renderable[] {
  for (const child of element.getChildren()) descendantsOf(child, found)
  found.push(element)
  return found
}

/** The message is at the end of a field. In a list that is taller than the window, so must the focus be. */
function focusWithin(element: Renderable, showsMessage: boolean): boolean {
  const focused = element.ctx.currentFocusedRenderable
  const isTall = showsMessage && element.height > element.ctx.height - 2
  if (isTall)
    descendantsOf(element)
      .findLast((part) => isTabStop(nodeOf(part)))
      ?.focus()
  else if (!element.contains(focused)) element.focusFirst()
  if (!element.contains(element.ctx.currentFocusedRenderable)) return false
  element.scrollIntoView()
  if (showsMessage) element.getChildren().at(-1)?.scrollIntoView()
  element.ctx.currentFocusedRenderable?.scrollIntoView()
  return true
}
