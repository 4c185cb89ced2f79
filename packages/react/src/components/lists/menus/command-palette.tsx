import type { CommandInfo } from "@quoin/core"
import { clamp, ENTER_KEYS } from "@quoin/core/widget"
import { type ReactNode, useLayoutEffect, useMemo } from "react"
import { useTerminalDimensions } from "../../../hooks/use-renderer.js"
import { keyLabel } from "../../../keymap/arrange-keys.js"
import { DISMISS, FocusScope } from "../../../keymap/focus-scope.js"
import { useBindings, useCommands } from "../../../keymap/use-bindings.js"
import { useKeymap } from "../../../keymap/use-keymap.js"
import { useTheme } from "../../../theme/theme-provider.js"
import { Backdrop } from "../../overlays/dialog.js"
import { useFilter } from "../options/filter-list.js"
import { OptionList } from "../options/option-list.js"
import { choiceAt, rowsOf } from "../options/rows.js"
import { useMenu } from "./menu-list.js"

export interface CommandPaletteProps {
  /** The keys of the command `palette.open`. Defaults to `ctrl+p`. */
  keys?: readonly string[] | undefined
  /** Which commands it offers. By default, all that are within reach of the focus when it opens. */
  filter?: ((command: CommandInfo) => boolean) | undefined
  placeholder?: string | undefined
}

const OPEN = "palette.open"

/** People open a palette for what the app can do, and seldom to move a cursor. */
const rankOf = ({ isRegistered, isGlobal }: CommandInfo): number => (!isRegistered ? 2 : isGlobal ? 0 : 1)

/** Opens on a key, finds a command by a few of its letters, and runs that where the focus was. */
export function CommandPalette({ keys = ["ctrl+p"], filter, placeholder }: CommandPaletteProps): ReactNode {
  const keymap = useKeymap()
  const { opened, open, close } = useMenu<null>()
  const offered = useMemo(
    () =>
      opened?.commands
        .filter((command) => command.name !== OPEN && (filter?.(command) ?? true))
        .sort((a, b) => rankOf(a) - rankOf(b)),
    [opened, filter],
  )
  const onClose = (chosen?: string): void =>
    close(chosen === undefined ? undefined : () => keymap.dispatchCommand(chosen))
  useLayoutEffect(() => keymap.declareCommands([CHOOSE, DISMISS]), [keymap])
  useBindings(() => ({
    // Above widgets, as a textarea has a use for Ctrl+P too.
    priority: 1,
    commands: [{ name: OPEN, title: "commands", run: () => open(null) }],
    bindings: keys.map((key) => ({ key, cmd: OPEN })),
  }))
  return offered && <PaletteDialog commands={offered} placeholder={placeholder} onClose={onClose} />
}

const CHOOSE = "palette.choose"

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
function PaletteDialog(props: PaletteDialogProps): ReactNode {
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
