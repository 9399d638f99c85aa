import {
  type Model,
  many,
  one,
  optional,
  sequence,
  type Value,
} from '../../../core/model/index.js';
import { identifier, text } from '../../../core/values/index.js';
import { printStatuses } from '../../codes/requests.js';
import { untyped } from './untyped.js';

const supplyFactors = sequence({
  /** Whether it can still be bought, as far as is known. */
  inPrint: optional('inPrint', printStatuses),
  /** Whether it is in copyright, and perhaps whose. */
  copyright: optional('copyright', text),
  /** How hard a copy is to find. */
  rareness: optional('rareness', text),
});
/** What bears on how else the resource could be supplied. */
export interface ResourceSupplyFactors extends Value<typeof supplyFactors> {}
const ResourceSupplyFactors: Model<ResourceSupplyFactors> = supplyFactors;

const wantedResource = sequence({
  /** Where the resource was found. */
  verificationSource: optional('verificationSource', text),
  resourceSupplyFactors: optional('resourceSupplyFactors', ResourceSupplyFactors),
});
/** What a supplier should know beyond the citation: the format `rtm_rft`. */
export interface WantedResource extends Value<typeof wantedResource> {}
export const WantedResource: Model<WantedResource> = untyped(wantedResource);

const type = {
  /** What kind of thing `value` is. */
  type: one('type', identifier),
};

const wantedResource200908 = sequence(wantedResource, {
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
/** What a supplier should know beyond the citation: the format `rtm_rft-200908`. */
export interface WantedResource200908 extends Value<typeof wantedResource200908> {}
export const WantedResource200908: Model<WantedResource200908> = wantedResource200908;
