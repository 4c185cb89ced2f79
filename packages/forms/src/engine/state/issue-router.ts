import type { Issue } from "../validation/issue.js"
import type { ValidationResult } from "../validation/result.js"
import { namesAlong } from "../values/path.js"
import type { Member } from "./member.js"

export interface RoutedIssues {
  readonly byMember: ReadonlyMap<Member, readonly Issue[]>
  /** Those that belong to no member. */
  readonly rest: readonly Issue[]
}

/** Hands issues to members by the names that they had when it was made, so that rows may move in between. */
export class IssueRouter {
  readonly #members: ReadonlyMap<string, Member>

  constructor(members: readonly Member[]) {
    this.#members = new Map(members.map((member) => [member.name, member]))
  }

  /** An issue goes to the member at its path, or else to the nearest one around it. */
  route({ issues, paths }: ValidationResult): RoutedIssues {
    const byMember = new Map<Member, Issue[]>()
    const rest: Issue[] = []
    for (const [index, issue] of issues.entries()) {
      const path = paths?.[index] ?? []
      const name = path.join(".")
      const nearest = namesAlong(path).findLast((candidate) => this.#members.has(candidate)) ?? ""
      const member = this.#members.get(nearest)
      // Away from its own control, "Required" would not say what is.
      const isIndirect = nearest !== name && (!member || member.isList)
      const routed = isIndirect ? { ...issue, message: `${name}: ${issue.message}` } : issue
      if (member) byMember.set(member, [...(byMember.get(member) ?? []), routed])
      else rest.push(routed)
    }
    return { byMember, rest }
  }
}
