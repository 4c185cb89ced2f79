import type { BoxRenderable, LayoutStyle } from "@quoin/core"
import { HelpLine, useRenderer } from "@quoin/react"
import { Children, createElement, Fragment, type ReactNode, useLayoutEffect, useMemo, useRef } from "react"
import { createForm } from "../engine/create-form.js"
import type { FormMember } from "../engine/state/field.js"
import type { FormHandle, FormOptions, FormSummary, PendingState } from "../engine/state/form-handle.js"
import type { FormValues } from "../engine/values/field-name.js"
import { type ErrorSlot, ErrorSlotContext, FormContext, type FormScope } from "../fields/form-context.js"
import { PendingSlot, SubmitStatus, SummarySlot } from "./form-footer.js"
import { useFormRegistry } from "./form-registry.js"
import { useFormKeys } from "./use-form-keys.js"

interface FormViewProps {
  /** Enter submits from any control that has no use for it. Defaults to true. */
  submitOnEnter?: boolean | undefined
  /** Focuses the first field when the form appears, if nothing else has the focus. Defaults to true. */
  autoFocus?: boolean | undefined
  /** Shows the keys that work, under the form. Defaults to true. */
  help?: boolean | undefined
  /** Draws a field's errors and warnings, when it has some, in place of the usual lines. */
  errorSlot?: ErrorSlot | undefined
  /** Stands under the fields. */
  summarySlot?: ((summary: FormSummary) => ReactNode) | undefined
  /** Stands under the fields, in place of the line that tells how a submit is going. */
  pendingSlot?: ((pending: PendingState) => ReactNode) | undefined
  style?: LayoutStyle | undefined
  children?: ReactNode
}

export interface FormProps<Values = FormValues, Output = Values> extends FormOptions<Values, Output>, FormViewProps {
  /** A form that was made with `createForm`. Options given here as well replace its own. */
  form?: FormHandle<Values, Output> | undefined
}

/** A form whose types come from its initial values. */
export function Form<Values extends object>(
  props: Omit<FormProps<Values>, "initialValues" | "schema"> & { initialValues: Values; schema?: undefined },
): ReactNode
/** Holds fields, validates them and submits their values. Its types come from its schema or its `form`. */
export function Form<Values = FormValues, Output = Values>(props: FormProps<Values, Output>): ReactNode
export function Form(props: object): ReactNode {
  const {
    form: given,
    submitOnEnter = true,
    autoFocus = true,
    help = true,
    errorSlot,
    summarySlot,
    pendingSlot,
    style,
    children,
    ...options
  } = props as FormProps
  const renderer = useRenderer()
  const registry = useFormRegistry()
  const box = useRef<BoxRenderable>(null)
  const scope = useFormInstance(given, { clock: renderer.clock, ...options })
  const { form, elements } = scope
  useFormKeys(box, form, submitOnEnter)
  useLayoutEffect(() => (form.id === undefined ? undefined : registry.add(form)), [form, registry])
  useLayoutEffect(() => form.onInvalid((fields) => focusFirstField(fields, elements)), [form, elements])
  useLayoutEffect(() => () => form.cancelSubmit(), [form])
  useLayoutEffect(() => {
    if (autoFocus && !renderer.currentFocusedRenderable) box.current?.focusFirst()
  }, [autoFocus, renderer])

  return (
    <FormContext value={scope}>
      <box ref={box} {...style}>
        <ErrorSlotContext value={errorSlot}>{Children.map(children, inFragment)}</ErrorSlotContext>
        <SubmitStatus showsProgress={!pendingSlot} />
        {pendingSlot && <PendingSlot slot={pendingSlot} />}
        {summarySlot && <SummarySlot slot={summarySlot} />}
        {help && renderer.capabilities.interactive && <HelpLine paddingLeft={2} />}
      </box>
    </FormContext>
  )
}

/** React visits every sibling of a field that renders, and passes a fragment faster than a user of contexts. */
function inFragment(child: ReactNode): ReactNode {
  return createElement(Fragment, null, child)
}

/** The given form, or one of the component's own, with the options of the latest render. */
function useFormInstance(given: FormHandle | undefined, options: FormOptions): FormScope {
  // biome-ignore lint/correctness/useExhaustiveDependencies: later options reach the form through `configure`.
  const { scope, ownOptions } = useMemo(() => {
    const form = given ?? createForm(options)
    return { scope: { form, owner: form, elements: new WeakMap() }, ownOptions: given?.options }
  }, [given, options.id])
  useLayoutEffect(() => {
    const defined = Object.entries(options).filter(([, value]) => value !== undefined)
    scope.form.configure({ ...ownOptions, ...Object.fromEntries(defined), clock: ownOptions?.clock ?? options.clock })
  })
  return scope
}

/** Focuses the topmost of some fields. Their order on the screen counts, as some may have mounted late. */
function focusFirstField(fields: readonly FormMember[], elements: FormScope["elements"]): void {
  const shown = fields.flatMap((field) => elements.get(field)?.current ?? [])
  const first = shown
    .sort((a, b) => a.y - b.y || a.x - b.x)
    .find((element) => element.contains(element.ctx.currentFocusedRenderable) || element.focusFirst())
  first?.scrollIntoView()
  first?.ctx.currentFocusedRenderable?.scrollIntoView()
}
