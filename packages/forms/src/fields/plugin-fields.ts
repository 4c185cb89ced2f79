import type { FormMember } from "../engine/state/field.js"

/** The plugins' fields in a form, each with what makes it fail. */
export type GuestFields = Map<FormMember, (error: unknown) => void>

/** Adds one of the app's fields to its form. A plugin's field that has taken the name first has to go. */
export function registerOverGuests(member: FormMember, guests: GuestFields): void {
  try {
    member.register()
  } catch (error) {
    const isAround = (outer: FormMember, inner: FormMember): boolean => `${inner.name}.`.startsWith(`${outer.name}.`)
    for (const [guest, fail] of guests) {
      if (!isAround(guest, member) && !isAround(member, guest)) continue
      guest.unregister()
      fail(error)
    }
    member.register()
  }
}
