import type { CommandInfo } from "@quoin/core"
import { clamp, ENTER_KEYS } from "@quoin/core/internal"
import { type ReactNode, useMemo } from "react"
import { useTerminalDimensions } from "../hooks/use-terminal-dimensions.js"
import { OptionList } from "../kit/list/option-list.js"
import { choiceAt, rowsOf } from "../kit/list/rows.js"
import { useFilter } from "../kit/list/use-filter.js"
import { Backdrop } from "../kit/overlay/backdrop.js"
import { useTheme } from "../theme/theme-provider.js"
import { FocusScope } from "./focus-scope.js"
import { keyLabel } from "./key-label.js"
import { useCommands } from "./use-commands.js"

export const CHOOSE = "palette.choose"

interface PaletteDialogProps {
  commands: readonly CommandInfo[]
  placeholder: string | undefined
  /** Gets the name of the command that was chosen, if one was. */
  onClose(chosen?: string): void
}

const MAX_WIDTH = 60
const MAX_ROWS = 10
/** The border, the query and the line below it. */
const FRAME_ROWS = 4

function Finder({
  commands,
  placeholder = "Type a command",
  rows,
  onClose,
}: PaletteDialogProps & { rows: number }): ReactNode {
  const { colors, marks } = useTheme()
  const options = useMemo(() => {
    const describe = ([key]: readonly string[]): string | undefined => key && keyLabel(key, marks)
    return rowsOf(commands.map(({ name, title, keys }) => ({ value: name, label: title, description: describe(keys) })))
  }, [commands, marks])
  const { found, cursor, setQuery, moveTo } = useFilter(options, { searchesValues: true })
  const choose = (): void => {
    const choice = choiceAt(found, cursor)
    if (choice) onClose(choice.value)
  }
  useCommands({ [CHOOSE]: { title: "run", keys: [...ENTER_KEYS, "ctrl+j"], run: choose } })
  return (
    <box>
      <box
        flexDirection="row"
        columnGap={1}
        paddingLeft={3}
        paddingRight={1}
        border={["bottom"]}
        borderColor={colors.border}
      >
        <input focused flexGrow={1} placeholder={placeholder} textColor={colors.text} onInput={setQuery} />
        <text flexShrink={0} fg={colors.muted}>{`${found.length}/${commands.length}`}</text>
      </box>
      <OptionList
        kind="menu"
        rows={found}
        cursor={cursor}
        height={rows}
        keys={{}}
        focused
        empty="No command matches"
        onMove={moveTo}
        onPick={({ value }) => onClose(value)}
      />
    </box>
  )
}

/** The open palette, over a backdrop that closes it on a click. */
export function PaletteDialog(props: PaletteDialogProps): ReactNode {
  const { width, height } = useTerminalDimensions()
  const { colors, borderStyle } = useTheme()
  const rows = clamp(height - FRAME_ROWS, 1, MAX_ROWS)
  const close = (): void => props.onClose()
  return (
    <Backdrop onClose={close}>
      <FocusScope
        width={Math.min(MAX_WIDTH, width)}
        marginTop={Math.max(0, Math.floor((height - rows - FRAME_ROWS) / 4))}
        borderStyle={borderStyle}
        borderColor={colors.accent}
        backgroundColor={colors.surface}
        onDismiss={close}
      >
        <Finder {...props} rows={rows} />
      </FocusScope>
    </Backdrop>
  )
}
