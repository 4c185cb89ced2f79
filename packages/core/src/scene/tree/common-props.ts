import { clamp } from "../../base/clamp.js"
import type { LayoutStyle, StyleName } from "../../layout/layout-style.js"
import { checkStyle, STYLE_RULES } from "../../layout/style-rules.js"
import { checkFloating, type Floating } from "./floating-options.js"
import { finite, HANDLER, type Prop, type PropTable } from "./props.js"
import type { Renderable } from "./renderable.js"
import type { CommonProps } from "./renderable-options.js"
import { checkTransition, type Transition } from "./transition-options.js"

function layoutProp(name: StyleName): Prop<Renderable> {
  return {
    parse(value) {
      checkStyle(name, value)
      return value
    },
    changed({ sceneNode: node }, value) {
      node.setStyle(name, value)
      if (name === "overflow") {
        const clips = value !== undefined && value !== "visible"
        node.setClipping(clips, clips)
      }
      // Padding moves content within a box that may keep its place and size.
      if (node.measuresContent) node.owner.requestRender()
    },
  }
}

/** A prop that moves, orders or fades a whole subtree, without a layout. */
function placementProp(
  name: "opacity" | "zIndex" | "translateX" | "translateY",
  fallback: number,
  fit: (value: number) => number,
): Prop<Renderable> {
  return {
    fallback,
    parse: finite,
    changed({ sceneNode: node }, value: number) {
      if (node[name] === fit(value)) return
      node.willChange()
      node[name] = fit(value)
      node.didMove()
    },
  }
}

const PAINT_OPTION: Prop<Renderable> = {
  changed(owner) {
    owner.sceneNode.hasPaintOptions = true
    owner.requestRender()
  },
}

const LAYOUT_PROPS = Object.fromEntries(Object.keys(STYLE_RULES).map((name) => [name, layoutProp(name as StyleName)]))

export const COMMON_PROPS: PropTable<Renderable, LayoutStyle & Omit<CommonProps, "id" | "focusable">> = {
  ...(LAYOUT_PROPS as PropTable<Renderable, LayoutStyle>),
  visible: {
    fallback: true,
    changed({ sceneNode: node }, visible: boolean) {
      if (node.visible === visible) return
      if (!visible) node.scene?.focus.willLose(node)
      node.willChange()
      node.setVisible(visible)
      node.didMove()
    },
  },
  opacity: placementProp("opacity", 1, (value) => clamp(value, 0, 1)),
  zIndex: placementProp("zIndex", 0, (value) => value),
  translateX: placementProp("translateX", 0, Math.round),
  translateY: placementProp("translateY", 0, Math.round),
  floating: {
    parse: checkFloating,
    changed(owner, floating: Floating | undefined) {
      owner.sceneNode.setFloating(floating !== undefined, floating?.expand)
    },
  },
  transition: {
    parse: checkTransition,
    changed({ sceneNode: node }, options: Transition | undefined) {
      if (options) {
        if (!node.transition) node.invalidate()
        node.transition ??= node.owner.ctx.scene.createTransition(node, options)
        node.transition.options = options
      } else {
        node.transition?.finish()
        node.transition = undefined
      }
    },
  },
  selectable: HANDLER,
  live: { fallback: false, changed: ({ sceneNode: node }) => node.scene?.updateLiveness(node) },
  buffered: { ...PAINT_OPTION, fallback: false },
  custom: HANDLER,
  renderBefore: PAINT_OPTION,
  renderAfter: PAINT_OPTION,
  "aria-label": {},
  "aria-hidden": {},
  "aria-role": {},
  "aria-state": {},
  onKeyDown: HANDLER,
  onPaste: HANDLER,
  onFocus: HANDLER,
  onBlur: HANDLER,
  onSizeChange: HANDLER,
  onMouse: HANDLER,
  onMouseDown: HANDLER,
  onMouseUp: HANDLER,
  onClick: HANDLER,
  onMouseMove: HANDLER,
  onMouseOver: HANDLER,
  onMouseOut: HANDLER,
  onMouseDrag: HANDLER,
  onMouseDragEnd: HANDLER,
  onMouseDrop: HANDLER,
  onMouseScroll: HANDLER,
}
