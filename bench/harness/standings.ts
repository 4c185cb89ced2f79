import { type Contender, nameOf } from "./contenders.js"
import { FIGURE_NAMES, type FigureName, type Figures } from "./measure.js"
import { median } from "./median.js"

/** The figures in which the product must lead. */
const DECIDING: readonly FigureName[] = ["cpu ms", "bytes"]

/** The runs of one scene, and what follows from their medians. */
export class Standings {
  readonly #runs: Map<Contender, Figures[]>

  constructor(contenders: readonly Contender[]) {
    this.#runs = new Map(contenders.map((contender) => [contender, []]))
  }

  add(contender: Contender, run: Figures): void {
    this.#runs.get(contender)?.push(run)
  }

  /** A row for each contender, then the product's ratios to the others, for `console.table`. */
  table(): Record<string, Figures> {
    const rows: [string, Figures][] = [
      ...[...this.#runs].map(([contender, runs]): [string, Figures] => [nameOf(contender), mediansOf(runs)]),
      ["÷ best peer", this.#ratiosTo("peer")],
      ["÷ floor", this.#ratiosTo("floor")],
      ...this.#replacements(),
    ]
    const filled = rows.filter(([, figures]) => Object.keys(figures).length > 0)
    return Object.fromEntries(filled.map(([name, figures]) => [name, eachFigure((key) => round(figures[key]))]))
  }

  /** Why the product cannot be said to lead. */
  faults(): string[] {
    const absent = [...this.#runs].filter(([, runs]) => runs.length === 0)
    const ratios = this.#ratiosTo("peer")
    return [
      ...absent.map(([contender]) => `${nameOf(contender)} has no valid run`),
      ...DECIDING.filter((name) => (ratios[name] ?? 0) >= 1).map((name) => `Quoin is not ahead in ${name}`),
    ]
  }

  #ratiosTo(role: Contender["role"]): Figures {
    return ratiosOf(this.#bestOf("product"), this.#bestOf(role))
  }

  #replacements(): [string, Figures][] {
    const all = [...this.#runs]
    return all.flatMap(([{ toolkit, replaces }, runs]): [string, Figures][] => {
      const original = all.find(([other]) => other.toolkit === replaces)
      return original ? [[`${toolkit} ÷ ${replaces}`, ratiosOf(mediansOf(runs), mediansOf(original[1]))]] : []
    })
  }

  #bestOf(role: Contender["role"]): Figures {
    const all = [...this.#runs].filter(([contender]) => contender.role === role).map(([, runs]) => mediansOf(runs))
    return eachFigure((name) => Math.min(...all.flatMap((figures) => figures[name] ?? [])))
  }
}

function ratiosOf(ours: Figures, theirs: Figures): Figures {
  return eachFigure((name) => (ours[name] ?? Number.NaN) / (theirs[name] ?? Number.NaN))
}

function mediansOf(runs: readonly Figures[]): Figures {
  return eachFigure((name) => median(runs.flatMap((run) => run[name] ?? [])))
}

/** Leaves out the figures for which there was nothing to go on. */
function eachFigure(compute: (name: FigureName) => number): Figures {
  const all = FIGURE_NAMES.map((name) => [name, compute(name)])
  return Object.fromEntries(all.filter(([, value]) => Number.isFinite(value)))
}

function round(value = Number.NaN): number {
  return Number(value.toFixed(value < 100 ? 2 : 0))
}
