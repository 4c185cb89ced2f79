import { expect, test } from "vitest"
import { appCommand } from "../support/app-command.js"
import { Pty } from "../support/pty.js"

const DOWN = "\x1b[B"

test("the fields example is filled in by keyboard in a small terminal, and prints its values", async () => {
  const pty = new Pty(appCommand("examples/fields/index.tsx"), { width: 40, height: 12 })
  await pty.waitFor("Plan a meetup")
  pty.send("TUI night\tTalks\r")
  await pty.waitFor("Talks")
  pty.send("and tea\t4 Mar 2027 ")
  await pty.waitFor("March 2027")
  pty.send(`${DOWN}\r`)
  await pty.waitFor("2027-03-11")
  pty.send("\t\x15teal\t\t1,250\r")
  await pty.waitFor("1,250 is ambiguous")
  pty.send("\x15１２,５\tll\r")
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  expect(JSON.parse(pty.history().join(""))).toMatchObject({
    title: "TUI night",
    summary: "Talks\nand tea",
    day: "2027-03-11",
    banner: "#008080",
    seats: 40,
    price: 12.5,
    reserved: 35,
    talks: [{ topic: "Welcome", minutes: 10 }],
  })
  expect(pty.changedModes()).toEqual([])
})

test("its choices are made by keyboard in a small terminal", async () => {
  const pty = new Pty(appCommand("examples/fields/index.tsx"), { width: 40, height: 12 })
  await pty.waitFor("Plan a meetup")
  pty.send(`TUI night\t\t2027-03-04${"\t".repeat(6)}${DOWN}\tzur\r\t${DOWN} \tpiz \toslo`)
  await pty.waitFor("Europe/Oslo")
  pty.send(`${DOWN}\r\tdocs/choi`)
  await pty.waitFor("choice-fields.md")
  pty.send("\t\ty\t \r")
  expect(await pty.exited).toEqual({ status: 0, signal: 0 })
  expect(JSON.parse(pty.history().join(""))).toMatchObject({
    format: "both",
    city: "Zürich",
    language: "Français",
    food: ["Pizza"],
    zone: "Europe/Oslo",
    agenda: "docs/choice-fields.md",
    isRecorded: true,
    isStepFree: true,
  })
})
