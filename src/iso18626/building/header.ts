import { refusal } from '../../core/error.js';
import type { Path } from '../../core/issues.js';
import type { DeepPartial } from '../../core/model/index.js';
import type { RequestingAgencyAuthentication as Account, AgencyId } from '../types.js';
import { object, orShort, type Shape, text, unchecked } from './shape.js';

export const AGENCY: Shape = orShort(object({ agencyIdType: unchecked, agencyIdValue: text }));
export const AUTHENTICATION: Shape = object({ accountId: text, securityCode: text });

/** A library as a builder is given it, where a string is an ISIL. */
export function agencyOf(given: string | AgencyId | undefined, ...path: Path): AgencyId {
  const id =
    typeof given === 'string' ? { agencyIdType: { value: 'ISIL' }, agencyIdValue: given } : given;
  if (id?.agencyIdValue?.trim()) {
    return { agencyIdType: id.agencyIdType, agencyIdValue: id.agencyIdValue };
  }
  throw refusal('missing', 'This must name a library, as its ISIL does.', path);
}

/** A library as a received message names it, to be written again. */
export function agencyAsSent(id: DeepPartial<AgencyId> | undefined): AgencyId | undefined {
  if (!id?.agencyIdValue) return undefined;
  const { scheme, value = '' } = id.agencyIdType ?? {};
  return { agencyIdType: { scheme, value }, agencyIdValue: id.agencyIdValue };
}

export function accountOf(given: DeepPartial<Account> | undefined): Account | undefined {
  return given && { accountId: given.accountId, securityCode: given.securityCode };
}
