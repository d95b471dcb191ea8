// Screenshots to an animated GIF.
import { createRequire } from "node:module";
import { PNG } from "pngjs";

const { GIFEncoder, applyPalette, quantize } = createRequire(import.meta.url)("gifenc");

/** The one place in the palette that is no colour. A pixel that has not changed gets it, and so costs next to nothing. */
const UNCHANGED = 255;
const KEEP_THE_FRAME_BELOW = 1;

/** The palette is made from one frame in so many. */
const SAMPLED = 10;

/** @param {{ png: Buffer, milliseconds: number }[]} frames */
export function gif(frames) {
  const pictures = frames.map((frame) => PNG.sync.read(frame.png));
  const sample = Buffer.concat(pictures.filter((_, place) => place % SAMPLED === 0).map((picture) => picture.data));
  const palette = quantize(new Uint8Array(sample), UNCHANGED);
  const encoder = GIFEncoder();
  let before = new Uint8Array();
  for (const [place, { width, height, data }] of pictures.entries()) {
    /** @type {Uint8Array<ArrayBuffer>} */
    const colours = applyPalette(new Uint8Array(data), palette);
    const changes = colours.map((colour, pixel) => (colour === before[pixel] ? UNCHANGED : colour));
    encoder.writeFrame(changes, width, height, {
      palette: place === 0 ? palette : undefined,
      delay: frames[place].milliseconds,
      transparent: true,
      transparentIndex: UNCHANGED,
      dispose: KEEP_THE_FRAME_BELOW,
    });
    before = colours;
  }
  encoder.finish();
  return encoder.bytes();
}
