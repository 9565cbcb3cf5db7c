import { refuse } from "../../../core/fault";

/** In pixels: about one and a half times the width of the text. */
const LONGEST_SIDE = 1100;
/** A picture travels in every link and hand-in, so it is made smaller until its data URL has at most this many characters. */
const MOST_CHARACTERS = 200_000;
const SHRINKING = 0.8;
const JPEG_QUALITY = 0.85;

/** Whichever is shorter: PNG suits a drawing, and JPEG a photograph. */
function encoded(image: ImageBitmap, scale: number): string {
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [image.width, image.height].map((side) => Math.max(1, Math.round(side * scale)));
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  // Black lines on a transparent ground would vanish in the dark theme.
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  const [png, jpeg] = [canvas.toDataURL("image/png"), canvas.toDataURL("image/jpeg", JPEG_QUALITY)];
  return png.length <= jpeg.length ? png : jpeg;
}

/** A picture file, scaled down, as a data URL. Drawing it anew also drops its metadata, such as where it was taken. */
export async function scaledPicture(file: File): Promise<string> {
  const image = await createImageBitmap(file).catch(() => refuse("notAPicture", {}, { section: "picture" }));
  for (let scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height)); ; scale *= SHRINKING) {
    const data = encoded(image, scale);
    if (data.length <= MOST_CHARACTERS) return data;
  }
}
