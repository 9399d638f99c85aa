import { defined } from '../../core/defined.js';
import type { WarningOptions } from '../../core/draft-keys.js';
import { BibwireError, refusal } from '../../core/error.js';
import { type Issue, isError, valueIssue } from '../../core/issues.js';
import { type Data, isData, isPresent } from '../../core/model/types.js';
import { describeValue } from '../../core/wording.js';
import { contextObject } from '../codecs.js';
import { SCHEMA_RULES } from '../rules/context-object.js';
import type { ContextObject, ContextObjectInput, EntityInput } from '../types.js';
import type { RequestDetails } from './details.js';
import { draftReferent } from './draft-referent.js';
import { draftRequester } from './draft-requester.js';
import { draftService } from './draft-service.js';
import { checkKeys } from './drafts.js';

const KEYS = {
  wanted: true,
  requester: true,
  addresses: true,
  services: true,
  payment: true,
  rights: true,
  suppliers: true,
  requestId: true,
  requestedAt: true,
  referrer: true,
  resolver: true,
  edition: true,
  // A view's own keys are let pass, so that it can be built again.
  preferredAffiliation: true,
  issues: true,
};
const CONTEXT_KEYS = {
  version: true,
  identifier: true,
  timestamp: true,
  administration: true,
  referent: true,
  referringEntity: true,
  requester: true,
  serviceType: true,
  resolver: true,
  referrer: true,
  $unknown: true,
};

/** A record that its schema forbids is read and relayed, but never originated. */
function escalate(issue: Issue): Issue {
  return SCHEMA_RULES.includes(issue.rule ?? '') ? { ...issue, severity: 'error' } : issue;
}

function assertRequest(
  draft: unknown,
  { onWarning }: WarningOptions,
): asserts draft is ContextObjectInput {
  const issues = contextObject.check(draft, { profile: 'rtm' }).map(escalate);
  const errors = issues.filter(isError);
  if (errors.length > 0) throw new BibwireError(errors);
  for (const issue of issues) onWarning?.(issue);
}

function isContext(wanted: RequestDetails['wanted']): wanted is ContextObjectInput {
  return isData(wanted) && 'referent' in wanted;
}

/** The profile describes a requester in one format alone, which is built from the details. */
function warnOfDescriptions(known: EntityInput | undefined, { onWarning }: WarningOptions): void {
  for (const key of ['metadataByVal', 'metadataByRef'] as const) {
    if (!isPresent(known?.[key])) continue;
    const message = "The requester's description was left out; give requester and addresses.";
    onWarning?.(valueIssue('dropped', message, ['wanted', 'requester', key], 'warning'));
  }
}

/** Makes a Request Transfer Message that fits the profile `rtm`, or throws a `BibwireError`. */
export function buildRequest(details: RequestDetails, options?: WarningOptions): ContextObject;
// Last, since it is the one that `list.map(buildRequest)` takes.
export function buildRequest(details: RequestDetails): ContextObject;
export function buildRequest(details: RequestDetails, options: WarningOptions = {}): ContextObject {
  checkKeys(details, KEYS, options);
  const { wanted, suppliers, edition = '2007', referrer, resolver } = details;
  if (edition !== '2007' && edition !== '200908') {
    const message = `The edition is ${describeValue(edition)}; it must be "2007" or "200908".`;
    throw refusal('invalid-value', message, ['edition']);
  }
  const drafting = { onWarning: options.onWarning, edition };
  const link = isContext(wanted) ? wanted : undefined;
  if (link) checkKeys(link, CONTEXT_KEYS, options, 'wanted');
  warnOfDescriptions(link?.requester, options);
  const draft: unknown = defined<Data>({
    referent: draftReferent(isContext(wanted) ? wanted.referent : wanted, suppliers, drafting),
    referringEntity: link?.referringEntity,
    requester: draftRequester(details, link?.requester, drafting),
    serviceType: [draftService(details, drafting)],
    resolver: resolver === undefined ? [] : [{ identifier: [resolver] }],
    referrer: referrer === undefined ? link?.referrer : { identifier: [referrer] },
  });
  assertRequest(draft, options);
  return contextObject.normalize(draft);
}
