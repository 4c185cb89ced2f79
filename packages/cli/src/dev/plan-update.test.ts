import { parseSync } from "rolldown/utils"
import { expect, test } from "vitest"
import { outlineOf } from "./outline.js"
import { graphOf, planUpdate } from "./plan-update.js"

/** What a save makes run again, by name, or "restart". In each text, `«a|b»` reads `a` before the save and `b` after. */
function outcomeOf(files) {
  const versions = ["$1", "$2"].map((side) => {
    const names = new Map(Object.keys(files).map((name) => [`./${name}`, `${name}.tsx`]))
    return new Map(
      Object.entries(files).map(([name, marked]) => {
        const text = marked.replace(/«(.*?)\|(.*?)»/gs, side)
        const { program, errors } = parseSync("a.tsx", text, { preserveParens: false })
        expect(errors).toEqual([])
        return [`${name}.tsx`, { outline: outlineOf(`${name}.tsx`, text, program), files: names }]
      }),
    )
  })
  const stale = planUpdate(...versions.map(graphOf))
  const statements = [...versions[1].values()].flatMap(({ outline }) => outline.statements)
  return stale ? statements.flatMap(({ id, declares }) => (stale.includes(id) ? declares : [])).join() : "restart"
}

const START = "\nconst app = await render(<App />)"

test.each([
  [
    "a component alone",
    `const Row = () => «1|2»; const ROWS = [Row]; function App() { return <Row /> }${START}`,
    "Row",
  ],
  ["all that uses a value", "const a = «1|2», b = a + 1, c = 3; function Row() { return b }", "a,b,Row"],
  ["the components that use a hook", "function useA() { «|useState()» } const Row = memo(() => useA())", "useA,Row"],
  ["what calls a component itself", "function Row() { return «1|2» } const rows = Row()", "Row,rows"],
  ["the rendered element", "const app = render(<App n={«1|2»} done={() => app.unmount()} />)", "QuoinRoot"],
  ["a value in the rendered element", "const n = «1|2»; root.render(<App n={n} />)", "n,QuoinRoot"],
  ["nothing for a comment, a type or a move", `«|// note\ntype A = 1;\n»const a = 1${START}`, ""],
  ["not a property of the same name", "const port = «1|2»; listen({ port: config.port }, <a port />)", "port"],
  ["every user of a variable", "let n = 0; function next() { n++ } function App() { return n + «1|2» }", "n,next,App"],
  ["a restart for an effect", "console.log(«1|2»)", "restart"],
  ["a restart for a new effect", "const a = 1«|; console.log(a)»", "restart"],
  ["a restart for a removed effect", "const a = 1«; console.log(a)|»", "restart"],
  ["a restart for what an effect has used", "const options = «1|2»; const app = render(<App />, options)", "restart"],
  ["a restart for an awaited value", "const data = await load(«1|2»)", "restart"],
  [
    "a restart for a wizard",
    "const setup = createWizard({}).step(«1|2»); const App = () => <Wizard definition={setup} />",
    "restart",
  ],
  ["a restart for an interval", "function tick() { «1|2» } const timer = setInterval(tick)", "restart"],
  ["a restart where the app renders again", "const app = render(<App n={«1|2»} />); app.rerender(<App />)", "restart"],
])("a save redoes %s", (_, main, expected) => {
  expect(outcomeOf({ main })).toBe(expected)
})

test.each([
  ['import { a } from "./index"', "a", "uses,a"],
  ['import { b } from "./index"', "b", "a"],
  ['import { renamed } from "./index"', "renamed", "uses,a"],
  ['import * as all from "./index"', "all", "uses,a"],
  ['import { «b|b as c, a as b» } from "./values"', "b", "uses,a"],
  ['import c from "./values"', "c", "uses,a"],
  ["", 'lazy(() => import("./values"))', "uses,a"],
])("a change is followed through %s %s", (imports, use, expected) => {
  const index = 'export * from "./values"; export * from "./index"; export { a as renamed } from "./values"'
  const values = "export const a = «1|2», b = 3; export default a"
  expect(outcomeOf({ main: `${imports}\nconst uses = ${use}`, index, values })).toBe(expected)
})
