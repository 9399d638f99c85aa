import { refusal } from '../../core/error.js';
import type { Path } from '../../core/issues.js';
import type { BuildOptions } from '../builders.js';

// What the flat views and their builders share.

/** `onWarning` receives what the profile only warns of. */
export type CiceroBuildOptions = Omit<BuildOptions, 'profile'>;

/** A part of a message that a view cannot do without. */
export function needed<T>(value: T | undefined, what: string, path: Path): T {
  if (value === undefined) throw refusal('missing', `There is no ${what}.`, path);
  return value;
}

/** The day of a date and time, as the sender saw it. */
export function dayOf(dateOrDateTime: string): string {
  return dateOrDateTime.slice(0, 10);
}
