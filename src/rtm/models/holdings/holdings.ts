// ISO 20775. No schema was at hand: this follows other software's account of it, and real messages.
import {
  anyElements,
  choice,
  type Model,
  many,
  maybe,
  one,
  oneOrMore,
  optional,
  ownNamespace,
  sequence,
  type Value,
} from '../../../core/model/index.js';
import { closedCodes, text } from '../../../core/values/index.js';
import { availableFor, reservationPolicies } from '../../codes/holdings.js';
import { FORMATS, NAMESPACES } from '../../codes/registry.js';
import { HoldingSet, HoldingSimple } from './copies.js';
import { BARE_TEXT, BARE_VALUE, FeeInformation, HoldingsIdentifier, TextOrXml } from './parts.js';

const summaryPolicy = sequence({
  form: one('form', HoldingsIdentifier, BARE_VALUE),
  availability: oneOrMore(
    'availability',
    sequence({ availableFor: one('availableFor', availableFor) }, TextOrXml),
  ),
  reservationPolicy: optional('reservationPolicy', reservationPolicies),
  feeInformation: optional('feeInformation', FeeInformation),
});
/** The terms on which an institution supplies one form of the resource. */
export interface SummaryPolicy extends Value<typeof summaryPolicy> {}
const SummaryPolicy: Model<SummaryPolicy> = summaryPolicy;

const holding = sequence(
  {
    /** The institution's symbol. */
    institutionIdentifier: one('institutionIdentifier', HoldingsIdentifier, BARE_VALUE),
    physicalLocation: many('physicalLocation', text),
    physicalAddress: many('physicalAddress', TextOrXml, BARE_TEXT),
    electronicAddress: many('electronicAddress', TextOrXml, BARE_TEXT),
  },
  // The profile's text lets a holding be no more than the institution's symbol.
  maybe(
    choice(
      { holdingSimple: one('holdingSimple', HoldingSimple) },
      {
        holdingStructured: one(
          'holdingStructured',
          sequence({ set: oneOrMore('set', HoldingSet) }),
        ),
      },
    ),
  ),
  {
    summaryPolicy: many('summaryPolicy', SummaryPolicy),
    /** Its structure is not known here, so its children stay raw. An RTM does not use it. */
    summaryHistory: optional('summaryHistory', sequence({ elements: anyElements() })),
  },
);
/** What one institution has. */
export type Holding = Value<typeof holding>;
const Holding: Model<Holding> = holding;

export const holdingsNamespaces = closedCodes('holdings-namespace', [
  FORMATS.holdings,
  NAMESPACES.locHoldings,
  '',
]);

const inNamespace = {
  /** The one that was read, `''` for none. Default: the format's identifier. */
  namespace: ownNamespace(holdingsNamespaces),
};

const loneHolding = sequence(inNamespace, Holding);
/** One holding that stands as metadata without `holdings` around it. */
export type LoneHolding = Value<typeof loneHolding>;
export const LoneHolding: Model<LoneHolding> = loneHolding;

const resource = sequence({
  resourceIdentifier: many('resourceIdentifier', HoldingsIdentifier, BARE_VALUE),
});

const holdings = sequence(inNamespace, {
  /** One for each institution. */
  holding: oneOrMore('holding', Holding, { oftenUnwrapped: true, lenient: true }),
  /** What is held. An RTM leaves it out, since the referent says so. */
  resource: many('resource', resource, { lenient: true }),
});
/** Who has a resource, by ISO 20775. In an RTM these are the possible suppliers. */
export interface Holdings extends Value<typeof holdings> {}
export const Holdings: Model<Holdings> = holdings;
