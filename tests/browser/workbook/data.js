import { assertAccessible } from "../../support/browser.js";

export async function testData(t, sheet) {
  const { page, press, holds, fresh, button } = sheet;
  const field = (name) => page.getByRole("textbox", { name, exact: true });
  const choose = (name, label) => page.getByRole("combobox", { name, exact: true }).selectOption({ label });

  await t.test("sorting keeps the header and whole rows, by one column or several", async () => {
    await fresh('{"k", "n"}, {"b", 1}, {"A", 2}, {"b", 3}');
    await sheet.menu("B2", /^Sort$/, "Sort descending");
    await holds("'k'|'n' / 'b'|3 / 'A'|2 / 'b'|1");
    await sheet.menu("A2", /^Sort$/, "several columns");
    await choose("Then by", "n");
    await button("Sort").click();
    await holds("'k'|'n' / 'A'|2 / 'b'|1 / 'b'|3");
  });

  await t.test("duplicates are rows that read the same", async () => {
    await fresh('{"A", 1}, {"A", "1"}, {"A", 10}');
    await sheet.command("Remove duplicates");
    await holds("'A'|1 / 'A'|10");
  });

  await t.test("find goes round the sheet, and replace all is one step", async () => {
    await fresh('{"5 kg", "x"}, {"y", "7 KG"}');
    await press("Control+f");
    await field("Find").fill(" kg");
    await press("Enter");
    await sheet.selects("B2");
    await press("Enter");
    await sheet.selects("A1");
    await button("Replace all").click();
    await holds("5|'x' / 'y'|7");
    await press("Escape");
    await button("Undo").click();
    await holds("'5 kg'|'x' / 'y'|'7 KG'");
  });

  await t.test("text to columns splits single cells further, and asks before overwriting", async () => {
    await fresh('{"a;1,5", "old"}, {"b=c;2,25"}, {7.5}');
    await sheet.select("A1:A3");
    await sheet.command("Text to columns");
    await page.getByRole("dialog").getByRole("cell", { name: "7.5" }).waitFor();
    await button("b=c").click();
    await page.getByRole("menuitem", { name: "equals sign" }).click();
    await assertAccessible(page);
    await button("Split").click();
    await button("Replace").click();
    await holds("'a'|1.5| / 'b'|'c'|2.25 / 7.5||");
  });

  await t.test("cells become variables, and variables sheets", async () => {
    await fresh('{"mass", "n"}, {1, 2}, {3, 4}');
    for (const [address, type, name] of [
      ["A1:A3", "Vector", "v"],
      ["A1:B3", "Matrix", "m"],
      ["B1:B2", "Array", "a"],
      ["A2:B2", "Range", "cells"],
    ]) {
      await sheet.select(address);
      await sheet.menu(address, "Create variable", type);
      await field("Variable name").fill(name);
      await press("Enter");
      await sheet.gives(`type(${name})`, type);
    }
    await sheet.gives('table.concat({#v, v[2], m(2, 2), a[1], cells(1, 2)}, " ")', "2 3.0 4.0 n 2");
    await sheet.show("tbl = {inner = {x = 1, deeper = {}}}");
    await sheet.command("Import a variable");
    await field("Variable name").fill("tbl.inner");
    await press("Enter");
    await holds("'deeper'|'table' / 'x'|1");
  });
}
