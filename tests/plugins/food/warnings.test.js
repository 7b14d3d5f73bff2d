import assert from "node:assert/strict";
import { after, test } from "node:test";
import { createEngine, show } from "../../support/engine.js";

const engine = await createEngine();
after(() => engine.dispose());

test("a correlation outside its range warns once, and far outside it fails", async () => {
  const output = await show(engine, "peas = Food.new{water=80, CHO=20} peas:T(-18) peas:cp() peas:k()");
  assert.match(output, /^WARNING: .*-18 °C is outside .* 0 to 150 °C; the food is taken to be unfrozen$/);
  assert.match((await engine.run("peas:T(600) peas:rho()")).error, /too far outside/);
  assert.equal(await show(engine, "peas:rho(900) print(peas:rho())"), "900");
});

test("the stepwise method gives the textbook table, and warns that its steps are too large", async () => {
  const output = await show(
    engine,
    `local profile = {time={0, 1, 2, 3, 4, 5, 6}, T={2, 30, 55, 76, 50, 25, 2}, z=5.5, Tref=74, D=16.466, TD=55}
    local exact = Food.process(profile)
    profile.method = "stepwise"
    local run = Food.process(profile)
    print(("%.2f %.1f %.2f %.2f"):format(run.rate[4], run.D[5], run.F[4], run.Ftotal))
    print(("%.2f %.2f %.0f"):format(run.logreduction[4], run.logtotal, exact.logtotal))`,
  );
  assert.match(output, /a step changes by 28 degrees, more than z = 5.5/);
  assert.match(output, /2.31 133.6 1.16 2.31\n4.93 6.66 82$/);
});

test("a missing or unlisted component is reported", async () => {
  assert.match(await show(engine, 'f = Food.usda(Food.search("keebler sugar cones")[1])'), /lists no ash/);
  assert.match(await show(engine, 'f = Food.usda(Food.search("wine table red")[1])'), /alcohol/);
  assert.equal(await show(engine, 'f = Food.usda("01077")'), "");
});

test("an organism that only the estimate of aw rules out is named", async () => {
  const estimated = "meat = Food.new{water=75, protein=22, fat=3} found = meat:organisms()";
  assert.match(await show(engine, estimated), /is an estimate.*Salmonella/);
  assert.equal(await show(engine, "meat:aw(0.9) found = meat:organisms() print(#found)"), "2");
});

test("a mixture keeps the higher pH, and says so", async () => {
  const code = "a = Food.new{water=1} b = a:clone() a:ph(3) b:ph(5) print((a + b):ph())";
  assert.match(await show(engine, code), /the higher is kept\n5$/);
});
