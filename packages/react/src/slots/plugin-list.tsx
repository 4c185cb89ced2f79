import { type BoxRenderable, type PluginInfo, type PluginStatus, stringWidth, type Theme } from "@quoin/core"
import { ENTER_KEYS } from "@quoin/core/widget"
import { type ReactNode, useContext, useRef, useState, useSyncExternalStore } from "react"
import { VirtualList } from "../components/lists/virtual/virtual-list.js"
import type { OuterProps } from "../components/props.js"
import { useCommands } from "../keymap/use-bindings.js"
import { useTheme } from "../theme/theme-provider.js"
import type { UntypedRegistry } from "./react-slot-registry.js"
import { RegistryContext } from "./registry-context.js"

export interface PluginListProps extends OuterProps {
  /** Defaults to that of the `<SlotProvider>` above. */
  registry?: Pick<UntypedRegistry, "list" | "subscribeToList" | "enable" | "disable"> | undefined
  /** Called when the user has switched a plugin, so that the app can remember it. */
  onToggle?: ((id: string, isEnabled: boolean) => void) | undefined
  autoFocus?: boolean | undefined
}

const STATUS_COLORS = {
  active: "success",
  loading: "accent",
  disabled: "muted",
  failed: "error",
} as const satisfies Record<PluginStatus, keyof Theme["colors"]>

const isOn = ({ status }: PluginInfo): boolean => status === "active" || status === "loading"

/** Lists a registry's plugins with their state, keys and errors, and switches them on and off. */
export function PluginList({ registry: given, onToggle, autoFocus, ...outer }: PluginListProps): ReactNode {
  const provided = useContext(RegistryContext)
  const registry = given ?? provided
  if (!registry) throw new Error("<PluginList> has no registry. Pass one, or put a <SlotProvider> above it.")
  const plugins = useSyncExternalStore(registry.subscribeToList, registry.list)
  const [place, setPlace] = useState({ id: "", index: 0 })
  const found = plugins[place.index]?.id === place.id ? place.index : plugins.findIndex(({ id }) => id === place.id)
  const cursor = found >= 0 ? found : Math.max(0, Math.min(place.index, plugins.length - 1))
  const targetRef = useRef<BoxRenderable>(null)

  const toggle = (index: number): void => {
    const plugin = plugins[index]
    if (!plugin) return
    const wanted = !isOn(plugin)
    if (wanted ? registry.enable(plugin.id) : registry.disable(plugin.id)) onToggle?.(plugin.id, wanted)
  }
  useCommands(
    {
      "plugin-list.toggle": {
        title: "switch on or off",
        hint: "on/off",
        keys: ["space", ...ENTER_KEYS],
        run: () => toggle(cursor),
      },
    },
    // Above the list's own keys, which would take a space for typing or paging.
    { targetRef, priority: 1 },
  )
  return (
    <box ref={targetRef} {...outer}>
      <VirtualList
        height={Math.max(
          1,
          plugins.reduce((sum, plugin) => sum + 1 + detailsOf(plugin).length, 0),
        )}
        flexGrow={1}
        flexShrink={1}
        count={plugins.length}
        cursor={cursor}
        onCursorChange={(index) => setPlace({ id: plugins[index]?.id ?? "", index })}
        onActivate={toggle}
        labelOf={(index) => plugins[index]!.id}
        renderRow={(index) => <PluginRow plugin={plugins[index]!} />}
        emptyText="No plugins"
        autoFocus={autoFocus}
      />
    </box>
  )
}

/** The lines under a plugin's name. */
function detailsOf({
  keys,
  reason,
  errors,
  warnings,
}: PluginInfo): { tone: "muted" | "error" | "warning"; text: string }[] {
  const problem = reason ?? errors.at(-1)?.error.message
  const bound = keys.map(({ key, title }) => `${key} ${title}`).join(", ")
  return [
    ...(bound ? [{ tone: "muted", text: bound } as const] : []),
    ...(problem === undefined ? [] : [{ tone: "error", text: problem } as const]),
    ...warnings.map((text) => ({ tone: "warning", text }) as const),
  ]
}

function PluginRow({ plugin }: { plugin: PluginInfo }): ReactNode {
  const { colors, marks } = useTheme()
  const { id, status, errors } = plugin
  const mark = isOn(plugin) ? marks.checked : marks.unchecked
  return (
    <box aria-role="checkbox" aria-state={{ checked: isOn(plugin) }}>
      <box flexDirection="row" columnGap={1}>
        <text aria-hidden flexShrink={0} fg={isOn(plugin) ? colors.success : colors.muted}>
          {mark}
        </text>
        <text fg={colors.text} wrapMode="none" truncate>
          {id}
        </text>
        <text flexShrink={0} fg={colors[STATUS_COLORS[status]]}>
          {errors.length === 0 ? status : `${status}, ${errors.length} ${errors.length === 1 ? "error" : "errors"}`}
        </text>
      </box>
      <box paddingLeft={stringWidth(mark) + 1}>
        {detailsOf(plugin).map(({ tone, text }) => (
          <text key={text} fg={colors[tone]}>
            {tone === "muted" ? text : `${marks[tone]} ${text}`}
          </text>
        ))}
      </box>
    </box>
  )
}
