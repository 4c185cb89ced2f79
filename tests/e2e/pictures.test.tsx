import { getRenderCommands, toHtml, toSvg } from "@quoin/immediate"
import { renderApp } from "@quoin/testing"
import { describe, expect, test } from "vitest"
import { CHROMIUM, evaluateIn } from "../support/chromium.js"

const MARKUP = '<img src=x onerror="alert(1)">&'
const SCRIPT = " JavaScript:alert(1)"
/** A cell is 12 by 24 pixels at this size. */
const OPTIONS = { width: 40, height: 6, fontSize: 20, foreground: "#eeeeee", background: "#111111" }

const screen = () =>
  renderApp(
    <box id={'"><b'} border title="Title" backgroundColor="#000080" height={5} overflow="hidden">
      <text>
        漢<b fg="#ff8800">bold</b> <a href={'https://example.com/?a=1&b="2"'}>link</a> <a href={SCRIPT}>trap</a>
      </text>
      <text>{MARKUP}</text>
      <text wrapMode="none" marginLeft={33}>
        {"cut off here"}
      </text>
    </box>,
    OPTIONS,
  )

/** Runs in the page: each text with its cell and its look, and what the browser has made of the rest. */
function describePage() {
  const texts = {}
  for (const element of document.querySelectorAll("span, text")) {
    const { x, y, height } = element.getBoundingClientRect()
    const { color, fill, fontWeight } = getComputedStyle(element)
    const place = [Math.round(x / 12), Math.floor((y + height / 2) / 24)]
    texts[element.textContent.trim()] = { place, ink: element.tagName === "text" ? fill : color, fontWeight }
  }
  const paints = [...document.querySelectorAll("div, rect")].map((element) => {
    const { width, height } = element.getBoundingClientRect()
    const { backgroundColor, fill } = getComputedStyle(element)
    return `${element.tagName === "rect" ? fill : backgroundColor} ${width}x${height}`
  })
  return {
    texts,
    paints,
    links: [...document.querySelectorAll("a")].map((link) => link.getAttribute("href")),
    strangers: document.querySelectorAll("img, b").length,
    atTheEdge: [38.5, 39.5].map((column) => document.elementFromPoint(column * 12, 3.5 * 24).textContent),
  }
}

function expectTheScreen(page) {
  expect(page.texts).toMatchObject({
    漢: { place: [1, 1], ink: "rgb(238, 238, 238)" },
    bold: { place: [3, 1], ink: "rgb(255, 136, 0)", fontWeight: "700" },
    link: { place: [8, 1] },
    Title: { place: [2, 0] },
    [MARKUP]: { place: [1, 2] },
  })
  expect(page.links).toEqual(['https://example.com/?a=1&b="2"'])
  expect(page.strangers).toBe(0)
  expect(page.paints).toContain("rgb(17, 17, 17) 480x144")
}

if (!CHROMIUM) console.warn("Skipping the tests of HTML and SVG in a browser: there is no chromium on the PATH.")

describe.skipIf(!CHROMIUM)("in a browser", () => {
  test("the HTML has the screen's text, colours and positions", async () => {
    const page = await evaluateIn(toHtml(getRenderCommands((await screen()).renderer), OPTIONS), describePage)
    expectTheScreen(page)
    expect(page.paints).toContain("rgb(0, 0, 128) 480x120")
    expect(page.atTheEdge.map((text) => text.includes("cut off"))).toEqual([true, false])
  })

  test("so has the SVG, which is well-formed XML", async () => {
    const svg = toSvg((await screen()).renderer.capture(), OPTIONS)
    const page = await evaluateIn(svg, describePage)
    expectTheScreen(page)
    expect(page.paints).toContain("rgb(0, 0, 128) 48x24")
    expect(page.texts).toMatchObject({ "cut o": { place: [34, 3] } })
    const countErrors = () =>
      new DOMParser()
        .parseFromString(decodeURIComponent(document.body.firstChild.textContent), "image/svg+xml")
        .querySelectorAll("parsererror").length
    expect(await evaluateIn(encodeURIComponent(svg), countErrors)).toBe(0)
  })
})
