import assert from "node:assert/strict";
import { test } from "node:test";
import { tokenize } from "../../../kernel/lua/tokens.ts";
import { isUnfinished } from "../../../shell/web/console/syntax.ts";
import { createEngine } from "../../support/engine.js";

const PROGRAM = `local t <const> = { 1, 0x1F, 2.5e-3, [ "end" ] = 'do\\'', long = [==[ ]] if ]==] } --[[ for
  while ]] for i = 1, # t do if t [ i ] > 1 and not t . x then print ( t [ i ] .. "(" ) elseif i then
  repeat i = i - 1 until i < 0 else while false do end end end -- function
  local function f ( ... ) return ... end f ( function ( ) end )`;

test("the page agrees with Lua's parser on whether input is unfinished", async () => {
  const engine = await createEngine({ distribution: "minimal" });
  for (const { index } of `${PROGRAM} `.matchAll(/\s+/g)) {
    const code = PROGRAM.slice(0, index);
    // A bare name after statements is a mistake, whose error is of more use than a wait.
    if (!code.endsWith("end f")) assert.equal(isUnfinished(code), engine.needsMore(code), code);
  }
});

test("tokens cover any text exactly", () => {
  for (const code of [PROGRAM, '"open \\', "[=[ open", "µ 😀 \0 1..2"]) {
    assert.equal(
      tokenize(code)
        .map(({ text }) => text)
        .join(""),
      code,
    );
  }
});
