import assert from "node:assert/strict";
import { test } from "node:test";
import { folderWith } from "../shell/cli/support.js";
import { openWorkbench } from "../support/browser.js";

function pluginWith(id, activate, manifest, files) {
  return folderWith({
    "manifest.json": { id, version: "1.0.0", api: "^1.0.0", ui: "ui.js", ...manifest },
    "ui.js": `import { token } from "retort-workbench";\nexport async function activate(context) { ${activate} }`,
    ...files,
  });
}

/** A plugin whose command prints what each of its requests gives, or why it fails. */
function asker(id, requests, manifest, files) {
  const contributes = { commands: [{ id: `${id}.ask`, title: `Ask as ${id}` }], ...manifest?.contributes };
  const activate = `const { services } = context;
    context.commands.handle("${id}.ask", async () => {
      const answers = [];
      for (const ask of [${requests.map((request) => `async () => ${request}`)}])
        answers.push(await ask().then(String, (error) => error.message));
      context.console.print("${id}: " + JSON.stringify(answers));
    });`;
  return pluginWith(id, activate, { ...manifest, contributes }, files);
}

const provider = pluginWith(
  "units",
  `const entries = await Promise.all(context.extensions("units.unit").map(async ({ plugin, value, read }) =>
    [plugin, value.name, new TextDecoder().decode(await read(value.data))].join(" ")));
  context.services.provide(token("units.table"), () => ({ entries, uses: 0 }));`,
);
const TABLE = 'services.get(token("units.table"))';
const client = asker(
  "client",
  [
    `(await ${TABLE}).entries`,
    `++(await ${TABLE}).uses + ++(await ${TABLE}).uses`,
    'services.find(token("absent.thing"))',
    'services.get(token("units.other"))',
  ],
  {
    dependencies: { units: "*" },
    optionalDependencies: { absent: "*" },
    data: { inch: "inch.txt" },
    contributes: { extensions: { "units.unit": [{ name: "inch", data: "inch" }] } },
  },
  { "inch.txt": "25.4" },
);
const stranger = asker("stranger", [TABLE, 'services.provide(token("units.table"), () => 1)']);

test("plugins in the page", async (t) => {
  const workbench = await openWorkbench(t, { plugins: [provider, client, stranger, "stats"] });
  const { page, context, log, command, show } = workbench;
  async function answersOf(id) {
    await command(`Ask as ${id}`);
    const printed = await log.getByText(`${id}: `).innerText();
    return JSON.parse(printed.split(`${id}: `)[1]);
  }

  await t.test(
    "a service activates its provider, which reads others' extensions, and is made once",
    async () => {
      assert.deepEqual(await answersOf("client"), [
        "client inch 25.4",
        "3",
        "undefined",
        "no plugin provides the service units.other",
      ]);
    },
  );

  await t.test("another's service needs a declared dependency, and cannot be replaced", async () => {
    assert.deepEqual(await answersOf("stranger"), [
      '"stranger" must declare a dependency on "units" to use units.table',
      'the service units.table must start with "stranger."',
    ]);
  });

  await t.test("small plugins are fetched in the first pause after a run", async () => {
    const fetching = context.waitForEvent("request", (request) =>
      /plugins\/stats\/.*\.lua$/.test(request.url()),
    );
    await page.clock.install();
    await show("1");
    await page.clock.runFor(2000);
    await fetching;
  });
});
