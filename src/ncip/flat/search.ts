import type { Sent } from '../sent.js';

const WRAPPER = /^(?:User|Item)OptionalFields\//;

/** The first of the lists that has anything. Each is a less direct source than the one before. */
export function preferring<T>(...sources: readonly T[][]): T[] {
  return sources.find(({ length }) => length > 0) ?? [];
}

/** The elements at a path. An optional field may also stand without its wrapper, or in `Ext`. */
export function elementsAt(message: Sent, path: string): Sent[] {
  const bare = path.replace(WRAPPER, '');
  const places = bare === path ? [path] : [path, bare, `Ext/${bare}`, `Ext/${path}`];
  return preferring(...places.map((place) => message.all(place)));
}

/** Their texts that are not blank. */
export function textsAt(message: Sent, path: string): string[] {
  return elementsAt(message, path).flatMap(({ text }) => text ?? []);
}
