import type { Path } from '../core/issues.js';

/** The elements along a path into a value. Each key is its element's name with a small initial. */
export function elementPath(path: Path): string {
  return path
    .filter((key) => typeof key === 'string')
    .filter((key) => key !== 'version' && key !== '$unknown')
    .map((key) => key.charAt(0).toUpperCase() + key.slice(1))
    .join('/');
}
