import { css, html, LitElement, nothing } from "lit";
import { messageOf } from "retort-workbench";
import { controlStyles, defineElement, type UiContext } from "retort-workbench/ui";

/** A camera gives the size nearest to this, which is its largest. */
const LARGEST = { width: { ideal: 7680 }, height: { ideal: 4320 } };
const CAUSES: Record<string, string> = {
  NotAllowedError: "The camera is not allowed for this page. Allow it in the browser's site settings.",
  NotFoundError: "No camera was found.",
  NotReadableError: "The camera could not be started. Another program may be using it.",
};

class CameraPreview extends LitElement {
  static override properties = { cameras: { state: true }, problem: { state: true } };
  static override styles = [
    controlStyles,
    css`
      video {
        width: 100%;
        height: min(360px, 50vh);
        border-radius: var(--retort-radius);
        background: black;
      }
      p {
        margin: 0;
      }
    `,
  ];

  readonly video = Object.assign(document.createElement("video"), {
    muted: true,
    autoplay: true,
    playsInline: true,
    ariaLabel: "Camera preview",
  });
  declare private cameras?: MediaDeviceInfo[];
  declare private problem?: string;
  private stream?: MediaStream;
  private attempts = 0;

  async start(deviceId?: string): Promise<void> {
    this.stop();
    const attempt = this.attempts;
    this.problem = undefined;
    try {
      if (!navigator.mediaDevices) throw new Error("A camera needs a page that is served over HTTPS.");
      const video = {
        ...LARGEST,
        ...(deviceId ? { deviceId: { exact: deviceId } } : { facingMode: "environment" }),
      };
      const stream = await navigator.mediaDevices.getUserMedia({ video });
      // The dialog may have closed while the browser asked for permission.
      if (attempt !== this.attempts) return stream.getTracks().forEach((track) => track.stop());
      this.video.srcObject = this.stream = stream;
      this.cameras = (await navigator.mediaDevices.enumerateDevices()).filter(
        ({ kind }) => kind === "videoinput",
      );
    } catch (error) {
      this.problem = CAUSES[(error as Error).name] ?? messageOf(error);
    }
  }

  stop(): void {
    this.attempts++;
    this.stream?.getTracks().forEach((track) => track.stop());
    this.video.srcObject = null;
  }

  snapshot(): OffscreenCanvas {
    const canvas = new OffscreenCanvas(this.video.videoWidth, this.video.videoHeight);
    canvas.getContext("2d", { alpha: false })!.drawImage(this.video, 0, 0);
    return canvas;
  }

  protected override render() {
    const { cameras = [], problem } = this;
    const present = this.stream?.getVideoTracks()[0].getSettings().deviceId;
    const choose = (event: Event) => this.start((event.target as HTMLSelectElement).value);
    const choice = html`<select aria-label="Camera" @change=${choose}>
      ${cameras.map(({ deviceId, label }) => html`<option value=${deviceId} .selected=${deviceId === present}>${label}</option>`)}
    </select>`;
    return html`<div class="stack">
      ${problem ? html`<p class="error-text" role="alert">${problem}</p>` : this.video}
      ${cameras.length > 1 ? choice : nothing}
    </div>`;
  }
}

defineElement("image-camera", CameraPreview);

/** Shows the camera until the user takes a picture. Resolves to undefined if they cancel. */
export async function photograph({ dialogs }: UiContext): Promise<OffscreenCanvas | undefined> {
  const preview = new CameraPreview();
  let taken: OffscreenCanvas | undefined;
  const buttons = (disabled: boolean) => [
    { label: "Cancel" },
    { label: "Take picture", primary: true, disabled, run: () => (taken = preview.snapshot()) },
  ];
  const dialog = dialogs.open({ title: "Camera", content: preview, width: 620, buttons: buttons(true) });
  preview.video.addEventListener("playing", () => dialog.update({ buttons: buttons(false) }));
  preview.video.addEventListener("emptied", () => dialog.update({ buttons: buttons(true) }));
  void preview.start();
  await dialog.closed;
  preview.stop();
  return taken;
}
