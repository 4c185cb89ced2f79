import type { LayoutStyle } from "@quoin/core"
import { TypeAhead, watchCallback } from "@quoin/core/internal"
import { useRenderer } from "@quoin/react"
import { ErrorOwnerContext } from "@quoin/react/internal"
import { type ReactNode, useContext, useEffect, useEffectEvent, useState } from "react"
import type {
  WizardDefinition,
  WizardResult,
  WizardSubmitEvent,
  WizardSubmitHandler,
} from "../definition/define-wizard.js"
import { WizardRun } from "../run/wizard-run.js"
import type { WizardInputs } from "../storage/given-answers.js"
import { WizardView } from "./wizard-view.js"

export interface WizardProps<Values> extends WizardInputs {
  /** Read once, like the answers and the draft. One with another `id` starts afresh. */
  definition: WizardDefinition<Values>
  /** Does the work, once the answers are valid. The wizard finishes, and its draft goes, only if this succeeds. */
  onSubmit?: WizardSubmitHandler<Values> | undefined
  onFinish?: ((event: { readonly values: Values }) => void) | undefined
  /** Called on Escape. */
  onCancel?: (() => void) | undefined
  /** Shows the keys that work, under the wizard. Defaults to true. */
  help?: boolean | undefined
  style?: LayoutStyle | undefined
}

/** A wizard inside an app. An error in its definition, its answers or its draft goes to the nearest error boundary. */
export function Wizard<Values>({
  definition,
  onSubmit,
  onFinish,
  onCancel,
  help,
  style,
  ...inputs
}: WizardProps<Values>): ReactNode {
  const { clock } = useRenderer()
  const [state, setState] = useState<{ run: WizardRun; typeAhead: TypeAhead } | { error: unknown }>()
  const plugin = useContext(ErrorOwnerContext)
  const submit = useEffectEvent((event: WizardSubmitEvent<unknown>) =>
    watchCallback(plugin, () => onSubmit?.(event as WizardSubmitEvent<Values>), event.signal),
  )
  const open = useEffectEvent(() =>
    WizardRun.open(definition, inputs, { clock, onSubmit: onSubmit && ((event) => submit(event)) }),
  )
  const finish = useEffectEvent((result: WizardResult<unknown>) =>
    result.status === "submitted" ? onFinish?.({ values: result.values as Values }) : onCancel?.(),
  )

  // biome-ignore lint/correctness/useExhaustiveDependencies: the id stands for the definition.
  useEffect(() => {
    let isMounted = true
    const opening = Promise.resolve().then(() => (isMounted ? open() : undefined))
    opening.then(
      (run) => {
        if (!run || !isMounted) return
        setState({ run, typeAhead: new TypeAhead(clock) })
        run.onEnd(() => run.close())
        run.onEnd((end) => isMounted && ("error" in end ? setState(end) : finish(end.result)))
        if (run.savedCount === 0) run.start()
      },
      (error: unknown) => isMounted && setState({ error }),
    )
    return () => {
      isMounted = false
      opening.then(
        (run) => run?.close(),
        () => {},
      )
    }
  }, [definition.id])

  if (state && "error" in state) throw state.error
  return state && <WizardView key={state.run.model.definition.id} {...state} help={help} style={style} />
}
