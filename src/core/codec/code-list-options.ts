import type { Scalar } from '../model/scalar.js';
import type { CommonOptions } from './options.js';

const same = (scalar: Scalar): Scalar => scalar;

/** Gives the caller's extended list for a code list, and any other type unchanged. */
export function scalarChooser({ codeLists }: CommonOptions<unknown>): (scalar: Scalar) => Scalar {
  if (!codeLists?.length) return same;
  const byName = new Map(codeLists.map((list) => [list.name, list]));
  return (scalar) => byName.get(scalar.name) ?? scalar;
}
