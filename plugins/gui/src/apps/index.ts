import { parametersOfApp, type App, type PluginContext } from "retort-workbench";
import { Workbooks, type LuaRange, type RangeRef } from "../../../workbook/src/public.ts";
import type { Values } from "./fields.ts";
import { prepare } from "./input.ts";
import { reportOf } from "./report.ts";
import { placeReport } from "./sheet.ts";
import { reportText } from "./text.ts";

/** Offers lua/apps/run.lua what it needs to run declared apps. */
export function exposeApps({ lua, services, apps }: PluginContext): void {
  function appNamed(name: string): App {
    const app = apps().find((declared) => declared.name === name);
    if (!app) throw new Error(`${name} is not declared as an app`);
    return app;
  }

  lua.expose({
    describeApp(name: string) {
      const app = appNamed(name);
      return {
        title: app.title,
        parameters: parametersOfApp(app).map((param) => param.name),
        variables: app.fields.flatMap((field) => (field.kind === "variable" ? [field.name] : [])),
      };
    },
    whenWorkbooksReady() {
      const workbooks = services.find(Workbooks);
      return workbooks?.isReady === false ? workbooks.ready : undefined;
    },
    prepareApp: (name: string, given: Values) => prepare(appNamed(name), given, services.find(Workbooks)),
    reportText: (report: Values) => reportText(reportOf(report)),
    placeReport(report: Values, output: string | LuaRange, data: RangeRef[]) {
      const [checked, workbooks] = [reportOf(report), services.find(Workbooks)];
      if (output === "none" || (output === "sheet" && !workbooks)) return undefined;
      if (!workbooks) throw new Error("output: a cell needs a workbook, and this distribution has none");
      return { ...placeReport(checked, output, Object.values(data), workbooks), kind: "Range" };
    },
  });
}
