import type { BoxRenderable, LayoutStyle, ScrollBoxRenderable } from "@quoin/core"
import { HelpLine, useRenderer } from "@quoin/react"
import { RevealContext, SuspenseWatch } from "@quoin/react/internal"
import { type ReactNode, useCallback, useContext, useLayoutEffect, useMemo, useRef } from "react"
import { createForm } from "../engine/create-form.js"
import type { FormHandle, FormOptions, FormSummary, PendingState } from "../engine/state/form-handle.js"
import type { FormValues } from "../engine/values/field-name.js"
import { type ErrorSlot, ErrorSlotContext, FormContext, type FormScope, scopeOf } from "../fields/form-context.js"
import { FieldFocus } from "./field-focus.js"
import { PendingSlot, SubmitStatus, SummarySlot } from "./form-footer.js"
import { useFormRegistry } from "./form-registry.js"
import { useFit } from "./use-fit.js"
import { useFormKeys } from "./use-form-keys.js"
import { useGroupedChildren } from "./use-grouped-children.js"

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

const NO_BAR = { visible: false }
const revealNothing = (): void => {}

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
  const fields = useRef<ScrollBoxRenderable>(null)
  const content = useRef<BoxRenderable>(null)
  const setFields = useCallback((element: ScrollBoxRenderable | null) => {
    fields.current = element
    content.current = element?.content ?? null
  }, [])
  const suspense = useRef<SuspenseWatch>(null)
  const scope = useFormInstance(given, { clock: renderer.clock, ...options })
  const { form } = scope
  const reveal = useContext(RevealContext) ?? revealNothing
  const { flexDirection, flexWrap, alignItems, alignContent, justifyContent, ...outer } = style ?? {}
  const { gap, rowGap, columnGap, maxHeight } = outer
  const arrangement = { flexDirection, flexWrap, alignItems, alignContent, justifyContent, gap, rowGap, columnGap }
  const grouped = useGroupedChildren(children, scope)
  useFormKeys(box, form, submitOnEnter)
  // Again inside the scroll box, which would take the arrows for itself.
  useFormKeys(content, form, submitOnEnter)
  useFit(box, fields, maxHeight)
  useLayoutEffect(() => (form.id === undefined ? undefined : registry.add(form)), [form, registry])
  useLayoutEffect(() => () => form.cancelSubmit(), [form])
  useLayoutEffect(() => {
    if (autoFocus && !renderer.currentFocusedRenderable) box.current?.focusFirst()
  }, [autoFocus, renderer])

  return (
    <FormContext value={scope}>
      <box ref={box} {...outer}>
        <scrollbox ref={setFields} focusable={false} flexGrow={1} scrollbarOptions={NO_BAR} {...arrangement}>
          <SuspenseWatch ref={suspense}>
            <RevealContext value={reveal}>
              <ErrorSlotContext value={errorSlot}>{grouped}</ErrorSlotContext>
            </RevealContext>
          </SuspenseWatch>
        </scrollbox>
        <FieldFocus suspense={suspense} />
        <SubmitStatus showsProgress={!pendingSlot} />
        {pendingSlot && <PendingSlot slot={pendingSlot} />}
        {summarySlot && <SummarySlot slot={summarySlot} />}
        {help && renderer.capabilities.interactive && <HelpLine paddingLeft={2} />}
      </box>
    </FormContext>
  )
}

/** The given form, or one of the component's own, with the options of the latest render. */
function useFormInstance(given: FormHandle | undefined, options: FormOptions): FormScope {
  // biome-ignore lint/correctness/useExhaustiveDependencies: later options reach the form through `configure`.
  const { scope, ownOptions } = useMemo(() => {
    const form = given ?? createForm(options)
    form.expectFields(options)
    return { scope: scopeOf(form), ownOptions: given?.options }
  }, [given, options.id])
  useLayoutEffect(() => {
    const defined = Object.entries(options).filter(([, value]) => value !== undefined)
    scope.form.configure({ ...ownOptions, ...Object.fromEntries(defined), clock: ownOptions?.clock ?? options.clock })
  })
  return scope
}
