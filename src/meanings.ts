import meanings from './meanings.json' with { type: 'json' };

/** A meaning, and the name of the table for what is inside. */
type Entry = readonly (string | undefined)[];

const tables: Readonly<Record<string, Readonly<Record<string, Entry | undefined>>>> = meanings;

/** What a message means, or the field that `keys` lead to, where its declaration says so. */
export function meaningOf(type: string, keys: readonly string[]): string | undefined {
  let entry: Entry = ['', type.split('.')[0]];
  for (const key of [type, ...keys]) entry = tables[entry[1] ?? '']?.[key] ?? [];
  return entry[0] || undefined;
}
