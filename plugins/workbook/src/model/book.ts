import type { Sheet } from "./sheet.ts";

/** What another plugin keeps in a workbook. The version is that of the plugin's own format. */
export interface Part {
  version: number;
  data: string | Uint8Array;
}

export interface BookProperties {
  /** What `wb:id()` gives. */
  number: number;
  /** The file that it was opened from or saved to. */
  path: string | undefined;
  hidden: boolean;
  /** Whether a script made it, and so may close it. */
  scripted: boolean;
  /** Grows with every change that would be saved. */
  revision: number;
  savedRevision: number;
  /** When it was last opened or saved, in milliseconds since 1970. */
  savedAt: number;
  activeSheet: string | undefined;
}

/** A workbook. Read it freely, but change it only through the Workbooks service. */
export class Book implements BookProperties {
  number = 1;
  path: string | undefined = undefined;
  hidden = false;
  scripted = false;
  revision = 0;
  savedRevision = 0;
  savedAt = 0;
  activeSheet: string | undefined = undefined;
  readonly sheets: Sheet[] = [];
  /** By name, which starts with the id of the plugin that wrote it, as in "plotter.charts". */
  readonly parts = new Map<string, Part>();

  constructor(readonly id: string) {}

  get title(): string {
    return this.path ?? `Workbook ${this.number}`;
  }

  /** Whether it has changes that are in no file. */
  get modified(): boolean {
    return this.revision !== this.savedRevision;
  }

  get current(): Sheet {
    return this.sheet(this.activeSheet) ?? this.sheets[0];
  }

  get properties(): BookProperties {
    const { number, path, hidden, scripted, revision, savedRevision, savedAt, activeSheet } = this;
    return { number, path, hidden, scripted, revision, savedRevision, savedAt, activeSheet };
  }

  sheet(id: string | undefined): Sheet | undefined {
    return this.sheets.find((sheet) => sheet.id === id);
  }

  sheetNamed(name: string): Sheet | undefined {
    return this.sheets.find((sheet) => sheet.name === name);
  }

  /** `wanted` if no sheet has that name, or else "wanted (2)" and so on. The default is "Sheet n". */
  freeName(wanted?: string): string {
    if (wanted && !this.sheetNamed(wanted)) return wanted;
    const taken = new Set(this.sheets.map((sheet) => sheet.name));
    for (let n = wanted ? 2 : this.sheets.length + 1; ; n++) {
      const name = wanted ? `${wanted} (${n})` : `Sheet ${n}`;
      if (!taken.has(name)) return name;
    }
  }
}

/** All the open workbooks. */
export interface Library {
  readonly books: Map<string, Book>;
  activeBook: string | undefined;
}
