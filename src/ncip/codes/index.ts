import { circulationSchemes } from './circulation.js';
import { errorSchemes } from './errors.js';
import { itemSchemes } from './items.js';
import { userSchemes } from './users.js';

export type { AnySchemeValue } from './comparison.js';
export { sameScheme, sameSchemeValue } from './comparison.js';
export type { Scheme, SchemeValue } from './scheme.js';

/** The standard schemes, each under the name of its element in lower camel case. */
export type NcipSchemes = typeof circulationSchemes &
  typeof errorSchemes &
  typeof itemSchemes &
  typeof userSchemes;

/** The standard schemes of both versions, as in `ncipSchemes.requestType.pair('Hold')`. */
export const ncipSchemes: NcipSchemes = {
  ...circulationSchemes,
  ...errorSchemes,
  ...itemSchemes,
  ...userSchemes,
};
