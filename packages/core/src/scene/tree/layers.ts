/** What floats above what: the `zIndex` of each kind of floating element, from back to front. */
export const LAYERS = {
  dialog: 1000,
  whichKey: 1001,
  /** Below the drop-downs, as it may hold some. */
  popover: 1500,
  /** Menus too. */
  dropdown: 2000,
  toast: 2500,
  tooltip: 3000,
  // The developer's tools lie above whatever an app floats.
  inspector: 2 ** 30,
  console: 2 ** 30 + 1,
  stats: 2 ** 30 + 2,
} as const
