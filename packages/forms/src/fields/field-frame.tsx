import {
  type BorderCharacters,
  type BoxRenderable,
  type ColorInput,
  type LayoutStyle,
  TextAttributes,
} from "@quoin/core"
import { useTheme } from "@quoin/react"
import { type ReactNode, type Ref, useCallback, useContext, useLayoutEffect, useMemo, useRef } from "react"
import type { FieldState } from "../engine/state/field.js"
import { ErrorSlotContext } from "./form-context.js"
import { type Notice, Notices } from "./notices.js"
import type { MemberView } from "./use-field.js"
import { useWindowHeight } from "./window-height.js"

export interface FieldLabels {
  label?: string | undefined
  /** Stands under the label. */
  description?: string | undefined
  /** Shows while an async check runs. Defaults to "Checking". */
  pendingLabel?: string | undefined
  /** Lays out the whole field, as in a row of fields. */
  style?: LayoutStyle | undefined
}

export interface FieldFrameProps extends FieldLabels {
  /** What `useField` returned. The frame takes care of its `ref`. */
  field: MemberView & Pick<FieldState, "issues" | "pending">
  /** Leaves out the bar that shows the focus, for a frame around other fields. */
  plain?: boolean | undefined
  /** The control. */
  children?: ReactNode
}

const BLANK: Notice = { kind: "blank", message: " " }

/** Follows the label of a field that must be filled in. */
export function RequiredMark(): ReactNode {
  const { colors, marks } = useTheme()
  return <span fg={colors.muted}> {marks.required}</span>
}

/** What stands around every control in a form: label, required mark, description, focus bar and messages. */
export function FieldFrame({
  field,
  label,
  description,
  pendingLabel = "Checking",
  style,
  plain,
  children,
}: FieldFrameProps): ReactNode {
  const { colors, marks } = useTheme()
  const errorSlot = useContext(ErrorSlotContext)
  const { issues, pending, disabled, ref } = field
  const focused = field.focused && !plain
  const frame = useRef<BoxRenderable | null>(null)
  const messages = useRef<BoxRenderable>(null)
  const height = useWindowHeight(field.focused)
  const setFrame = useCallback(
    (element: BoxRenderable | null) => {
      frame.current = element
      ref(element)
    },
    [ref],
  )
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new message or a resize may leave it past the edge of the view.
  useLayoutEffect(() => {
    if (!field.focused || (plain && issues.length === 0)) return
    // Each gives way to the next where not all fit, and the control matters most.
    if (!plain) frame.current?.scrollIntoView()
    messages.current?.scrollIntoView()
    frame.current?.ctx.currentFocusedRenderable?.scrollIntoView()
  }, [field.focused, plain, issues, height])

  const labelColor = disabled ? colors.muted : focused ? colors.accent : colors.text
  const bar = focused ? marks.focusBar : " "
  const isInvalid = issues[0]?.kind === "error"
  const barColor = isInvalid ? colors.error : colors.accent
  const notices = issues.length > 0 ? issues : [pending ? { kind: "pending" as const, message: pendingLabel } : BLANK]
  return (
    <box ref={setFrame} onMouseDown={field.focused ? undefined : () => frame.current?.focusFirst()} {...style}>
      <Gutter mark={bar} color={barColor}>
        {label !== undefined && (
          <text
            aria-label={label}
            aria-state={{ required: field.required, invalid: isInvalid, busy: pending }}
            fg={labelColor}
            attributes={disabled ? TextAttributes.DIM : TextAttributes.BOLD}
          >
            {label}
            {field.required && <RequiredMark />}
          </text>
        )}
        {description !== undefined && <text fg={colors.muted}>{description}</text>}
        {children}
      </Gutter>
      {/* The gap under a field is the row for its message: one that appears neither moves the form nor lays it out. */}
      <Gutter ref={messages} mark={notices[0] === BLANK ? " " : bar} color={barColor}>
        {errorSlot && issues.length > 0 ? errorSlot(field.name, issues) : <Notices notices={notices} />}
      </Gutter>
    </box>
  )
}

const LEFT = ["left"] as const

function barOf(vertical: string): BorderCharacters {
  return { vertical, horizontal: " ", topLeft: " ", topRight: " ", bottomLeft: " ", bottomRight: " " }
}

interface GutterProps {
  ref?: Ref<BoxRenderable>
  mark: string
  color: ColorInput
  children: ReactNode
}

/** Indents a part of a field, with a mark beside each of its rows. */
function Gutter({ ref, mark, color, children }: GutterProps): ReactNode {
  const bar = useMemo(() => barOf(mark), [mark])
  return (
    <box ref={ref} border={LEFT} customBorderChars={bar} borderColor={color} paddingLeft={1}>
      {children}
    </box>
  )
}
