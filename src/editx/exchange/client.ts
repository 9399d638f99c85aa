import type { Family, Mode, ReadAs, WholeMode } from '../../core/codec/index.js';
import { type Issue, valueIssue } from '../../core/issues.js';
import type { DeepPartial, Input, RawXml } from '../../core/model/index.js';
import { quote } from '../../core/wording.js';
import type { XmlName } from '../../core/xml/events.js';
import { checkFragment } from '../../core/xml/fragment.js';
import type { Answer } from '../../transport/http/answer.js';
import { forCall } from '../../transport/http/client.js';
import type { CallOptions } from '../../transport/http/deadline.js';
import { parseAddress } from '../../transport/http/destination.js';
import { covering, type ModeKind } from '../../transport/options.js';
import {
  envelopeOf,
  insideEnvelope,
  postSoap,
  type SoapClientOptions,
  type SoapOperation,
} from '../../transport/soap/client.js';
import type { CiceroProfile } from '../cicero/recognition.js';
import { editx } from '../codecs.js';
import { PRICE_QUERY_NAMESPACE } from '../models/price-query.js';
import type {
  LibraryOrder,
  LibraryShipNotice,
  MaterialPrice,
  PriceQuery,
  PriceQueryInput,
  PriceQueryMaterialInput,
  PriceQueryResponse,
} from '../types.js';
import { type CiceroOperation, type CiceroSettings, OPERATIONS, settingsOf } from './operations.js';

/** `M` is the mode in which prices are read. */
export interface CiceroClientOptions<M extends Mode = WholeMode>
  extends SoapClientOptions<M, CiceroProfile> {
  readonly operations?: CiceroSettings;
}

/** An answer that is no fault. Only that to a price query has a known form, so it is left as XML. */
export interface CiceroAnswer {
  readonly status: number;
  /** The element in the SOAP body, for `fragmentToObject`. Absent when there is none. */
  readonly xml?: RawXml;
}

/** The answer to a price query. A supplier who answers in a format of its own gives only `xml`. */
export interface CiceroPriceAnswer<M extends Mode = WholeMode> extends CiceroAnswer {
  readonly type?: 'editx.PriceQueryResponse';
  /** The prices. */
  readonly value?: ReadAs<PriceQueryResponse, M>;
  /** The warnings from reading them, and one for each title that the supplier passed over. */
  readonly issues?: readonly Issue[];
}

/** Sends one message, once. */
export type CiceroCall<Message, Result = CiceroAnswer> = (
  message: Input<Message>,
  options?: CallOptions,
) => Promise<Result>;

/** Each service has its own address, so a client is usually made for one of these. */
export interface CiceroClient<M extends Mode = WholeMode> {
  /** From a library to its supplier. */
  readonly processLibraryOrder: CiceroCall<LibraryOrder>;
  /** From a supplier to Cicero. */
  readonly processLibraryOrderProposal: CiceroCall<LibraryOrder>;
  /** From a supplier to Cicero. */
  readonly processLibraryShipNotice: CiceroCall<LibraryShipNotice>;
  /** From a library to its supplier. */
  readonly priceQuery: CiceroCall<PriceQuery, CiceroPriceAnswer<M>>;
}

const anyEditx: Family = editx;
/** How SOAP over HTTP acknowledges a one-way operation. */
const ACCEPTED: readonly number[] = [202, 204];

/** Without settings, only the response to one of the other operations is known to be wrong. */
function isWrongResponse(
  found: string,
  operation: CiceroOperation,
  { wrapper, responseWrapper }: SoapOperation,
): boolean {
  if (responseWrapper) return found !== responseWrapper;
  const answers = (name: string): boolean =>
    found.toLowerCase() === `${name}response`.toLowerCase();
  const isOwn = answers(OPERATIONS[operation].name) || answers(wrapper || '');
  return !isOwn && Object.values(OPERATIONS).some(({ name }) => answers(name));
}

function keyOf({ matIdType, matId = '' }: { matIdType?: string; matId?: string } = {}): string {
  return `${matIdType} ${matId.replace(/[\s-]/g, '')}`;
}

/** A warning for each title that was asked for and that the supplier passed over. */
function unanswered(
  asked: readonly PriceQueryMaterialInput[],
  prices: readonly DeepPartial<MaterialPrice>[],
): Issue[] {
  const answered = new Set(prices.map(({ material }) => keyOf(material)));
  return asked
    .filter((material) => !answered.has(keyOf(material)))
    .map(({ matId: found }) => {
      const message = `The answer says nothing of ${quote(found)}, which was asked for.`;
      const issue = valueIssue('rule', message, ['materialPrice'], 'warning');
      return { ...issue, found, rule: 'editx/unanswered-material' };
    });
}

/** The prices in an answer. One in a supplier's own format has none, and is left as XML. */
function readPrices(
  answer: Answer<Mode>,
  root: XmlName,
  asked: readonly PriceQueryMaterialInput[],
): Omit<CiceroPriceAnswer<'lenient'>, keyof CiceroAnswer> {
  const result = answer.decode(editx);
  if (result.type === 'editx.PriceQueryResponse') {
    const prices = (result.ok ? result.value : result.partial)?.materialPrice;
    if (prices?.length) {
      if (!result.ok) throw answer.unusable(result);
      const issues = [...result.issues, ...unanswered(asked, prices)];
      answer.log.issues = issues;
      return { type: result.type, value: result.value, issues };
    }
  }
  answer.log.refuse('The answer has no prices.');
  if (root.namespace !== PRICE_QUERY_NAMESPACE) return {};
  throw answer.error('invalid-response', 'with no prices', result);
}

/** What an operation was answered with, or the error for an answer that is of no use. */
export function readAnswer(
  answer: Answer<Mode>,
  operation: CiceroOperation,
  settings: SoapOperation,
  query?: PriceQueryInput,
): CiceroPriceAnswer<'lenient'> {
  const { status, body } = answer.reply;
  const isQuestion = operation === 'priceQuery';
  if (body.length === 0 && ACCEPTED.includes(status) && !isQuestion) return { status };
  const [xml] = envelopeOf(answer).body;
  if (!answer.isSuccess) throw answer.error('http-status', 'with an envelope that has no fault');
  if (xml === undefined) {
    if (isQuestion) throw answer.error('empty-body', 'with an empty SOAP body');
    return { status };
  }
  const { root } = checkFragment(xml);
  const { name } = root;
  if (isWrongResponse(name, operation, settings)) {
    const what = `with ${answer.redactor.excerpt(name)}, which is no response to ${OPERATIONS[operation].name}`;
    throw answer.error('wrong-response', what);
  }
  return { status, xml, ...(isQuestion && readPrices(answer, root, query?.material ?? [])) };
}

/** A client for one of the web services of Cicero or of a supplier. It never sends twice. */
export function createCiceroClient<M extends Mode = WholeMode>(
  address: string | URL,
  options?: CiceroClientOptions<M>,
): CiceroClient<ModeKind<M>>;
export function createCiceroClient(
  address: string | URL,
  options: CiceroClientOptions<Mode> = {},
): CiceroClient<'lenient'> {
  const url = parseAddress(address);
  async function send(
    operation: CiceroOperation,
    message: unknown,
    call: CallOptions | undefined,
    query?: PriceQueryInput,
  ): Promise<CiceroPriceAnswer<'lenient'>> {
    const settings = settingsOf(operation, options.operations);
    const type: string = OPERATIONS[operation].type;
    const writing = insideEnvelope(covering(options.encodeOptions, anyEditx, type));
    const body = anyEditx.encode(type, message, writing);
    return postSoap(url, { type, body }, settings, forCall(options, call), (answer) =>
      readAnswer(answer, operation, settings, query),
    );
  }
  return {
    processLibraryOrder: (order, call) => send('processLibraryOrder', order, call),
    processLibraryOrderProposal: (order, call) => send('processLibraryOrderProposal', order, call),
    processLibraryShipNotice: (notice, call) => send('processLibraryShipNotice', notice, call),
    priceQuery: (query, call) => send('priceQuery', query, call, query),
  };
}
