// Quoin's own package, and the optional ones that only some commands need.
import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { InputError } from "./input-error.js"

export interface Manifest {
  readonly name: string
  readonly version: string
  readonly files: readonly string[]
  readonly devDependencies: Readonly<Record<string, string>>
}

export const PACKAGE_MANAGERS = ["npm", "pnpm", "yarn", "bun"] as const
export type PackageManager = (typeof PACKAGE_MANAGERS)[number]

/** Where the running Quoin is installed. */
export const packageFolder = (): string => dirname(createRequire(import.meta.url).resolve("quoin/package.json"))

export const readManifest = (): Manifest => JSON.parse(readFileSync(join(packageFolder(), "package.json"), "utf8"))

/** The package manager that has started this command, or else npm. */
export function currentPackageManager(): PackageManager {
  return PACKAGE_MANAGERS.find((name) => process.env.npm_config_user_agent?.startsWith(`${name}/`)) ?? "npm"
}

/** The file of an optional peer, from the user's project or from beside Quoin. `user` is what needs it. */
export function findPeer(specifier: string, user: string): string {
  for (const from of [resolve("package.json"), import.meta.url]) {
    try {
      return createRequire(from).resolve(specifier)
    } catch {
      // The next place may have it.
    }
  }
  const [name] = specifier.split("/")
  const manager = currentPackageManager()
  const command = manager === "npm" ? "npm install --save-dev" : `${manager} add -D`
  throw new InputError(`${user} needs ${name}, which is not installed. Install it with: ${command} ${name}`)
}

export function importPeer<Library>(specifier: string, user: string): Promise<Library> {
  return import(pathToFileURL(findPeer(specifier, user)).href)
}
