import { count, ratio } from '../../engine/text/format';

/** In the decimal units that disks are sold in. */
export function size(bytes: number | null): string {
  if (bytes === null) return '';
  if (bytes >= 999.5e6) return `${ratio(bytes / 1e9, 1)} GB`;
  if (bytes >= 99.95e6) return `${count(Math.round(bytes / 1e6))} MB`;
  return bytes >= 999.5e3 ? `${ratio(bytes / 1e6, 1)} MB` : `${count(Math.round(bytes / 1e3))} kB`;
}
