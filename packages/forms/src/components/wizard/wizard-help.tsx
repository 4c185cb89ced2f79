import type { CommandInfo, Keymap } from "@quoin/core"
import { HelpLine, useKeymapSelector } from "@quoin/react"
import type { ReactNode } from "react"

const isWayOn = ({ name }: CommandInfo): boolean => name === "wizard.accept" || name === "wizard.back"

function selectHinted(keymap: Keymap): string[] {
  const hinted = keymap.getCommands().filter(({ hint }) => hint !== undefined)
  return [...hinted.filter(isWayOn), ...hinted.filter((command) => !isWayOn(command))].map(({ name }) => name)
}

/** The help line, with forward and back at its start, where a narrow terminal does not cut them off. */
export function WizardHelp(): ReactNode {
  return <HelpLine paddingLeft={2} commands={useKeymapSelector(selectHinted)} />
}
