import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { appSource, type Project } from "./app-source.js"

const CHECKOUT = new URL("../../", import.meta.url)

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`

/** The text of each file of a new project, by name. */
export function projectFiles(project: Project): Record<string, string> {
  const versions = JSON.parse(readFileSync(new URL("package.json", CHECKOUT), "utf8")).devDependencies
  return {
    "package.json": json({
      name: project.name,
      private: true,
      type: "module",
      scripts: { start: "tsc && node dist/index.js" },
      dependencies: { quoin: `file:${fileURLToPath(CHECKOUT)}`, react: versions.react },
      devDependencies: {
        "@types/node": versions["@types/node"],
        "@types/react": versions["@types/react"],
        typescript: versions.typescript,
      },
    }),
    "tsconfig.json": json({
      compilerOptions: {
        target: "es2022",
        module: "nodenext",
        jsx: "react-jsx",
        jsxImportSource: "quoin/react",
        types: ["node"],
        strict: true,
        outDir: "dist",
      },
    }),
    // Through a link, Quoin would find the checkout's React and not the app's.
    ".npmrc": "install-links=true\n",
    ".gitignore": "node_modules\ndist\n",
    "index.tsx": appSource(project),
  }
}
