// The fluids, their names, and what their data files lack.

/** a (T / T0)^c, in kPa and K. */
export type PowerTerm = [a: number, T0: number, c: number];

export type Reference = "IIR" | "ASHRAE" | "NBP" | "equation";

export interface Entry {
  /** Under data/eos/. */
  file: string;
  name: string;
  ashrae: string;
  iupac: string;
  aliases?: string[];
  /** The paper of the equation. */
  source: string;
  /** The default zero of h and s, where that is not IIR's. */
  reference?: Reference;
  /** In K, where that is not the triple point. */
  minT?: number;
  /** Terms that sum to the melting pressure. */
  melting?: PowerTerm[];
}

/** Simon's equation, p0 + a ((T / T0)^c − 1). */
function simon(p0: number, a: number, T0: number, c: number): PowerTerm[] {
  return [
    [p0 - a, T0, 0],
    [a, T0, c],
  ];
}

function refrigerant(ashrae: string, iupac: string, source: string): Entry {
  return { file: ashrae, name: ashrae, ashrae, iupac, source };
}

export const CATALOGUE: readonly Entry[] = [
  refrigerant("R12", "Dichlorodifluoromethane", "Marx et al. 1992"),
  refrigerant("R22", "Chlorodifluoromethane", "Kamei et al. 1995"),
  refrigerant("R23", "Trifluoromethane", "Penoncello et al. 2003"),
  refrigerant("R32", "Difluoromethane", "Tillner-Roth and Yokozeki 1997"),
  refrigerant("R125", "Pentafluoroethane", "Lemmon and Jacobsen 2005"),
  refrigerant("R134a", "1,1,1,2-Tetrafluoroethane", "Tillner-Roth and Baehr 1994"),
  refrigerant("R143a", "1,1,1-Trifluoroethane", "Lemmon and Jacobsen 2000"),
  refrigerant("R1234yf", "2,3,3,3-Tetrafluoroprop-1-ene", "Lemmon and Akasaka 2022"),
  {
    ...refrigerant("R1234ze(E)", "(E)-1,3,3,3-Tetrafluoroprop-1-ene", "Thol and Lemmon 2016"),
    file: "R1234zeE",
    aliases: ["R1234ze", "trans-1,3,3,3-Tetrafluoropropene"],
  },
  {
    file: "n-Propane",
    name: "Propane",
    ashrae: "R290",
    iupac: "Propane",
    aliases: ["n-Propane", "C3H8"],
    source: "Lemmon et al. 2009",
    melting: simon(0, 718_000, 85.3, 1.283),
  },
  {
    file: "IsoButane",
    name: "Isobutane",
    ashrae: "R600a",
    iupac: "2-Methylpropane",
    aliases: ["Methylpropane"],
    source: "Bücker and Wagner 2006",
  },
  {
    file: "Ammonia",
    name: "Ammonia",
    ashrae: "R717",
    iupac: "Ammonia",
    aliases: ["Azane", "NH3"],
    source: "Gao et al. 2020",
  },
  {
    file: "Water",
    name: "Water",
    ashrae: "R718",
    iupac: "Water",
    aliases: ["Oxidane", "Steam", "H2O"],
    source: "IAPWS-95, Wagner and Pruß 2002",
    reference: "equation",
    // Tables start at 0 °C, which is 0.01 K below the triple point.
    minT: 273.15,
    // Ice VI.
    melting: simon(632_400, 632_400 * 1.07476, 273.31, 4.6),
  },
  {
    file: "Nitrogen",
    name: "Nitrogen",
    ashrae: "R728",
    iupac: "Nitrogen",
    aliases: ["Dinitrogen", "N2"],
    source: "Span et al. 2000",
    reference: "equation",
    melting: simon(12.523, 12.523 * 12798.61, 63.151, 1.78963),
  },
  {
    file: "CarbonDioxide",
    name: "Carbon dioxide",
    ashrae: "R744",
    iupac: "Carbon dioxide",
    aliases: ["CO2"],
    source: "Span and Wagner 1996",
    // pt (1 + 1955.539 x + 2055.4593 x²) with x = T / Tt − 1, multiplied out.
    melting: [
      ...simon(517.965, 517.95 * (1955.539 - 2 * 2055.4593), 216.592, 1),
      ...simon(0, 517.95 * 2055.4593, 216.592, 2),
    ],
  },
];

/** Case, spaces and punctuation do not count, so "r-134A" is R134a. */
function keyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\s,()-]/g, "")
    .replace("prop1ene", "propene");
}

export function entryNamed(name: string): Entry {
  const key = keyOf(name);
  const found = CATALOGUE.find((entry) =>
    [entry.name, entry.ashrae, entry.iupac, ...(entry.aliases ?? [])].some((known) => keyOf(known) === key),
  );
  if (found) return found;
  const names = CATALOGUE.map((entry) => entry.name).join(", ");
  throw new Error(`there is no fluid named "${name.slice(0, 60)}"; the fluids are ${names}`);
}
