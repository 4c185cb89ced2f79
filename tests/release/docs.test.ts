import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, test } from "vitest"
import { root } from "../../scripts/project.js"
import { run } from "../support/consumer.js"
import { ENTRY_TYPES, exportsOf } from "../support/public-types.js"

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs")).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
]
const textOf = (page) => readFileSync(join(root, page), "utf8")

/** Where a fragment gets a name that it does not import. The first that has it counts. */
const SOURCES = [
  ["react", ["useState", "useEffect", "useRef", "useMemo"]],
  ...["react", "forms", "core", "content"].flatMap((name) =>
    ENTRY_TYPES.filter(([entry]) => entry === `quoin/${name}`).map(([entry, file]) => [entry, exportsOf(file)]),
  ),
]

function importsFor(code) {
  const declared = new Set(
    Array.from(code.matchAll(/\b(?:const|let|function|class|type|interface) (\w+)/g), ([, name]) => name),
  )
  const lines = [...new Set(code.match(/\w+/g))].map((word) => {
    const [from] = SOURCES.find(([, names]) => names.includes(word)) ?? []
    return from && !declared.has(word) ? `import { ${word} } from "${from}";` : ""
  })
  return lines.join("")
}

test("the code in the docs type-checks, and a block with an import has all that it needs", async () => {
  const folder = join(root, ".cache", "docs")
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const page of PAGES) {
    const text = textOf(page)
    for (const { 1: code, index } of text.matchAll(/^```tsx?\n(.*?)^```/gms)) {
      const line = text.slice(0, index).split("\n").length
      const imports = /^import /m.test(code) ? "" : importsFor(code)
      // The lines of an error are those of the page.
      writeFileSync(
        join(folder, `${page.replace("/", "-")}-${line}.tsx`),
        `${"\n".repeat(line)}${code}\n;${imports}export {}\n`,
      )
    }
  }
  const loose = {
    noUnusedLocals: false,
    noUnusedParameters: false,
    verbatimModuleSyntax: false,
    paths: { ink: ["../../dist/types/ink/index.d.ts"] },
  }
  const config = {
    extends: "../../examples/tsconfig.json",
    compilerOptions: loose,
    include: [".", "../../tests/fixtures/docs"],
  }
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config))
  expect(await run(folder, process.execPath, join(root, "node_modules", "typescript", "bin", "tsc"))).toEqual({
    stdout: "",
    stderr: "",
  })
})

test("every link between pages leads to a file and a heading, and the README leads to every page", () => {
  const anchorsOf = (page) =>
    Array.from(textOf(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    )
  const broken = PAGES.flatMap((page) =>
    Array.from(
      textOf(page)
        .replace(/^```.*?^```/gms, "")
        .matchAll(/\]\((?!https?:)([^#)]*)#?([^)]*)\)/g),
    ).flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page
      return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page} ${link}`
    }),
  )
  expect(broken).toEqual([])
  expect(PAGES.slice(1).filter((page) => !textOf("README.md").includes(`(${page})`))).toEqual([])
})
