import type { Family } from '../../core/codec/index.js';
import { BibwireError, refusal } from '../../core/error.js';
import type { Issue } from '../../core/issues.js';
import type { RawXml } from '../../core/model/index.js';
import { describeValue, listOf } from '../../core/wording.js';
import { checkFragment } from '../../core/xml/fragment.js';
import type { XmlElement } from '../../core/xml/tree.js';
import type { Handler, HandlerOptions } from '../../transport/http/handler.js';
import type { SoapOperation } from '../../transport/soap/client.js';
import { SoapFault } from '../../transport/soap/fault.js';
import {
  failedAuthentication,
  responseWrapperOf,
  type SoapCall,
  type SoapContext,
  soapHandler,
  soapResponse,
  wrapperOf,
} from '../../transport/soap/handler.js';
import { editx } from '../codecs.js';
import type { LibraryOrder } from '../models/order.js';
import type { PriceQuery } from '../models/price-query.js';
import type { LibraryShipNotice } from '../models/ship-notice.js';
import {
  type CiceroOperation,
  type CiceroSettings,
  isOperation,
  OPERATIONS,
  settingsOf,
} from './operations.js';

export interface CiceroContext extends SoapContext {
  /** The warnings from reading the message. */
  readonly issues: readonly Issue[];
}

// biome-ignore lint/suspicious/noConfusingVoidType: a function without `return` must fit
type Content = RawXml | readonly RawXml[] | void;
type Serve<Message> = (message: Message, context: CiceroContext) => Content | Promise<Content>;

/** Each may return the elements for the response's wrapper, or throw a `SoapFault`. */
export interface CiceroHandlers {
  readonly processLibraryOrder?: Serve<LibraryOrder>;
  readonly processLibraryOrderProposal?: Serve<LibraryOrder>;
  readonly processLibraryShipNotice?: Serve<LibraryShipNotice>;
  readonly priceQuery?: Serve<PriceQuery>;
}

export interface CiceroHandlerOptions extends HandlerOptions {
  readonly operations?: CiceroSettings;
  /** False gives the fault `FailedAuthentication`. Default: all are served. */
  readonly authenticate?: (context: SoapContext) => boolean | Promise<boolean>;
}

const anyEditx: Family = editx;

function senderFault(reason: string): SoapFault {
  return new SoapFault(reason, { code: 'Sender' });
}

function isNamed(element: XmlElement | undefined, name: SoapOperation['wrapper']): boolean {
  return typeof name === 'string' && element?.name.toLowerCase() === name.toLowerCase();
}

/**
 * An order and a proposal are the same document, and one must never be taken for the other. The
 * wrapper tells them apart, else the action, else the end of the address.
 */
function operationsNamed(
  { first, action, context }: SoapCall,
  given: CiceroSettings | undefined,
): CiceroOperation[] {
  const path = new URL(context.request.url).pathname.toLowerCase().split('/').filter(Boolean);
  const signs: ((operation: CiceroOperation) => boolean)[] = [
    (operation) => isNamed(first, settingsOf(operation, given).wrapper),
    (operation) => action !== undefined && settingsOf(operation, given).action === action,
    (operation) => operation.toLowerCase() === path.at(-1),
  ];
  const all = Object.keys(OPERATIONS).filter(isOperation);
  return signs.reduce((left, fits) => (left.some(fits) ? left.filter(fits) : left), all);
}

function choose(
  call: SoapCall,
  type: string,
  handlers: CiceroHandlers,
  { operations }: CiceroHandlerOptions,
): CiceroOperation {
  const named = operationsNamed(call, operations);
  const namesOf = (list: readonly CiceroOperation[]): string =>
    listOf(
      list.map((operation) => OPERATIONS[operation].name),
      'or',
    );
  const fitting = named.filter((operation) => OPERATIONS[operation].type === type);
  if (fitting.length === 0) throw senderFault(`${namesOf(named)} does not take an ${type}.`);
  const [operation, other] = fitting.filter((each) => handlers[each]);
  if (!operation) throw senderFault(`This address does not serve ${namesOf(fitting)}.`);
  if (other) throw senderFault(`The request does not say whether it is ${namesOf(fitting)}.`);
  // Only a wrapper that is set is known, and then another may mean another operation.
  const wrapper = operations?.[operation]?.wrapper;
  if (wrapper && !isNamed(call.first, wrapper)) {
    throw senderFault(`${namesOf([operation])} takes its message inside <${wrapper}>.`);
  }
  return operation;
}

async function serve(
  call: SoapCall,
  handlers: CiceroHandlers,
  options: CiceroHandlerOptions,
): Promise<Response> {
  if (options.authenticate && !(await options.authenticate(call.context))) {
    throw failedAuthentication();
  }
  const result = anyEditx.safeDecode(call.body, call.decodeOptions);
  if (!result.ok) throw senderFault(new BibwireError(result.issues).message);
  if (!call.version) throw senderFault('The message must come in a SOAP envelope.');
  const operation = choose(call, result.type, handlers, options);
  const settings = options.operations?.[operation];
  const renamed = operation === 'priceQuery' ? call.decodeOptions.root : undefined;
  const root = renamed ?? result.type.slice('editx.'.length);
  const wrapper = responseWrapperOf(wrapperOf(call, root), settings);
  // `choose` has matched the message's type with the handler's.
  const served: { handle?(message: unknown, context: CiceroContext): Content | Promise<Content> } =
    {
      handle: handlers[operation]?.bind(handlers),
    };
  const content = await served.handle?.(result.value, { ...call.context, issues: result.issues });
  // What an arrow function returns by the way, such as a count, is no content.
  const elements = [content].flat().filter((xml) => typeof xml === 'string');
  return soapResponse(call, wrapper, elements.map((xml) => checkFragment(xml).xml).join(''));
}

/** The web services of a supplier or of a library, at one address or at one each. */
export function createCiceroHandler(
  handlers: CiceroHandlers,
  options: CiceroHandlerOptions = {},
): Handler {
  const stray = Object.keys(handlers).find((key) => !isOperation(key));
  if (stray !== undefined) {
    const known = listOf(Object.keys(OPERATIONS), 'and');
    const message = `There is no operation ${describeValue(stray)}. The operations are ${known}.`;
    throw refusal('unknown-message', message, [stray]);
  }
  return soapHandler((call) => serve(call, handlers, options), options);
}
