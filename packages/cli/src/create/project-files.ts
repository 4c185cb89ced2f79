import { existsSync, readdirSync, readFileSync, statSync } from "node:fs"
import { join, sep } from "node:path"
import { gzipSync } from "node:zlib"
import { createTar } from "nanotar"
import { type PackageManager, packageFolder, readManifest } from "../packages.js"

export interface Project {
  readonly folder: string
  readonly name: string
  readonly template: "app" | "wizard" | "plugin-host"
  readonly accent: string
  readonly manager: PackageManager
}

/** The colour that the templates are written with. */
export const DEFAULT_ACCENT = "#8b5cf6"
/** Files that every template has. */
export const SHARED_FILES: readonly string[] = ["package.json", "tsconfig.json", "src/main.tsx"]

const TOOLS = ["@types/node", "@types/react", "postject", "rolldown", "typescript", "vitest"]

const TSCONFIG = {
  compilerOptions: {
    target: "es2023",
    module: "nodenext",
    jsx: "react-jsx",
    jsxImportSource: "quoin/react",
    types: ["node"],
    strict: true,
    noUncheckedIndexedAccess: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    noEmit: true,
  },
  exclude: ["dist", "node_modules"],
}

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`

/** The files of a new project, by name. `quoin` is the dependency's spec; without one, this Quoin is packed along. */
export function projectFiles(project: Project, quoin?: string): Map<string, string | Uint8Array> {
  const { version, devDependencies: versions } = readManifest()
  const tarball = `vendor/quoin-${version}.tgz`
  const outfile = `dist/${project.name}.js`
  const files = new Map<string, string | Uint8Array>()
  const manifest = {
    name: project.name,
    version: "0.1.0",
    private: true,
    type: "module",
    scripts: {
      dev: "quoin dev src/main.tsx",
      test: "vitest run",
      build: `tsc && quoin build src/main.tsx --outfile ${outfile}`,
      start: `node ${outfile}`,
    },
    dependencies: { quoin: quoin ?? `file:${tarball}`, react: versions.react },
    devDependencies: Object.fromEntries(TOOLS.map((name) => [name, versions[name]])),
    // Yarn 1 picks the newest version of a package, and then refuses it if it wants a newer Node.
    ...(project.manager === "yarn" && { resolutions: { chalk: "^5.6.2" } }),
  }
  files.set("package.json", json(manifest)).set("tsconfig.json", json(TSCONFIG))
  // A repository that is still empty may have its own.
  if (!existsSync(join(project.folder, ".gitignore"))) files.set(".gitignore", "node_modules\ndist\n")
  // TypeScript's compiler cannot find packages through Plug'n'Play.
  if (project.manager === "yarn") files.set(".yarnrc.yml", "nodeLinker: node-modules\n")
  const template = join(packageFolder(), "dist", "templates", project.template)
  for (const name of filesIn(template)) {
    files.set(name, readFileSync(join(template, name), "utf8").replaceAll(DEFAULT_ACCENT, project.accent))
  }
  return quoin === undefined ? files.set(tarball, packQuoin()) : files
}

/** The running Quoin as a tarball, which every package manager can install, wherever this copy came from. */
function packQuoin(): Uint8Array {
  const folder = packageFolder()
  const manifest = readManifest()
  const names = manifest.files.flatMap((part) => filesIn(join(folder, part)).map((name) => `${part}/${name}`))
  const entries = [
    { name: "package.json", data: json({ ...manifest, scripts: undefined, workspaces: undefined }) },
    ...["README.md", "LICENSE", ...names].map((name) => ({ name, data: readFileSync(join(folder, name)) })),
  ]
  const attrs = (name: string): { mode: string } => ({ mode: name === "dist/cli.js" ? "755" : "644" })
  return gzipSync(createTar(entries.map(({ name, data }) => ({ name: `package/${name}`, data, attrs: attrs(name) }))))
}

/** The files at any depth in a folder, as paths with `/`. */
function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll(sep, "/"))
    .sort()
}
