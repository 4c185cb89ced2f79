import type { CliRendererConfig } from "@quoin/core"
import type { TypeAhead } from "@quoin/core/internal"
import { render, type ThemeOverrides, ThemeProvider } from "@quoin/react"
import type { WizardResult } from "../definition/define-wizard.js"
import type { End } from "../run/navigation.js"
import type { WizardRun } from "../run/wizard-run.js"
import { WizardView } from "./wizard-view.js"

/** Runs a wizard as an app of its own, by default under the prompt. Whatever ends that app cancels it. */
export async function runScreen(
  run: WizardRun,
  typeAhead: TypeAhead,
  { theme = {}, ...config }: CliRendererConfig & { readonly theme?: ThemeOverrides | undefined },
): Promise<WizardResult<unknown>> {
  if (run.savedCount === 0) run.start()
  const view = (
    <ThemeProvider theme={theme}>
      <WizardView run={run} typeAhead={typeAhead} />
    </ThemeProvider>
  )
  const app = await render(view, { useAlternateScreen: false, ...config })
  // The first is in time for the last frame. The second comes also after a failure, and before a signal ends the process.
  app.renderer.on("will_destroy", () => run.navigation.cancel()).on("destroy", () => run.close())
  const exit = app.waitUntilExit()
  const ended = new Promise<End>((resolve) => run.onEnd(resolve))
  run.onEnd(() => {
    // If something else has ended the app, the process may not live to turn the echo back on.
    if (!app.renderer.isDestroyed) typeAhead.mute()
    app.unmount()
  })
  const [end] = await Promise.all([ended, exit])
  if ("error" in end) throw end.error
  return end.result
}
