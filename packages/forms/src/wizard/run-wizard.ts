import type { CliRendererConfig } from "@quoin/core"
import { findAudience, LineReader } from "@quoin/core/internal"
import type { ThemeOverrides } from "@quoin/react"
import type { WizardDefinition, WizardResult } from "./definition/define-wizard.js"
import { LinePrompter } from "./plain/line-prompter.js"
import { runPlain } from "./plain/run-plain.js"
import { WizardRun } from "./run/wizard-run.js"
import type { WizardInputs } from "./storage/given-answers.js"
import { runScreen } from "./view/run-screen.js"

export type WizardMode = "auto" | "screen" | "plain" | "unattended"

export interface RunWizardOptions
  extends WizardInputs,
    Pick<CliRendererConfig, "stdin" | "stdout" | "env" | "clock" | "useAlternateScreen" | "useMouse"> {
  /** Defaults to `auto`. Where no frames can be drawn, `screen` does what `auto` would. */
  readonly mode?: WizardMode | undefined
  readonly theme?: ThemeOverrides | undefined
}

const MODES: readonly WizardMode[] = ["auto", "screen", "plain", "unattended"]
const MODE_FOR = { screen: "screen", lines: "plain", nobody: "unattended" } as const

/** Asks what has not been given. If nobody can be asked, missing or wrong answers reject with an `AnswersError`. */
export async function runWizard<Values>(
  definition: WizardDefinition<Values>,
  { mode: wanted = "auto", answers, answersFile, draftFile, ...config }: RunWizardOptions = {},
): Promise<WizardResult<Values>> {
  if (!MODES.includes(wanted)) {
    throw new TypeError(`mode must be one of ${MODES.join(", ")}, but got ${JSON.stringify(wanted)}.`)
  }
  const run = await WizardRun.open(definition, { answers, answersFile, draftFile }, config.clock)
  const { kind, takesFrames, stdin, stdout, env, release } = findAudience(config)
  const mode = wanted === "auto" || (wanted === "screen" && !takesFrames) ? MODE_FOR[kind] : wanted
  const prompter = new LinePrompter(new LineReader(stdin), stdout)
  try {
    if (mode === "screen") return (await runScreen(run, { ...config, stdin, stdout, env })) as WizardResult<Values>
    if (mode === "plain") return (await runPlain(run, prompter)) as WizardResult<Values>
    prompter.print(...run.notices)
    return (await run.finishUnattended()) as WizardResult<Values>
  } finally {
    run.close()
    release()
  }
}
