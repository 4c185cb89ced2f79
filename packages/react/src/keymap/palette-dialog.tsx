import type { CommandInfo, Floating, MouseEvent } from "@quoin/core"
import { type ReactNode, useEffect, useMemo, useState } from "react"
import { useRenderer } from "../hooks/use-renderer.js"
import { useTerminalDimensions } from "../hooks/use-terminal-dimensions.js"
import { useTheme } from "../theme/theme-provider.js"
import { FocusScope } from "./focus-scope.js"
import { keyLabel } from "./key-label.js"
import { paletteLayer } from "./palette-commands.js"
import { type CommandSearch, type FoundCommand, listAll, loadCommandSearch } from "./search-commands.js"
import { useBindings } from "./use-bindings.js"

interface PaletteDialogProps {
  commands: readonly CommandInfo[]
  placeholder: string | undefined
  /** Gets the name of the command that was chosen, if one was. */
  onClose(chosen?: string): void
}

const OVER_SCREEN: Floating = { attachTo: "root", zIndex: 1000 }
const MAX_WIDTH = 60
const MAX_ROWS = 10
/** The border, the query and the line below it. */
const FRAME_ROWS = 4

/** The search, once it has loaded. */
function useSearch(): CommandSearch | undefined {
  const renderer = useRenderer()
  const [search, setSearch] = useState<CommandSearch>()
  useEffect(() => {
    loadCommandSearch().then(
      (loaded) => setSearch(() => loaded),
      (error: unknown) => renderer.fail(error),
    )
  }, [renderer])
  return search
}

function Row({ found, isCurrent, onClick }: { found: FoundCommand; isCurrent: boolean; onClick(): void }): ReactNode {
  const { colors, marks } = useTheme()
  const [key] = found.command.keys
  const title = found.title.map((piece, index) =>
    typeof piece === "string" ? (
      piece
    ) : (
      <u key={index} fg={colors.accent}>
        {piece[0]}
      </u>
    ),
  )
  return (
    <box
      flexDirection="row"
      height={1}
      columnGap={1}
      paddingX={1}
      backgroundColor={isCurrent ? colors.highlight : undefined}
      onClick={onClick}
    >
      <text width={1} fg={colors.accent}>
        {isCurrent ? marks.pointer : ""}
      </text>
      <text flexGrow={1} truncate fg={colors.text}>
        {isCurrent ? <b>{title}</b> : title}
      </text>
      {key && (
        <text flexShrink={0} fg={colors.muted}>
          {keyLabel(key, marks)}
        </text>
      )}
    </box>
  )
}

function Finder({
  commands,
  placeholder = "Type a command",
  rows,
  onClose,
}: PaletteDialogProps & { rows: number }): ReactNode {
  const { colors } = useTheme()
  const search = useSearch()
  const [query, setQuery] = useState("")
  const [view, setView] = useState({ index: 0, top: 0 })
  const [isChoosing, setChoosing] = useState(false)
  const found = useMemo(() => (search ?? listAll)(commands, query), [search, commands, query])
  const current = found[view.index]?.command.name
  const top = Math.max(view.top, view.index + 1 - rows)
  const move = (steps: number): void => {
    const index = Math.max(0, Math.min(found.length - 1, view.index + steps))
    setView({ index, top: Math.min(top, index) })
  }
  const choose = (): void => {
    // Keys that were typed ahead can be here before the search is.
    if (!search && query !== "") setChoosing(true)
    else if (current !== undefined) onClose(current)
  }
  useEffect(() => {
    if (!isChoosing || !search) return
    setChoosing(false)
    choose()
  })
  useBindings(() => paletteLayer({ move, choose, rows }), [])
  const onInput = (text: string): void => {
    setQuery(text)
    setView({ index: 0, top: 0 })
  }
  const onWheel = ({ scroll }: MouseEvent): void => {
    if (scroll?.direction === "up" || scroll?.direction === "down") move(scroll.direction === "up" ? -1 : 1)
  }
  return (
    <box onMouseScroll={onWheel}>
      <box
        flexDirection="row"
        columnGap={1}
        paddingLeft={3}
        paddingRight={1}
        border={["bottom"]}
        borderColor={colors.border}
      >
        <input focused flexGrow={1} placeholder={placeholder} textColor={colors.text} onInput={onInput} />
        <text flexShrink={0} fg={colors.muted}>{`${found.length}/${commands.length}`}</text>
      </box>
      {found.slice(top, top + rows).map((item) => {
        const { name } = item.command
        return <Row key={name} found={item} isCurrent={name === current} onClick={() => onClose(name)} />
      })}
      {found.length === 0 && (
        <text paddingLeft={3} fg={colors.muted}>
          No command matches
        </text>
      )}
    </box>
  )
}

/** The open palette, over a backdrop that closes it on a click. */
export function PaletteDialog(props: PaletteDialogProps): ReactNode {
  const { width, height } = useTerminalDimensions()
  const { colors, borderStyle } = useTheme()
  const rows = Math.max(1, Math.min(MAX_ROWS, height - FRAME_ROWS))
  const close = (): void => props.onClose()
  // The mouse must not reach the elements that the palette happens to be rendered in.
  const contain = (event: MouseEvent): void => event.stopPropagation()
  return (
    <box floating={OVER_SCREEN} width={width} height={height} alignItems="center" onClick={close} onMouse={contain}>
      <FocusScope
        width={Math.min(MAX_WIDTH, width)}
        marginTop={Math.max(0, Math.floor((height - rows - FRAME_ROWS) / 4))}
        borderStyle={borderStyle}
        borderColor={colors.accent}
        backgroundColor={colors.surface}
        onDismiss={close}
        onMouse={contain}
      >
        <Finder {...props} rows={rows} />
      </FocusScope>
    </box>
  )
}
