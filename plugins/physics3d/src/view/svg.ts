import { ROLES, type Role } from "./frames.ts";
import { project, type Picture } from "./project.ts";

/** For white paper, whatever the theme. */
const COLOURS: Record<Role, string> = {
  static: "#6b7280",
  kinematic: "#15803d",
  dynamic: "#1d4ed8",
  asleep: "#111827",
  joint: "#b45309",
};

export function toSvg(picture: Picture): string {
  const { width, height, frame } = picture;
  const paths = new Map<Role, string[]>(ROLES.map((role) => [role, []]));
  project(picture, (role) => {
    const command = (letter: string) => (x: number, y: number) =>
      void paths.get(role)!.push(`${letter}${x.toFixed(1)} ${y.toFixed(1)}`);
    return { moveTo: command("M"), lineTo: command("L") };
  });
  const drawn = [...paths].filter(([, commands]) => commands.length > 0);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" fill="none" stroke-linejoin="round">`,
    `<title>Rigid bodies at ${frame.time.toFixed(3)} s</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...drawn.map(
      ([role, commands]) => `<path class="${role}" stroke="${COLOURS[role]}" d="${commands.join("")}"/>`,
    ),
    "</svg>\n",
  ].join("\n");
}
