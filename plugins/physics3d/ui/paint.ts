import { AXES } from "../src/math/vectors.ts";
import { axesOf } from "../src/view/camera.ts";
import { ROLES, type Role } from "../src/view/frames.ts";
import { project, type Picture } from "../src/view/project.ts";

/** The design token that colours each role. */
export const TOKENS: Record<Role, string> = {
  static: "muted",
  kinematic: "success",
  dynamic: "accent-text",
  asleep: "text",
  joint: "warning",
};

/** The length of the three axes in the corner, and their origin's distance from the edges, in pixels. */
const AXIS_LENGTH = 22;
const AXIS_INSET = 42;
/** Beyond this many figures, lines are one pixel wide, which a canvas draws far faster. */
const MOST_BOLD_FIGURES = 100;

function paintAxes(pen: CanvasRenderingContext2D, { camera, height }: Picture): void {
  const { right, up } = axesOf(camera);
  const [x, y] = [AXIS_INSET, height - AXIS_INSET];
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.beginPath();
  AXES.forEach((axis, i) => {
    const [across, down] = [AXIS_LENGTH * axis.dot(right), -AXIS_LENGTH * axis.dot(up)];
    pen.moveTo(x, y);
    pen.lineTo(x + across, y + down);
    pen.fillText("xyz"[i], x + 1.4 * across, y + 1.4 * down);
  });
  pen.stroke();
}

export function paint(canvas: HTMLCanvasElement, picture: Picture): void {
  const style = getComputedStyle(canvas);
  // A token may be an expression such as light-dark(), which only the cascade can resolve.
  const colourOf = (role: Role) => {
    canvas.style.color = `var(--retort-${TOKENS[role]})`;
    return style.color;
  };
  canvas.width = Math.round(picture.width * devicePixelRatio);
  canvas.height = Math.round(picture.height * devicePixelRatio);
  const pen = canvas.getContext("2d")!;
  pen.scale(devicePixelRatio, devicePixelRatio);

  const paths = new Map(ROLES.map((role) => [role, new Path2D()]));
  project(picture, (role) => paths.get(role)!);
  pen.lineJoin = "round";
  pen.lineWidth = picture.frame.outlines.length > MOST_BOLD_FIGURES ? 1 / devicePixelRatio : 1.25;
  for (const [role, path] of paths) {
    pen.strokeStyle = colourOf(role);
    pen.stroke(path);
  }

  pen.lineWidth = 1;
  pen.font = `${style.fontSize} ${style.fontFamily}`;
  pen.fillStyle = pen.strokeStyle = colourOf("static");
  paintAxes(pen, picture);
}
