import { BUNDLED_FAMILY } from "../draw/canvas.ts";

const FACES = [
  { file: "regular", weight: "400", installed: ["Arial", "ArialMT", "Helvetica", "Liberation Sans"] },
  {
    file: "bold",
    weight: "700",
    installed: ["Arial Bold", "Arial-BoldMT", "Helvetica Bold", "Liberation Sans Bold"],
  },
];

/** Makes sure of a font with the widths that the layout assumes. The bundled one is read only if none is installed. */
export async function loadFonts(
  fonts: FontFaceSet,
  read: (name: string) => Uint8Array | Promise<Uint8Array>,
): Promise<void> {
  const loading = FACES.map(async ({ file, weight, installed }) => {
    const sources = installed.map((name) => `local("${name}")`).join(", ");
    const bundled = async () => new FontFace(BUNDLED_FAMILY, (await read(file)).slice(), { weight }).load();
    fonts.add(await new FontFace(BUNDLED_FAMILY, sources, { weight }).load().catch(bundled));
  });
  await Promise.all(loading);
}
