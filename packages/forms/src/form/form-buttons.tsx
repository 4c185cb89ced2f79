import { Button, type ButtonProps } from "@quoin/react"
import type { ReactNode } from "react"
import { useForm, useFormState } from "./use-form.js"

export type FormButtonProps = Omit<ButtonProps, "onPress" | "primary">

function useIsDisabled(disabled: boolean | undefined): boolean {
  return useFormState((form) => Boolean(form.options.disabled)) || Boolean(disabled)
}

export function SubmitButton({ children = "Submit", disabled, ...props }: FormButtonProps): ReactNode {
  const form = useForm()
  return (
    <Button primary disabled={useIsDisabled(disabled)} onPress={() => void form.submit()} {...props}>
      {children}
    </Button>
  )
}

export function ResetButton({ children = "Reset", disabled, ...props }: FormButtonProps): ReactNode {
  const form = useForm()
  return (
    <Button disabled={useIsDisabled(disabled)} onPress={() => form.reset()} {...props}>
      {children}
    </Button>
  )
}
