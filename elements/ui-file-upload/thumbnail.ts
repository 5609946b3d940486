/** Pixels each way: enough for a dense screen. */
const SIDE = 128;

/** One picture at a time, since a photo takes tens of megabytes while it is decoded. */
let turn: Promise<unknown> = Promise.resolve();

const started = new WeakSet<Element>();

async function draw(canvas: HTMLCanvasElement, file: File): Promise<void> {
  const picture = await createImageBitmap(file);
  const { width, height } = picture;
  const side = Math.min(width, height);
  canvas.width = canvas.height = SIDE;
  const context = Object.assign(canvas.getContext('2d')!, { imageSmoothingQuality: 'high' });
  context.drawImage(picture, (width - side) / 2, (height - side) / 2, side, side, 0, 0, SIDE, SIDE);
  picture.close();
  canvas.hidden = false;
}

/** A `ref` that draws a picture on its canvas and shows it. An object URL would be refused under `default-src 'self'`. */
export function thumbnail(file: File): (canvas?: Element) => void {
  return (canvas) => {
    if (!canvas || started.has(canvas)) return;
    started.add(canvas);
    // A file that the browser cannot decode keeps its icon.
    turn = turn.then(() => draw(canvas as HTMLCanvasElement, file)).catch(() => undefined);
  };
}
