// When the browser's picture counts as the same as the native one. docs/proof.md has the figures.

import type { PNG } from "pngjs";

/** As in src/base/tolerance.rs: a pixel is wrong when a channel is off by more than this, out of 255. */
const TOLERANCE = 2;
/**
 * One pixel of the objects in this many may be wrong. On one driver it is 500, but each driver
 * makes a texture's mipmaps in its own way.
 */
const ONE_IN = 200;
/**
 * Rounding moves a pixel by one level at most. So where a whole block of pixels is off by more
 * than this on average, a term is wrong, although it may be too faint for `TOLERANCE`.
 */
const SHIFT_LIMIT = 1;
const BLOCK_SIDE = 16;
/**
 * An edge that is too hard or too soft stays within the range of its neighbours, so no pixel of it
 * is wrong. This is the share by which the two pictures' `sharpness` may differ.
 */
const SHARPNESS_LIMIT = 0.05;

export interface Difference {
  /** The pixels where either picture shows an object, so that the background dilutes nothing. */
  covered: number;
  /** Those that are off from the native pixel at the same place. */
  different: number;
  /** Those that are also outside the range that the native picture has within one pixel. */
  wrong: number;
  /** The largest mean difference in any block and channel. `different` pixels count as 0. */
  shift: number;
  /** The share by which the browser's picture is sharper. It is negative if it is softer. */
  sharper: number;
}

/** The pictures have the same size. `background` is red, green and blue. */
export function difference(browser: PNG, native: PNG, background: number[]): Difference {
  const found = { covered: 0, different: 0, wrong: 0 };
  const sums = new Map<string, number>();
  for (let y = 0; y < native.height; y++) {
    for (let x = 0; x < native.width; x++) {
      const [ours, theirs] = [pixel(browser, x, y), pixel(native, x, y)];
      if (distance(ours, background) <= 1 && distance(theirs, background) <= 1) continue;
      found.covered++;
      if (distance(ours, theirs) > TOLERANCE) {
        found.different++;
        if (distance(ours, nearestAround(native, x, y, ours)) > TOLERANCE) found.wrong++;
        continue;
      }
      for (const [channel, value] of ours.entries()) {
        const key = [Math.floor(x / BLOCK_SIDE), Math.floor(y / BLOCK_SIDE), channel].join();
        sums.set(key, (sums.get(key) ?? 0) + value - (theirs[channel] ?? 0));
      }
    }
  }
  const shift = Math.max(0, ...[...sums.values()].map(Math.abs)) / BLOCK_SIDE ** 2;
  return { ...found, shift, sharper: sharpness(browser) / sharpness(native) - 1 };
}

export function agrees({ covered, wrong, shift, sharper }: Difference): boolean {
  return wrong * ONE_IN <= covered && shift <= SHIFT_LIMIT && Math.abs(sharper) <= SHARPNESS_LIMIT;
}

export function describe({ covered, different, wrong, shift, sharper }: Difference): string {
  const share = (count: number) => `${((100 * count) / covered).toFixed(2)}%`;
  return `${covered} pixels, ${share(different)} different, ${share(wrong)} wrong, shift ${shift.toFixed(2)}, ${(100 * sharper).toFixed(1)}% sharper`;
}

/** The sum of the squared steps from each pixel to the one on its left and the one above it. */
function sharpness({ data, width }: PNG): number {
  let sum = 0;
  for (const [at, value] of data.entries()) {
    const left = at % (4 * width) < 4 ? value : data[at - 4];
    for (const other of [left, data[at - 4 * width]]) sum += (value - (other ?? value)) ** 2;
  }
  return sum;
}

function pixel({ data, width }: PNG, x: number, y: number): number[] {
  const start = 4 * (y * width + x);
  return [...data.subarray(start, start + 3)];
}

function distance(a: number[], b: number[]): number {
  return Math.max(...a.map((value, channel) => Math.abs(value - (b[channel] ?? 0))));
}

/**
 * `color`, clamped to the range that `picture` has within one pixel of a place. Two drivers put
 * edges and texels a fraction of a pixel apart, and the exercises allow for that in the same way.
 */
function nearestAround(picture: PNG, x: number, y: number, color: number[]): number[] {
  const near = (middle: number, size: number) =>
    [middle - 1, middle, middle + 1].filter((it) => it >= 0 && it < size);
  const around = near(y, picture.height).flatMap((row) =>
    near(x, picture.width).map((column) => pixel(picture, column, row)),
  );
  return color.map((value, channel) => {
    const values = around.map((it) => it[channel] ?? 0);
    return Math.min(Math.max(value, Math.min(...values)), Math.max(...values));
  });
}
