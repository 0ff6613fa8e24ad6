import { readFile } from 'node:fs/promises';
import { nativeImage } from 'electron';
import { InputError } from '../../engine/errors';
import type { GrantedFile } from '../desktop/grants';

/** Sharp in print at the size that a report gives it, and under the size that the store takes. */
const LARGEST = { width: 800, height: 240 };

/** Drawn anew as a PNG, so a report carries nothing of the file but its pixels. */
export async function readLogo({ path, name }: GrantedFile): Promise<string> {
  const image = nativeImage.createFromBuffer(await readFile(path));
  if (image.isEmpty()) throw new InputError(`${name} is not a PNG or JPEG picture.`);
  const { width, height } = image.getSize();
  const scale = Math.min(LARGEST.width / width, LARGEST.height / height, 1);
  const size = { width: Math.ceil(scale * width), height: Math.ceil(scale * height) };
  return image.resize(size).toDataURL();
}
