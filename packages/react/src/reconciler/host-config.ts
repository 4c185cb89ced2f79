import { type CliRenderer, Emitter, InputRenderable, type Renderable } from "@quoin/core"
import {
  assignChanged,
  classOf,
  flattenStyle,
  type HostNode,
  type HostProps,
  HostTree,
  INLINE_ELEMENTS,
  InlineNode,
  isTextHost,
  plainTextOf,
  runAs,
  showIn,
  type TextHost,
  warnOfIgnoredProps,
} from "@quoin/core/internal"
import { createContext, version } from "react"
import { withOwnerStack } from "./explain-error.js"
import { inherit } from "./inherited.js"
import { loadReconciler } from "./load-reconciler.js"
import { UNUSED_FEATURES } from "./unused-features.js"

// React's event priorities, from react-reconciler/constants, which is another CommonJS module to load.
const NO_PRIORITY = 0
const DISCRETE_PRIORITY = 2
const DEFAULT_PRIORITY = 32

const IS_DEVELOPMENT = process.env.NODE_ENV !== "production"

/** What React renders into. */
export interface Container {
  readonly renderer: CliRenderer
  readonly parent: Renderable
  /** Called when React has changed the tree, before the layout effects. */
  readonly onCommit?: (() => void) | undefined
  /** Told of an error that no boundary has caught, in the middle of a commit. */
  onError(error: unknown): void
}

/** Tells of each commit, in any root. */
export const commits: Emitter<{ commit: [] }> = new Emitter()

interface HostContext {
  readonly inText: boolean
  /** How many elements lie around it. */
  readonly depth: number
}

/** The core's limit. It is held here too, as React overflows its stack on a deep tree that it has committed. */
const MAX_DEPTH = 256
const contexts: HostContext[] = []

function contextOf(depth: number, inText: boolean): HostContext {
  const index = 2 * Math.min(depth, MAX_DEPTH) + Number(inText)
  contexts[index] ??= { depth, inText }
  return contexts[index]
}

function isTextType(type: string): boolean {
  return type === "text" || (type !== "box" && (INLINE_ELEMENTS.has(type) || isTextHost(classOf(type).prototype)))
}

const tree = new HostTree()
/** The value that each controlled input has been given. */
const controlledValues = new WeakMap<Renderable, string>()
/** An element whose `focused` prop has turned true in the current commit. It may be hidden until that ends. */
let toFocus: Renderable | undefined
let priority = NO_PRIORITY

function noteControl(input: InputRenderable, { value, onInput }: HostProps): void {
  if (value !== undefined && onInput) controlledValues.set(input, String(value))
  else controlledValues.delete(input)
}

function updateInline(node: InlineNode, type: string, props: HostProps): InlineNode {
  node.text = type === "br" ? "\n" : (plainTextOf(props.children) ?? "")
  node.setProps(type, props)
  if (IS_DEVELOPMENT) warnOfIgnoredProps(type, node, props)
  return node
}

function createInstance(type: string, given: HostProps, { renderer }: Container, context: HostContext): HostNode {
  if (context.depth >= MAX_DEPTH) {
    throw new RangeError(`Elements are nested more than ${MAX_DEPTH} deep, which is the limit. Flatten the tree.`)
  }
  const props = flattenStyle(given)
  if (INLINE_ELEMENTS.has(type) || (context.inText && isTextType(type))) {
    return updateInline(new InlineNode(""), type, props)
  }
  if (context.inText) throw new TypeError(`<${type}> cannot stand inside <text>. Put both in a <box>.`)
  const renderable = new (classOf(type))(renderer, props as never)
  if (IS_DEVELOPMENT) warnOfIgnoredProps(type, renderable, props)
  inherit(renderable)
  if (isTextHost(renderable)) {
    const text = plainTextOf(props.children)
    if (text !== undefined) showIn(renderable, text)
  } else if (renderable instanceof InputRenderable) noteControl(renderable, props)
  return renderable
}

function commitUpdate(node: HostNode, type: string, givenBefore: HostProps, givenAfter: HostProps): void {
  const after = flattenStyle(givenAfter)
  if (node instanceof InlineNode) {
    tree.changed(updateInline(node, type, after))
    return
  }
  const before = flattenStyle(givenBefore)
  if (IS_DEVELOPMENT) warnOfIgnoredProps(type, node, after)
  assignChanged(node, before, after)
  if (isTextHost(node)) {
    const text = plainTextOf(after.children)
    if (text !== undefined) showIn(node, text)
    if (text !== undefined || after.content !== undefined) tree.forgetInlineNodes(node)
  } else if (node instanceof InputRenderable) noteControl(node, after)
  if (after.focused === before.focused) return
  if (after.focused) toFocus = node
  else if (before.focused) node.blur()
}

function setHidden(node: HostNode, hidden: boolean, props?: HostProps): void {
  if (node instanceof InlineNode) {
    node.hidden = hidden
    tree.changed(node)
  } else {
    node.visible = !hidden && flattenStyle(props ?? {}).visible !== false
  }
}

const insert = (parent: HostNode, child: HostNode, before?: HostNode): void => tree.insert(parent, child, before)
const insertInContainer = ({ parent }: Container, child: HostNode, before?: HostNode): void =>
  tree.insert(parent, child, before)
const remove = (_: unknown, child: HostNode): void => tree.remove(child)

/** The one reconciler of the process. Like React itself, it serves any number of renderers. */
export const reconciler = loadReconciler({
  ...UNUSED_FEATURES,
  rendererPackageName: "quoin",
  rendererVersion: version,
  extraDevToolsConfig: null,
  supportsMutation: true,
  supportsMicrotasks: true,
  isPrimaryRenderer: true,
  warnsIfNotActing: true,
  scheduleMicrotask: queueMicrotask,
  scheduleTimeout: setTimeout,
  cancelTimeout: clearTimeout,
  noTimeout: -1,
  NotPendingTransition: null,
  HostTransitionContext: createContext(null),

  getRootHostContext: () => contextOf(0, false),
  getChildHostContext: ({ depth }: HostContext, type: string) => contextOf(depth + 1, isTextType(type)),
  getPublicInstance: (node: HostNode) => (node instanceof InlineNode ? null : node),
  shouldSetTextContent: (type: string, props: HostProps) =>
    plainTextOf(props.children) !== undefined && isTextType(type),

  createInstance: IS_DEVELOPMENT ? withOwnerStack(createInstance) : createInstance,
  createTextInstance: (text: string) => new InlineNode(text),
  appendInitialChild: insert,
  finalizeInitialChildren: (_node: HostNode, _type: string, props: HostProps) => Boolean(props.focused),
  commitMount(node: HostNode): void {
    if (!(node instanceof InlineNode)) node.focus()
  },

  appendChild: insert,
  insertBefore: insert,
  appendChildToContainer: insertInContainer,
  insertInContainerBefore: insertInContainer,
  removeChild: remove,
  removeChildFromContainer: remove,
  commitUpdate: IS_DEVELOPMENT ? withOwnerStack(commitUpdate) : commitUpdate,
  commitTextUpdate(node: InlineNode, _before: string, text: string): void {
    node.text = text
    tree.changed(node)
  },
  resetTextContent(node: InlineNode | TextHost): void {
    if (isTextHost(node)) showIn(node, "")
  },
  hideInstance: (node: HostNode) => setHidden(node, true),
  hideTextInstance: (node: HostNode) => setHidden(node, true),
  unhideInstance: (node: HostNode, props: HostProps) => setHidden(node, false, props),
  unhideTextInstance: (node: HostNode) => setHidden(node, false),
  resetAfterCommit({ onCommit, onError }: Container): void {
    const target = toFocus
    toFocus = undefined
    // A throw from here would leave React in the middle of its commit for good.
    try {
      tree.flush()
      target?.focus()
      onCommit?.()
      commits.emit("commit")
    } catch (error) {
      onError(error)
    }
  },

  getCurrentUpdatePriority: () => priority,
  setCurrentUpdatePriority(next: number): void {
    priority = next
  },
  resolveUpdatePriority: () => priority || DEFAULT_PRIORITY,
})

// Fast Refresh and React DevTools both listen here. Without either, this does nothing.
if (IS_DEVELOPMENT) reconciler.injectIntoDevTools()

/** Renders and commits now, as the app, though a plugin may have asked for it. */
export function flushSyncWork(): void {
  runAs(undefined, reconciler.flushSyncWork)
}

/** Handles one input event. The state that it sets is on the tree before the next event is looked at. */
export function dispatchDiscrete(renderer: CliRenderer, dispatch: () => void): void {
  const target = renderer.currentFocusedRenderable
  const outer = priority
  priority = DISCRETE_PRIORITY
  try {
    dispatch()
  } finally {
    priority = outer
  }
  flushSyncWork()
  // An edit that the parent has refused changes no prop, so React would leave it standing.
  if (target instanceof InputRenderable && controlledValues.has(target)) target.value = controlledValues.get(target)
}
