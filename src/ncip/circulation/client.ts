import type { Decoded } from '../../core/codec/results.js';
import { refusal } from '../../core/error.js';
import { type Issue, valueIssue } from '../../core/issues.js';
import { type Data, isData } from '../../core/model/types.js';
import { quote } from '../../core/wording.js';
import { forCall } from '../../transport/http/client.js';
import type { CallOptions } from '../../transport/http/deadline.js';
import { parseAddress } from '../../transport/http/destination.js';
import { askNcip } from '../exchange/client.js';
import { responseIn } from '../exchange/responses.js';
import { checkComplete, checkFlat, warn } from '../flat/check.js';
import type { Given } from '../flat/fields.js';
import { conflictIssues, readFlat } from '../flat/read.js';
import { outcomeOf } from '../outcome.js';
import type { NcipProblem } from '../problems.js';
import type * as Requests from './requests.js';
import type * as Results from './results.js';
import type { CirculationFailure } from './results.js';
import { isMethod, type Method, SERVICES, type Service } from './services.js';
import { type CirculationClientOptions, type Settings, settingsOf } from './settings.js';
import { requestOf } from './write-request.js';

/**
 * One call for each thing that a library does. A refusal is a result with `ok: false`. When there is
 * no usable answer, a call throws a `TransportError`, which says whether the request may have arrived.
 */
export interface CirculationClient {
  /** Asks about a patron, or checks their `credentials`. */
  lookupUser(
    request: Requests.LookupUserRequest,
    options?: CallOptions,
  ): Promise<Results.LookupUserResult | CirculationFailure>;
  /** Asks about a copy. */
  lookupItem(
    request: Requests.LookupItemRequest,
    options?: CallOptions,
  ): Promise<Results.LookupItemResult | CirculationFailure>;
  /** Places a hold. */
  requestItem(
    request: Requests.RequestItemRequest,
    options?: CallOptions,
  ): Promise<Results.RequestItemResult | CirculationFailure>;
  /** Withdraws a hold. */
  cancelRequestItem(
    request: Requests.CancelRequestItemRequest,
    options?: CallOptions,
  ): Promise<Results.CancelRequestItemResult | CirculationFailure>;
  /** Has the library take in another's copy for one of its patrons. */
  acceptItem(
    request: Requests.AcceptItemRequest,
    options?: CallOptions,
  ): Promise<Results.AcceptItemResult | CirculationFailure>;
  /** Lends a copy. */
  checkOutItem(
    request: Requests.CheckOutItemRequest,
    options?: CallOptions,
  ): Promise<Results.CheckOutItemResult | CirculationFailure>;
  /** Records that a copy is back. */
  checkInItem(
    request: Requests.CheckInItemRequest,
    options?: CallOptions,
  ): Promise<Results.CheckInItemResult | CirculationFailure>;
  /** Extends a loan. */
  renewItem(
    request: Requests.RenewItemRequest,
    options?: CallOptions,
  ): Promise<Results.RenewItemResult | CirculationFailure>;
  /** Removes the record of a copy. Only version 2 has it. */
  deleteItem(
    request: Requests.DeleteItemRequest,
    options?: CallOptions,
  ): Promise<Results.DeleteItemResult | CirculationFailure>;
  /** Enters a charge or a payment in a patron's account. */
  createUserFiscalTransaction(
    request: Requests.CreateUserFiscalTransactionRequest,
    options?: CallOptions,
  ): Promise<Results.CreateUserFiscalTransactionResult | CirculationFailure>;
}

/** They shape a request, and cannot be read back from it. */
const UNWRITTEN: ReadonlySet<string> = new Set(['conflicts', 'agencyScheme']);

/** Reads the request back, so that no key of a call is left out in silence. */
function droppedFrom(call: Given, request: Data, type: string): Issue[] {
  const written: Data = { ...readFlat(request) };
  const entered = [written.credentials].flat().map((each) => isData(each) && each.data);
  const standIns = [
    written.userId,
    written.itemId,
    written.toAgency,
    written.patronBarcode,
    written.itemBarcode,
    ...entered,
  ];
  return Object.entries(call).flatMap(([key, value]) => {
    const isText = typeof value === 'string' && value.trim() !== '';
    const canStandIn = /^(?:userId|itemId|pickupLocation)$|Barcode$/.test(key);
    const isThere =
      key in written ||
      (key === 'monetaryValue' && 'amount' in written) ||
      (canStandIn && standIns.includes(value));
    if (
      isThere ||
      UNWRITTEN.has(key) ||
      !(isText || value instanceof Date || typeof value === 'number')
    )
      return [];
    const message = `This ${type} has no place for ${key}; it was left out.`;
    return valueIssue('dropped', message, [key], 'warning');
  });
}

const PENDING: NcipProblem = {
  kind: 'processing',
  type: { value: 'Pending' },
  detail: 'The renewal has not been decided yet.',
  path: ['pending'],
};

function resultOf({ type, value, issues }: Decoded): object {
  const message = { type, value };
  const { status, problems } = outcomeOf(isData(value) ? value : {});
  if (status === 'failed') return { ok: false, problems, issues, message };
  if (status === 'pending')
    return { ok: false, problems: [structuredClone(PENDING)], pending: true, issues, message };
  const flat = readFlat(value, issues);
  const ofEntries = problems.map(({ type, path }) =>
    valueIssue('conflict', `An entry has the problem ${quote(type.value)}.`, path, 'warning'),
  );
  return { ok: true, ...flat, issues: [...issues, ...conflictIssues(flat), ...ofEntries], message };
}

async function call(url: URL, settings: Settings, method: Method, given: unknown): Promise<object> {
  const { name, request: keys = {}, actsOn, alsoNeeds = [] }: Service = SERVICES[method];
  if (method === 'deleteItem' && settings.version === 1)
    throw refusal('unknown-message', 'NCIP 1 has no DeleteItem.');
  const flat = checkFlat(given, keys, settings);
  checkComplete(method, flat, [...alsoNeeds, ...actsOn]);
  const type = `ncip${settings.version}.${name}`;
  const request = requestOf(method, flat, settings);
  for (const issue of droppedFrom(flat, request, type)) warn(settings, issue);
  return askNcip(url, type, request, settings, (answer) =>
    resultOf(responseIn(answer, type, { takesKindred: true })),
  );
}

/** A client for one library system, in either version of NCIP. It never sends a request twice. */
export function createCirculationClient(
  address: string | URL,
  options: CirculationClientOptions,
): CirculationClient;
export function createCirculationClient(
  address: string | URL,
  options: CirculationClientOptions,
): object {
  const settings = settingsOf(options);
  const isBare = settings.transport === 'tcp' && !String(address).includes('://');
  const url = parseAddress(isBare ? `tcp://${address}` : address);
  const methods = Object.keys(SERVICES).filter(isMethod);
  return Object.fromEntries(
    methods.map((method) => [
      method,
      (request: unknown, each?: CallOptions) => call(url, forCall(settings, each), method, request),
    ]),
  );
}
