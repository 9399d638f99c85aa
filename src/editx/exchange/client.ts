import type { Family } from '../../core/codec/index.js';
import type { Input, RawXml } from '../../core/model/index.js';
import { checkFragment } from '../../core/xml/fragment.js';
import type { Answer } from '../../transport/http/answer.js';
import { forCall } from '../../transport/http/client.js';
import type { CallOptions } from '../../transport/http/deadline.js';
import { parseAddress } from '../../transport/http/destination.js';
import {
  envelopeOf,
  insideEnvelope,
  postSoap,
  type SoapClientOptions,
  type SoapOperation,
} from '../../transport/soap/client.js';
import { editx } from '../codecs.js';
import type { LibraryOrder } from '../models/order.js';
import type { PriceQuery } from '../models/price-query.js';
import type { LibraryShipNotice } from '../models/ship-notice.js';
import { type CiceroOperation, type CiceroSettings, OPERATIONS, settingsOf } from './operations.js';

export interface CiceroClientOptions extends SoapClientOptions {
  readonly operations?: CiceroSettings;
}

/** An answer that is no fault. No response is specified in public, so it is left as XML. */
export interface CiceroAnswer {
  readonly status: number;
  /** The element in the SOAP body, for `fragmentToObject`. Absent when there is none. */
  readonly xml?: RawXml;
}

type Call<Message> = (message: Input<Message>, options?: CallOptions) => Promise<CiceroAnswer>;

/** Each service has its own address, so a client is usually made for one of these. */
export interface CiceroClient {
  /** From a library to its supplier. */
  readonly processLibraryOrder: Call<LibraryOrder>;
  /** From a supplier to Cicero. */
  readonly processLibraryOrderProposal: Call<LibraryOrder>;
  /** From a supplier to Cicero. */
  readonly processLibraryShipNotice: Call<LibraryShipNotice>;
  /** From a library to its supplier. */
  readonly priceQuery: Call<PriceQuery>;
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

/** What an operation was answered with, or the error for an answer that is of no use. */
export function readAnswer(
  answer: Answer,
  operation: CiceroOperation,
  settings: SoapOperation,
): CiceroAnswer {
  const { status, body } = answer.reply;
  const isQuestion = operation === 'priceQuery';
  if (body.length === 0 && ACCEPTED.includes(status) && !isQuestion) return { status };
  const [xml] = envelopeOf(answer).body;
  if (!answer.isSuccess) throw answer.error('http-status', 'with an envelope that has no fault');
  if (xml === undefined) {
    if (isQuestion) throw answer.error('empty-body', 'with an empty SOAP body');
    return { status };
  }
  const { name } = checkFragment(xml).root;
  if (isWrongResponse(name, operation, settings)) {
    const what = `with ${answer.redactor.excerpt(name)}, which is no response to ${OPERATIONS[operation].name}`;
    throw answer.error('wrong-response', what);
  }
  return { status, xml };
}

/** A client for one of the web services of Cicero or of a supplier. It never sends twice. */
export function createCiceroClient(
  address: string | URL,
  options: CiceroClientOptions = {},
): CiceroClient {
  const url = parseAddress(address);
  const caller =
    (operation: CiceroOperation) =>
    async (message: unknown, call?: CallOptions): Promise<CiceroAnswer> => {
      const settings = settingsOf(operation, options.operations);
      const type: string = OPERATIONS[operation].type;
      const writing = insideEnvelope(options.encodeOptions);
      const body = anyEditx.encode(type, message, writing);
      const answer = await postSoap(url, { body }, settings, forCall(options, call));
      return readAnswer(answer, operation, settings);
    };
  return {
    processLibraryOrder: caller('processLibraryOrder'),
    processLibraryOrderProposal: caller('processLibraryOrderProposal'),
    processLibraryShipNotice: caller('processLibraryShipNotice'),
    priceQuery: caller('priceQuery'),
  };
}
