import { defined } from '../../core/defined.js';
import { BibwireError, refusal } from '../../core/error.js';
import { type Issue, isError } from '../../core/issues.js';
import type { Input } from '../../core/model/index.js';
import type { Data } from '../../core/model/types.js';
import { describeValue } from '../../core/wording.js';
import { contextObject } from '../codecs.js';
import type { ContextObject } from '../models/context-object.js';
import { SCHEMA_RULES } from '../rules/context-object.js';
import type { RequestDetails } from './details.js';
import { draftReferent } from './draft-referent.js';
import { draftRequester } from './draft-requester.js';
import { draftService } from './draft-service.js';
import { checkKeys } from './drafts.js';

const KEYS: readonly (keyof RequestDetails | 'preferredAffiliation')[] = [
  'wanted',
  'requester',
  'addresses',
  'services',
  'payment',
  'rights',
  'suppliers',
  'requestId',
  'requestedAt',
  'referrer',
  'resolver',
  'edition',
  // It only repeats what `requester` says, and is let pass so that a view can be built again.
  'preferredAffiliation',
];

/** A record that its schema forbids is read and relayed, but never originated. */
function escalate(issue: Issue): Issue {
  return SCHEMA_RULES.includes(issue.rule ?? '') ? { ...issue, severity: 'error' } : issue;
}

function assertRequest(draft: unknown): asserts draft is Input<ContextObject> {
  const issues = contextObject.check(draft, { profile: 'rtm' }).map(escalate);
  if (issues.some(isError)) throw new BibwireError(issues);
}

/** Makes a Request Transfer Message that fits the profile `rtm`, or throws a `BibwireError`. */
export function buildRequest(details: RequestDetails): ContextObject {
  checkKeys(details, KEYS);
  const { edition = '2007', referrer, resolver } = details;
  if (edition !== '2007' && edition !== '200908') {
    const message = `The edition is ${describeValue(edition)}; it must be "2007" or "200908".`;
    throw refusal('invalid-value', message, ['edition']);
  }
  const draft: unknown = defined<Data>({
    referent: draftReferent(details, edition),
    requester: draftRequester(details, edition),
    serviceType: [draftService(details, edition)],
    resolver: resolver === undefined ? [] : [{ identifier: [resolver] }],
    referrer: referrer === undefined ? undefined : { identifier: [referrer] },
  });
  assertRequest(draft);
  return contextObject.normalize(draft);
}
