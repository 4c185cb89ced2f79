import { type CliRendererConfig, systemClock } from "@quoin/core"
import {
  borrow,
  LineEditor,
  type LineInput,
  LineReader,
  openInputSource,
  openPromptStreams,
  TypeAhead,
} from "@quoin/core/internal"
import type { ThemeOverrides } from "@quoin/react"
import type { WizardDefinition, WizardResult, WizardSubmitHandler } from "./definition/define-wizard.js"
import { LinePrompter } from "./plain/line-prompter.js"
import { printTasks, runPlain } from "./plain/run-plain.js"
import { WizardRun } from "./run/wizard-run.js"
import type { WizardInputs } from "./storage/given-answers.js"
import { runScreen } from "./view/run-screen.js"

export type WizardMode = "auto" | "screen" | "plain" | "unattended"

export interface RunWizardOptions<Values = unknown>
  extends WizardInputs,
    Pick<CliRendererConfig, "stdin" | "stdout" | "env" | "clock" | "useAlternateScreen" | "useMouse"> {
  /** Defaults to `auto`. Where no frames can be drawn, `screen` does what `auto` would. */
  readonly mode?: WizardMode | undefined
  readonly theme?: ThemeOverrides | undefined
  /** Does the work, once the answers are valid. The wizard ends, and its draft goes, only if this succeeds. */
  readonly onSubmit?: WizardSubmitHandler<Values> | undefined
}

const MODES: readonly WizardMode[] = ["auto", "screen", "plain", "unattended"]
const MODE_FOR = { screen: "screen", lines: "plain", nobody: "unattended" } as const

/** Asks what has not been given. If nobody can be asked, missing or wrong answers reject with an `AnswersError`. */
export async function runWizard<Values>(
  definition: WizardDefinition<Values>,
  {
    mode: wanted = "auto",
    answers,
    answersFile,
    draftFile,
    onSubmit,
    ...config
  }: RunWizardOptions<NoInfer<Values>> = {},
): Promise<WizardResult<Values>> {
  if (!MODES.includes(wanted)) {
    throw new TypeError(`mode must be one of ${MODES.join(", ")}, but got ${JSON.stringify(wanted)}.`)
  }
  const { clock = systemClock } = config
  const { kind, takesFrames, stdin, stdout, env, release } = openPromptStreams(config)
  const mode = wanted === "auto" || (wanted === "screen" && !takesFrames) ? MODE_FOR[kind] : wanted
  const typeAhead = new TypeAhead(clock, stdin, () => {
    if (mode === "screen") return openInputSource(stdin, stdout)
    return mode === "plain" && stdin ? borrow(stdin) : undefined
  })
  let run: WizardRun | undefined
  let lines: LineInput | undefined
  try {
    // Before anything is awaited, so that this is exactly what was typed before the call.
    // A file can take long to read, and Ctrl+C must work meanwhile.
    typeAhead.collect({ mutes: answersFile === undefined && draftFile === undefined })
    const settings = {
      clock,
      isUnattended: mode === "unattended",
      onSubmit: onSubmit as WizardSubmitHandler<unknown> | undefined,
    }
    run = await WizardRun.open(definition, { answers, answersFile, draftFile }, settings)
    if (mode === "screen")
      return (await runScreen(run, typeAhead, { ...config, stdin, stdout, env })) as WizardResult<Values>

    const interrupt = (): void => run?.navigation.cancel()
    const isEdited = mode === "plain" && stdin?.isTTY && stdin.setRawMode
    lines = isEdited ? new LineEditor({ stdin, stdout, clock, typeAhead, interrupt }) : new LineReader(stdin)
    const prompter = new LinePrompter(lines, stdout)
    printTasks(run, prompter)
    if (mode === "plain") return (await runPlain(run, prompter)) as WizardResult<Values>
    prompter.print(...run.notices)
    return (await run.finishUnattended()) as WizardResult<Values>
  } finally {
    if (run?.navigation.position.at === "end") typeAhead.mute()
    run?.close()
    lines?.close()
    // Whoever typed while the work was being done could not know what would be asked after it.
    typeAhead.handOn({ isBlind: onSubmit !== undefined })
    release()
  }
}
