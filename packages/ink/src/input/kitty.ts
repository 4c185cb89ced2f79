/** What can be asked of a terminal that has the kitty keyboard protocol. */
export const kittyFlags = {
  disambiguateEscapeCodes: 1,
  reportEventTypes: 2,
  reportAlternateKeys: 4,
  reportAllKeysAsEscapeCodes: 8,
  reportAssociatedText: 16,
} as const

/** The bits of the protocol's modifier field. */
export const kittyModifiers = {
  shift: 1,
  alt: 2,
  ctrl: 4,
  super: 8,
  hyper: 16,
  meta: 32,
  capsLock: 64,
  numLock: 128,
} as const

export type KittyFlagName = keyof typeof kittyFlags

export interface KittyKeyboardOptions {
  /** `auto`, the default, first asks the terminal whether it has the protocol. */
  mode?: "auto" | "enabled" | "disabled" | undefined
  /** Defaults to `disambiguateEscapeCodes` alone. */
  flags?: readonly KittyFlagName[] | undefined
}

export function bitsOfFlags(names: readonly KittyFlagName[] = ["disambiguateEscapeCodes"]): number {
  let bits = 0
  for (const name of names) {
    if (!Object.hasOwn(kittyFlags, name)) {
      throw new RangeError(`"${name}" is not a kitty flag. Use some of: ${Object.keys(kittyFlags).join(", ")}.`)
    }
    bits |= kittyFlags[name]
  }
  // Text comes only with keys that are sent as sequences.
  return bits & kittyFlags.reportAssociatedText ? bits | kittyFlags.reportAllKeysAsEscapeCodes : bits
}
