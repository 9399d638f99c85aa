import { checkDraftKeys, type KeysOf, type WarningOptions } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import { formatPath, type Issue, type Path, valueIssue } from '../../core/issues.js';
import { isData, isPresent } from '../../core/model/types.js';
import type { Money } from '../../core/values/money.js';
import { describeValue, printable } from '../../core/wording.js';
import type { AgencyId, Costs, SchemeValuePair } from '../models/common.js';
import type { RequestingAgencyAuthentication } from '../models/headers.js';
import type { AgencyDetails, IllCode } from './details.js';

function logWarning({ message, path }: Issue): void {
  console.warn(`bibwire: ${printable(formatPath(path))}: ${message}`);
}

/** A place in what a builder was given. It checks the keys there, and makes the common parts. */
export class Draft {
  readonly onWarning: (issue: Issue) => void;
  private readonly path: Path;

  constructor({ onWarning = logWarning }: WarningOptions, path: Path = []) {
    this.onWarning = onWarning;
    this.path = path;
  }

  at(...steps: Path): Draft {
    return new Draft(this, [...this.path, ...steps]);
  }

  /** `unplaced` are keys of the view of an OpenURL request that ISO 18626 has no element for. */
  check<T extends object>(given: T, known: NoInfer<KeysOf<T>>, unplaced: string[] = []): void {
    if (!isData(given)) {
      throw refusal(
        'invalid-value',
        `An object is needed, not ${describeValue(given)}.`,
        this.path,
      );
    }
    const others = Object.fromEntries(unplaced.map((key) => [key, true]));
    checkDraftKeys<object>(given, { ...known, ...others }, this, this.path);
    for (const key of unplaced) if (isPresent(given[key])) this.at(key).drop();
  }

  drop(what = 'this'): void {
    const message = `ISO 18626 has no place for ${what}, so it was left out.`;
    this.onWarning(valueIssue('dropped', message, this.path, 'warning'));
  }

  code(key: string | number, code: IllCode | undefined): SchemeValuePair | undefined {
    if (typeof code !== 'object') return code === undefined ? undefined : { value: code };
    this.at(key).check(code, { value: true, pointer: true, text: true });
    return { scheme: code.pointer, value: code.value };
  }

  costs(key: string, money: Money | undefined): Costs | undefined {
    if (money === undefined) return undefined;
    this.at(key).check(money, { amount: true, currency: true });
    return { currencyCode: { value: money.currency }, monetaryValue: money.amount };
  }

  authentication(
    given: RequestingAgencyAuthentication | undefined,
  ): RequestingAgencyAuthentication | undefined {
    if (given === undefined) return undefined;
    this.at('authentication').check(given, { accountId: true, securityCode: true, $unknown: true });
    return { accountId: given.accountId, securityCode: given.securityCode };
  }

  agency(key: string, agency: AgencyDetails | undefined): AgencyId {
    const id =
      typeof agency === 'string'
        ? { agencyIdType: { value: 'ISIL' }, agencyIdValue: agency }
        : agency;
    if (id) this.at(key).check(id, { agencyIdType: true, agencyIdValue: true, $unknown: true });
    if (id?.agencyIdValue) return id;
    const message = `${key} must name a library, as its ISIL does.`;
    throw refusal('missing', message, [...this.path, key]);
  }
}

/** The part, unless nothing is in it. */
export function unlessEmpty<T extends object>(part: T): T | undefined {
  return Object.values(part).some(isPresent) ? part : undefined;
}
