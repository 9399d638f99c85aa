import { defined } from '../../core/defined.js';
import type { WarningOptions } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import { valueIssue } from '../../core/issues.js';
import { type Data, isData } from '../../core/model/types.js';
import { listOf } from '../../core/wording.js';
import type { NcipServiceContext } from '../exchange/handlers.js';
import { answerBody } from '../flat/answers.js';
import { checkComplete, checkFlat, isSecret, only, unmet, warn, without } from '../flat/check.js';
import type { Field, Fields, Given } from '../flat/fields.js';
import { Parts, spellingOf } from '../flat/parts.js';
import { conflictIssues, readFlat } from '../flat/read.js';
import { canListLoans, unaskedBy } from '../flat/write-patron.js';
import { SentValue } from '../sent.js';
import { type CirculationFault, type CirculationRefusal, faultsFor } from './faults.js';
import { USUAL_AGENCY_SCHEME } from './partners.js';
import type { Service } from './services.js';

/** Who answers. It fills in what a request does not say. */
export interface CirculationAgency extends WarningOptions {
  /** The library's own code. */
  readonly agency: string;
  /** The URI of the list of agency codes, which version 1 demands. */
  readonly agencyScheme?: string;
}

/** One handler, for the requests of one type. */
export interface Served {
  readonly service: Service;
  readonly version: 1 | 2;
  readonly handle: (request: Given, context: object) => unknown;
}

type Context = NcipServiceContext<unknown, unknown>;

/** Stands for the agency of a version 1 request that names no sender. */
const UNNAMED = 'unknown';

/** What a service is done to, so that two values of one leave nothing that could safely be done. */
const DECISIVE: readonly Field[] = ['userId', 'itemId', 'requestId', 'monetaryValue', 'currency'];

/** Version 2 lets a request name several copies or titles, any of which will do. */
const ALTERNATIVES: readonly Field[] = ['itemId', 'itemBarcode', 'recordId', 'standardNumber'];

/** The services whose responses have a patron's id whether or not the request has. */
const MUST_NAME_PATRON: readonly string[] = [
  'RequestItem',
  'CancelRequestItem',
  'CheckOutItem',
  'CreateUserFiscalTransaction',
];

function elementOf(key: string, version: 1 | 2): string {
  if (!/^(?:user|item|request)Id$/.test(key)) return 'Amount';
  return `${version === 1 ? 'Unique' : ''}${key.charAt(0).toUpperCase()}${key.slice(1)}`;
}

/** Why a request is not handed to its handler. */
function faultsIn(
  asked: Fields,
  message: unknown,
  { service, version }: Served,
): CirculationFault[] {
  const conflicting = Object.keys(asked.conflicts ?? {});
  const offered =
    service.name === 'RequestItem' ? ALTERNATIVES.filter((key) => conflicting.includes(key)) : [];
  const clashes = DECISIVE.filter((key) => conflicting.includes(key) && !offered.includes(key));
  if (clashes.length) {
    return clashes.map((key) => {
      const element = elementOf(key, version);
      const detail = `The request has different values for ${element}.`;
      return { type: 'Unauthorized Combination Of Element Values For System', element, detail };
    });
  }
  const hasNumber =
    new SentValue(message).texts('FiscalTransactionInformation/Amount/MonetaryValue').length > 0;
  if (hasNumber && (asked.amount ?? asked.monetaryValue) === undefined) {
    const detail = "MonetaryValue must be a whole number of the currency's minor unit.";
    return [{ type: 'Invalid Amount', element: 'MonetaryValue', detail }];
  }
  return unmet(asked, service.actsOn)
    .filter((keys) => !keys.some((key) => offered.includes(key)))
    .map(([key = '']) => {
      const element = elementOf(key, version);
      return { type: 'Needed Data Missing', element, detail: `The request has no ${element}.` };
    });
}

/** The name that a patron logged in with. */
function loginOf({ credentials = [] }: Fields): string | undefined {
  const names = credentials.filter(
    ({ type }) => /id$|name$|barcode/i.test(type) && !isSecret(type),
  );
  return names[0]?.data;
}

/** Each id is the answer's, or else the request's. A new one is the answering library's. */
function withIds(answer: Given, asked: Fields, own: string | undefined): Given {
  const standIns = {
    user: answer.patronBarcode ?? asked.patronBarcode ?? loginOf(asked),
    item: answer.itemBarcode ?? asked.itemBarcode,
    request: undefined,
  };
  const flat = { ...answer };
  for (const kind of ['user', 'item', 'request'] as const) {
    const id = answer[`${kind}Id`] ?? asked[`${kind}Id`] ?? standIns[kind];
    const echo = id === asked[`${kind}Id`] ? asked : {};
    flat[`${kind}Id`] = id;
    flat[`${kind}IdType`] ??= echo[`${kind}IdType`];
    flat[`${kind}Agency`] ??= echo[`${kind}Agency`] ?? own;
  }
  return flat;
}

function checkEntries({ loans = [], requests = [] }: Given): void {
  for (const [at, loan] of loans.entries())
    checkComplete(
      'A loan',
      loan,
      [
        ['itemId', 'itemBarcode'],
        ['dueDate', 'noDueDate'],
      ],
      ['loans', at],
    );
  for (const [at, hold] of requests.entries())
    checkComplete(
      'A request',
      hold,
      [['requestId', 'itemId', 'itemBarcode'], 'transactionDate'],
      ['requests', at],
    );
}

/** One request on its way to its handler, and the answer on its way back. */
export class Serving {
  private readonly served: Served;
  private readonly message: unknown;
  private readonly context: Context;
  private readonly options: CirculationAgency;
  private readonly asked: Fields;
  /** The parts of the response's header. */
  private readonly parts: Parts;

  constructor(served: Served, message: unknown, context: Context, options: CirculationAgency) {
    const { version } = served;
    const asked = readFlat(message, context.issues);
    const usual = version === 1 ? USUAL_AGENCY_SCHEME : undefined;
    const header = {
      fromAgency: asked.toAgency ?? options.agency ?? UNNAMED,
      toAgency: asked.fromAgency ?? UNNAMED,
      agencyScheme: asked.agencyScheme ?? options.agencyScheme ?? usual,
    };
    this.served = served;
    this.message = message;
    this.context = context;
    this.options = options;
    this.asked = asked;
    this.parts = new Parts(header, spellingOf(message, version));
  }

  async respond(): Promise<Data> {
    const faults = faultsIn(this.asked, this.message, this.served);
    const result = faults.length ? { ok: false, problems: faults } : await this.handled();
    const hasFailed =
      isData(result) && (result.ok === false || !!(result.problems ?? result.faults));
    const response = hasFailed
      ? this.failure(result.problems ?? result.faults)
      : this.success(result);
    if (!this.parts.isVersion1) return response;
    // Version 1 demands a header even when the request had none, or half of one.
    const usual = isData(response.responseHeader) ? response.responseHeader : {};
    return { ...response, responseHeader: { ...usual, ...this.parts.agencies() } };
  }

  private async handled(): Promise<unknown> {
    const { service, version, handle } = this.served;
    const { asked, context } = this;
    let refused: CirculationRefusal | undefined;
    const fail = (given: CirculationFault | string, detail?: string): CirculationRefusal => {
      const faults = [given]
        .flat()
        .map((each) => (typeof each === 'string' ? { type: each } : each));
      refused = { ok: false, problems: faults.map((fault) => defined({ detail, ...fault })) };
      return refused;
    };
    const isNamedByBarcode = service.request && service.name !== 'LookupItem' && !asked.itemId;
    const request = defined({
      ...asked,
      ...(isNamedByBarcode && service.name !== 'AcceptItem' && { itemId: asked.itemBarcode }),
    });
    const result = await handle(
      service.request ? only(request, Object.keys(service.request)) : request,
      {
        ...context,
        issues: [...context.issues, ...conflictIssues(asked)],
        version,
        message: { type: `ncip${version}.${context.service}`, value: this.message },
        fail,
      },
    );
    // A `fail` whose `return` was forgotten must not become a success.
    return result ?? refused;
  }

  private failure(given: unknown): Data {
    const faults = faultsFor(given, this.served.service.name, this.parts, this.options);
    const response = this.context.fail(faults);
    return isData(response) ? response : {};
  }

  private success(result: unknown): Data {
    const { name, answerNeeds = [] } = this.served.service;
    const { asked, parts } = this;
    const own = parts.flat.fromAgency;
    const answer = this.answerIn(result);
    const flat = withIds(answer, asked, parts.isVersion1 ? own : undefined);
    const isForTitle = asked.itemId === undefined && !asked.conflicts?.itemId;
    flat.requestType ??= asked.requestType ?? 'Hold';
    flat.requestScope ??= asked.requestScope ?? (isForTitle ? 'Bibliographic Item' : 'Item');
    const isLoan = name === 'CheckOutItem' && !flat.noDueDate;
    if (isLoan) flat.dueDate ??= asked.dueDate;
    checkComplete(
      `The answer to ${name}`,
      flat,
      isLoan ? [...answerNeeds, 'dueDate'] : answerNeeds,
    );
    // The service is done, so a patron whom nobody has named must not turn it into a failure.
    if (MUST_NAME_PATRON.includes(name)) flat.userId ??= '';
    const sent = parts.of(name === 'LookupUser' ? without(flat, unaskedBy(asked)) : flat);
    checkEntries(sent.flat);
    if (!canListLoans(sent)) {
      const message = 'NCIP 1 lists a loan only with its amount; the loans were only counted.';
      warn(this.options, valueIssue('dropped', message, ['loans'], 'warning'));
    }
    return answerBody(this.context.service, sent, own);
  }

  /** The keys of what a handler returned. */
  private answerIn(result: unknown): Given {
    const { name, answer: keys } = this.served.service;
    if (result === undefined && !name.startsWith('Lookup')) return {};
    if (!isData(result)) {
      const known = listOf(
        [...(name.startsWith('Item') ? ['nothing'] : ['an object']), 'what fail gives'],
        'or',
      );
      throw refusal('invalid-value', `The handler of ${name} must return ${known}.`);
    }
    const hasNoEnd =
      name === 'CheckOutItem' && (result.dueDate === null || result.noDueDate === true);
    const own = hasNoEnd ? { ...result, dueDate: undefined, noDueDate: undefined } : result;
    // A client's result that is passed on has more than an answer can.
    const given =
      own.ok === true && 'message' in own && 'issues' in own ? only(own, Object.keys(keys)) : own;
    return { ...checkFlat(given, keys, this.options), ...(hasNoEnd && { noDueDate: true }) };
  }
}
