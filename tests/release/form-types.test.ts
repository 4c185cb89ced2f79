import { spawnSync } from "node:child_process"
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { expect, onTestFinished, test } from "vitest"

const KINDS = [
  ["TextField", '""', ""],
  ["NumberField", "0", ""],
  ["CheckboxField", "false", ""],
  ["SelectField", '"a" as "a" | "b"', 'options={["a", "b"]}'],
]

/** Checks a form with fields in groups of ten, and with two mistakes. */
function checkForm(groups) {
  const each = (write) => Array.from({ length: groups }, (_, group) => write(group)).join("\n")
  const ten = (write) => Array.from({ length: 10 }, (_, index) => write(index, KINDS[index % KINDS.length])).join("\n")
  const source = `import { createForm, fieldsOf, required } from "quoin/forms"
const F = fieldsOf(createForm({ initialValues: {${each((group) => `g${group}: {${ten((index, [, value]) => `f${index}: ${value},`)}},`)}} }))
export const form = <>
${each((group) => ten((index, [field, , more]) => `<F.${field} name="g${group}.f${index}" validate={[required(), ({ value }) => !value && "No"]} dependsOn="g0.f0" ${more} />`))}
<F.TextField name="g1.f44" />
<F.SelectField name="g1.f3" options={["c"]} />
</>`
  const folder = mkdtempSync(join(tmpdir(), "quoin-types-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(join(folder, "node_modules"))
  symlinkSync(resolve("."), join(folder, "node_modules/quoin"), "junction")
  writeFileSync(join(folder, "form.tsx"), source)
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "preserve",
    jsx: "react-jsx",
    jsxImportSource: "quoin/react",
  }
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }))
  const tsc = [resolve("node_modules/typescript/bin/tsc"), "--extendedDiagnostics", "--pretty", "false"]
  const { stdout } = spawnSync(process.execPath, tsc, { cwd: folder, encoding: "utf8" })
  return { errors: stdout.match(/error TS.*(\n .*)*/g), work: Number(/Instantiations: +(\d+)/.exec(stdout)[1]) }
}

test("the compiler's work grows no faster than a form, and each mistake is one line", () => {
  const [fifty, hundred] = [checkForm(5), checkForm(10)]
  expect(hundred.work).toBeLessThan(2 * fifty.work)
  expect(hundred.errors).toEqual([
    expect.stringMatching(/^.*Type '"g1.f44"' is not assignable.* Did you mean '"g1.f4"'\?$/),
    expect.stringMatching(/^.*Type '"c"' is not assignable to type 'Option<"a" \| "b">'.$/),
  ])
})
