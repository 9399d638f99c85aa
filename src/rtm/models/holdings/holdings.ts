// ISO 20775. No schema was at hand: this follows other software's account of it, and real messages.
import {
  anyElements,
  choice,
  many,
  maybe,
  one,
  oneOrMore,
  optional,
  ownNamespace,
  sequence,
} from '../../../core/model/index.js';
import { closedCodes, text } from '../../../core/values/index.js';
import { availableFor, reservationPolicies } from '../../codes/holdings.js';
import { FORMATS, NAMESPACES } from '../../codes/registry.js';
import { HoldingSet, HoldingSimple } from './copies.js';
import { BARE_TEXT, BARE_VALUE, FeeInformation, HoldingsIdentifier, TextOrXml } from './parts.js';

/** The terms on which an institution supplies one form of the resource. */
export const SummaryPolicy = sequence({
  form: one('form', HoldingsIdentifier, BARE_VALUE),
  availability: oneOrMore(
    'availability',
    sequence({ availableFor: one('availableFor', availableFor) }, TextOrXml),
  ),
  reservationPolicy: optional('reservationPolicy', reservationPolicies),
  feeInformation: optional('feeInformation', FeeInformation),
});

/** What one institution has. */
export const Holding = sequence(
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

export const holdingsNamespaces = closedCodes('holdings-namespace', [
  FORMATS.holdings,
  NAMESPACES.locHoldings,
  '',
]);

const inNamespace = {
  /** The one that was read, `''` for none. Default: the format's identifier. */
  namespace: ownNamespace(holdingsNamespaces),
};

/** One holding that stands as metadata without `holdings` around it. */
export const LoneHolding = sequence(inNamespace, Holding);

const resource = sequence({
  resourceIdentifier: many('resourceIdentifier', HoldingsIdentifier, BARE_VALUE),
});

/** Who has a resource, by ISO 20775. In an RTM these are the possible suppliers. */
export const Holdings = sequence(inNamespace, {
  /** One for each institution. */
  holding: oneOrMore('holding', Holding, { oftenUnwrapped: true, lenient: true }),
  /** What is held. An RTM leaves it out, since the referent says so. */
  resource: many('resource', resource, { lenient: true }),
});
