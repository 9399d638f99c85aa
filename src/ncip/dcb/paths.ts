import type { Path } from '../../core/issues.js';
import { isData } from '../../core/model/types.js';
import type { Place } from './elements.js';

/** What is at a path of elements. Where nothing is, `path` ends at the first element absent. */
export interface Found {
  readonly path: Path;
  readonly value: unknown;
}

function holds(item: unknown, path: string, pattern: RegExp): boolean {
  const { value } = follow(item, path);
  return typeof value === 'string' && pattern.test(value);
}

/** Which of a repeated element the profile means. A telephone number is never the e-mail address. */
function indexIn(name: string, items: readonly unknown[]): number {
  const first = (path: string, pattern: RegExp): number =>
    items.findIndex((item) => holds(item, path, pattern));
  switch (name) {
    case 'UserAddressInformation':
      return first('ElectronicAddress/ElectronicAddressData', /@/);
    case 'VisibleUserId':
      return Math.max(0, first('VisibleUserIdentifierType/Value', /^barcode$/i));
    case 'AuthenticationInput':
      return Math.max(0, first('AuthenticationInputData', /\S/));
    default:
      return 0;
  }
}

export function follow(start: unknown, elements: string): Found {
  const path: (string | number)[] = [];
  let value = start;
  for (const name of elements.split('/')) {
    const key = name.charAt(0).toLowerCase() + name.slice(1);
    path.push(key);
    value = isData(value) ? value[key] : undefined;
    if (Array.isArray(value)) {
      const index = indexIn(name, value);
      value = value[index];
      if (value !== undefined) path.push(index);
    }
    if (value === undefined) break;
  }
  return { path, value };
}

/** What a message has in a place; undefined for a place that NCIP lacks. */
export function find(message: unknown, { path, otherPath }: Place): Found | undefined {
  if (path === undefined) return undefined;
  const found = follow(message, path);
  const other = otherPath === undefined ? undefined : follow(message, otherPath);
  return found.value === undefined && other?.value !== undefined ? other : found;
}
