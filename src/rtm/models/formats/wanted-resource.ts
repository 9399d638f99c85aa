import { many, one, optional, sequence } from '../../../core/model/index.js';
import { identifier, text } from '../../../core/values/index.js';
import { printStatuses } from '../../codes/requests.js';
import { untyped } from './untyped.js';

/** What bears on how else the resource could be supplied. */
export const ResourceSupplyFactors = sequence({
  /** Whether it can still be bought, as far as is known. */
  inPrint: optional('inPrint', printStatuses),
  /** Whether it is in copyright, and perhaps whose. */
  copyright: optional('copyright', text),
  /** How hard a copy is to find. */
  rareness: optional('rareness', text),
});

const wantedResource = sequence({
  /** Where the resource was found. */
  verificationSource: optional('verificationSource', text),
  resourceSupplyFactors: optional('resourceSupplyFactors', ResourceSupplyFactors),
});

/** What a supplier should know beyond the citation: the format `rtm_rft`. */
export const WantedResource = untyped(wantedResource);

const type = {
  /** What kind of thing `value` is. */
  type: one('type', identifier),
};

/** What a supplier should know beyond the citation: the format `rtm_rft-200908`. */
export const WantedResource200908 = sequence(wantedResource, {
  /** Identifiers that have no other place. */
  additionalIdentifier: many(
    'additionalIdentifier',
    sequence(type, { value: one('value', identifier) }),
  ),
  /** Facts about the resource that have no other place. */
  additionalDescription: many(
    'additionalDescription',
    sequence(type, { value: one('value', text) }),
  ),
});
