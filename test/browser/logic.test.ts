import { expect, test } from "vitest";
import { chainOf } from "../support/formulas.js";
import { linkTo, useBrowser, visit } from "./visit.js";

useBrowser();

test("draws an argument's table, tableau and normal forms", async () => {
  const { page, type, shows, textsOf } = await visit();
  await page.click(".switch >> text=Logic");
  await type("formula", "A -> B, not A ");
  await page.click("#formula-palette >> text=⊢");
  await page.keyboard.type(" not B");
  await shows("#verdict", "denying the antecedent");
  await textsOf(".counterexample td").toEqual([
    "falsum",
    "verum",
    "verum",
    "verum",
    "falsum",
    "← counterexample",
  ]);
  await textsOf(".tree ul .formula").toEqual(["¬A", "B"]);
  await shows("#forms dd", "¬A ∨ B");

  await type("formula", "A or not A, A");
  await textsOf("tfoot td").toEqual(["", "tautology", "contingent"]);
  await type("formula", "A and");
  await shows("#formula-problems", "error");
  await type("formula", `${chainOf(40, "and")} |- ${chainOf(40, "or")}`);
  await shows("#verdict", "Valid");
  await shows("#table", "too large");
});

test("stops a proof that takes too long", async () => {
  const holes = [...Array(13).keys()];
  const pigeons = [...holes, 13];
  const housed = pigeons.map((p) => holes.map((h) => `p${p}h${h}`).join(" or "));
  const apart = holes.flatMap((h) =>
    pigeons.flatMap((p) => pigeons.slice(0, p).map((q) => `not (p${p}h${h} and p${q}h${h})`)),
  );
  const { page, shows } = await visit(
    await linkTo({ view: "logic", formula: `${[...housed, ...apart]} |- falsum` }),
  );
  await page.click("#decide");
  await page.click("#stop-logic");
  await shows("#verdict", "Stopped");
});
