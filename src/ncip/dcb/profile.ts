import {
  messageRule,
  type Profile,
  type Report,
  type Rule,
  type RuleInfo,
} from '../../core/codec/index.js';
import { isData } from '../../core/model/types.js';
import { listOf, quote } from '../../core/wording.js';
import { sameValue } from '../codes/comparison.js';
import { isBlank } from '../flat/check.js';
import { failuresOf } from '../problems.js';
import {
  isOftenOmitted,
  OMISSIONS,
  REQUEST_SCOPE,
  REQUEST_TYPE,
  REQUESTED_ACTION,
} from './departures.js';
import { type DcbElementName, placesIn } from './elements.js';
import { find, follow } from './paths.js';
import { requirementsOf } from './requirements.js';
import { serviceOf, USER_ELEMENT_TYPES } from './services.js';

/** The name of the profile, for the `profile` option. */
export const DCB_PROFILE = 'inn-reach-dcb';

type Check = (message: string, value: unknown, report: Report) => void;

function named(message: string, name: DcbElementName): string {
  return `${name} (${message}/${placesIn(message)[name].path})`;
}

const checkRequired: Check = (message, value, report) => {
  const places = placesIn(message);
  for (const name of requirementsOf(message).required) {
    const found = find(value, places[name]);
    if (!found || !isBlank(found.value)) continue;
    if (found.value === undefined && isOftenOmitted(message, name)) continue;
    const state = found.value === undefined ? 'missing' : 'empty';
    report({
      message: `The profile requires ${named(message, name)}, which is ${state}.`,
      path: found.path,
    });
  }
};

const checkOmissions: Check = (message, value, report) => {
  for (const { elements, reason } of OMISSIONS.filter((known) => known.message === message)) {
    const found = find(value, placesIn(message)[elements[0]]);
    if (!found || found.value !== undefined) continue;
    const text = `The profile requires ${named(message, elements[0])}, which is missing. ${reason}`;
    report({ message: text, path: found.path });
  }
};

/** Reports the values that are not the profile's: either those a broker is known to send, or the rest. */
function checkValues(wanted: 'known' | 'unknown'): Check {
  return (message, value, report) => {
    const { required } = requirementsOf(message);
    for (const { name, value: fixed, seen } of [REQUESTED_ACTION, REQUEST_TYPE, REQUEST_SCOPE]) {
      const { value: found, path } = find(value, placesIn(message)[name]) ?? {};
      if (!required.includes(name) || typeof found !== 'string') continue;
      if (isBlank(found) || sameValue(found, fixed)) continue;
      const isKnown = seen !== undefined && sameValue(found, seen);
      if (isKnown !== (wanted === 'known')) continue;
      const text = `${named(message, name)} is ${quote(found)}; the profile always has "${fixed}".`;
      report({ message: isKnown ? `${text} The broker is known to send it.` : text, path, found });
    }
  };
}

const checkAskedFor: Check = (_message, value, report) => {
  const pairs: unknown = isData(value) && value.userElementType;
  if (!Array.isArray(pairs) || pairs.length === 0) return;
  const asked = pairs.map((pair) => String(follow(pair, 'Value').value));
  const lacking = USER_ELEMENT_TYPES.filter((type) => !asked.some((sent) => sameValue(sent, type)));
  if (lacking.length === 0) return;
  const message = `The profile's LookupUser also asks for ${listOf(lacking, 'and')} (LookupUser/UserElementType).`;
  report({ message, path: ['userElementType'] });
};

const checkReturned: Check = (message, value, report) => {
  for (const name of requirementsOf(message).optional ?? []) {
    const found = find(value, placesIn(message)[name]);
    // A user in good standing has no blocks.
    if (name === 'Block or Trap' || !isBlank(found?.value)) continue;
    report({
      message: `The profile asks for ${named(message, name)}, which is missing.`,
      path: found?.path,
    });
  }
};

function info(name: string, severity: RuleInfo['severity']): RuleInfo {
  return { id: `${DCB_PROFILE}/${name}`, section: '7.5.2', severity };
}

function rulesFor(message: string): Rule[] {
  const rule = (about: RuleInfo, ...checks: Check[]): Rule =>
    messageRule(about, (value, report) => {
      // A failure has nothing but its header and its problem.
      if (failuresOf(value).length) return;
      for (const check of checks) check(message, value, report);
    });
  const details = info('user-details', 'warning');
  return [
    rule(info('required-element', 'error'), checkRequired),
    rule(info('fixed-value', 'error'), checkValues('unknown')),
    rule(info('known-departure', 'warning'), checkOmissions, checkValues('known')),
    ...(message === 'LookupUser' ? [rule(details, checkAskedFor)] : []),
    ...(message === 'LookupUserResponse' ? [rule(details, checkReturned)] : []),
  ];
}

/** The profile of an NCIP 1 message, if it is one of the 14 services or their responses. */
export function dcbProfilesOf(message: string): Profile[] {
  return serviceOf(message) ? [{ name: DCB_PROFILE, rules: rulesFor(message) }] : [];
}
