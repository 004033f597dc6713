type Rgb = readonly number[];

const WHITE = '#ffffff';
/** Gives a contrast above 4.5 to 1 on the card, even over a white game. */
const LEAST_LUMINANCE = 0.36;
const LIGHTENING_STEP = 0.05;

const canvas = document
  .createElement('canvas')
  .getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;

/** Lets the browser read the colour. One that it does not know, or a transparent one, comes out white. */
function rgbOf(color: string): Rgb {
  canvas.fillStyle = WHITE;
  canvas.fillRect(0, 0, 1, 1);
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data].slice(0, 3);
}

function luminanceOf(rgb: Rgb): number {
  const [red, green, blue] = rgb.map((channel) => (channel / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The same hue, made just light enough to read on the dark card. */
export function readable(color: string): string {
  let rgb = rgbOf(color);
  while (luminanceOf(rgb) < LEAST_LUMINANCE) rgb = rgb.map((channel) => channel + (255 - channel) * LIGHTENING_STEP);
  return `rgb(${rgb.map(Math.round).join(', ')})`;
}
