import type { Declaration, DeclarationInput, Disposable, PluginContext } from "retort-workbench";
import { overviewText, pageText, searchText, topicText } from "./text.ts";

const LONGEST_QUERY = 200;

export function activate({ lua, page }: PluginContext): void {
  const added = new Map<string, Disposable>();

  function add(declaration: DeclarationInput): void {
    const { name } = declaration;
    if (!added.has(name) && lua.declarations().some((known) => known.name === name))
      throw new Error(`${name} already has help from a plugin`);
    const replaced = added.get(name);
    added.set(name, lua.describe(declaration));
    replaced?.dispose();
  }

  /** Completion already reads the comments above a function, so it is asked about one that is written out. */
  function commentedPage(comments: string, name: string, parameters: string): string {
    const [{ declaration }] = lua.complete(
      `${comments}\nlocal function __topic(${parameters}) end __topic`,
    ).options;
    return pageText({ ...declaration!, name });
  }

  lua.define(
    "help.add",
    (
      name: string,
      summary: string,
      description?: string,
      params?: Declaration["params"],
      returns?: Declaration["returns"],
      example?: string,
    ) => add({ name, summary, description, params, returns, example }),
  );
  lua.expose({
    commentedPage,
    names: () => lua.declarations().map(({ name }) => name),
    overview: () => overviewText(lua.declarations()),
    topic: (name: string) => topicText(name, lua.declarations()),
    search: (query: string) => searchText(query.slice(0, LONGEST_QUERY), lua.declarations()),
  });
  page.handle("added", () => lua.declarations().filter(({ name }) => added.has(name)));
}
