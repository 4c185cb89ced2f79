import { messageOf } from "@quoin/core/internal"
import { useRenderer } from "@quoin/react"
import { type ReactNode, useCallback, useSyncExternalStore } from "react"
import type { FormSummary, PendingState } from "../engine/state/form-handle.js"
import { errorIssue } from "../engine/validation/issue.js"
import { type Notice, Notices } from "../fields/notices.js"
import { useFormState } from "./use-form.js"

// Each of these follows one snapshot, so that an edit renders only those that it changes.

export function SummarySlot({ slot }: { slot: (summary: FormSummary) => ReactNode }): ReactNode {
  return slot(useFormState((form) => form.summary()))
}

export function PendingSlot({ slot }: { slot: (pending: PendingState) => ReactNode }): ReactNode {
  return slot(useFormState((form) => form.pendingState()))
}

/** An app often ends within `onSubmit`, and its last frame must not say that it is still submitting. */
function useHasEnded(): boolean {
  const renderer = useRenderer()
  const subscribe = useCallback(
    (listener: () => void) => {
      renderer.on("will_destroy", listener)
      return () => void renderer.off("will_destroy", listener)
    },
    [renderer],
  )
  return useSyncExternalStore(subscribe, () => renderer.isDestroyed)
}

/** How the submit is going, and the issues that belong to no field. */
export function SubmitStatus({ showsProgress }: { showsProgress: boolean }): ReactNode {
  const { waiting, submitting, submitError, issues } = useFormState((form) => form.status())
  const isChecking = useFormState((form) => form.status().waiting && form.summary().pending)
  const reason = isChecking ? "Waiting for checks" : "Waiting for the rest of the form"
  const hasEnded = useHasEnded()
  const failure = submitError === undefined ? [] : [errorIssue("submit_error", messageOf(submitError))]
  const progress: Notice[] =
    showsProgress && !hasEnded && (waiting || submitting)
      ? [{ kind: "pending", message: waiting ? reason : "Submitting" }]
      : []
  return <Notices notices={[...failure, ...issues, ...progress]} />
}
