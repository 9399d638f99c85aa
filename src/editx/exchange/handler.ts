import type {
  DecodeResult,
  EncodeOptions,
  Family,
  Mode,
  ReadAs,
  WholeMode,
} from '../../core/codec/index.js';
import { BibwireError, refusal } from '../../core/error.js';
import { type Issue, isError } from '../../core/issues.js';
import type { RawXml } from '../../core/model/index.js';
import { isData } from '../../core/model/types.js';
import { describeValue, listOf } from '../../core/wording.js';
import { checkFragment } from '../../core/xml/fragment.js';
import { childElements, type XmlElement } from '../../core/xml/tree.js';
import type { ExactResults } from '../../transport/exact-results.js';
import type { Handler, HandlerOptions } from '../../transport/http/handler.js';
import { covering, type ModeKind, type ModeOf } from '../../transport/options.js';
import { insideEnvelope, type SoapOperation } from '../../transport/soap/client.js';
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
import type { CiceroProfile } from '../cicero/recognition.js';
import { editx } from '../codecs.js';
import type {
  LibraryOrder,
  LibraryShipNotice,
  PriceQuery,
  PriceQueryResponseInput,
} from '../types.js';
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
  /** The profile that the message keeps to, if `decodeOptions` names one for its type. */
  readonly profile?: string;
}

/** The elements for a response's wrapper, or nothing. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function without `return` must fit
export type CiceroContent = RawXml | readonly RawXml[] | void;

/** Serves one operation. It may throw a `SoapFault`. */
export type CiceroService<Message, Result = CiceroContent> = (
  message: Message,
  context: CiceroContext,
) => Result | Promise<Result>;

/** The operations that are served. `M` is the mode in which their messages are read. */
export interface CiceroHandlers<M extends Mode = WholeMode> {
  /** Gets pseudo orders too. */
  readonly processLibraryOrder?: CiceroService<ReadAs<LibraryOrder, M>>;
  readonly processLibraryOrderProposal?: CiceroService<ReadAs<LibraryOrder, M>>;
  readonly processLibraryShipNotice?: CiceroService<ReadAs<LibraryShipNotice, M>>;
  /** Returns the prices. */
  readonly priceQuery?: CiceroService<
    ReadAs<PriceQuery, M>,
    PriceQueryResponseInput | CiceroContent
  >;
}

/** `M` is the mode in which requests are read. */
export interface CiceroHandlerOptions<M extends Mode = WholeMode>
  extends HandlerOptions<M, CiceroProfile> {
  readonly operations?: CiceroSettings;
  /** False gives the fault `FailedAuthentication`. Default: all are served. */
  readonly authenticate?: (context: SoapContext) => boolean | Promise<boolean>;
}

type AnyHandlers = CiceroHandlers<WholeMode> | CiceroHandlers<'lenient'>;

/** An order or a ship notice that fills `limits.body` has about 275,000. */
const MOST_ELEMENTS = 300_000;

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
  { first, action, context }: SoapCall<Mode>,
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
  call: SoapCall<Mode>,
  type: string,
  handlers: AnyHandlers,
  { operations }: CiceroHandlerOptions<Mode>,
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

/**
 * Reads the message, and names the profile that it was held to. A pseudo order comes to the same
 * operation as an order (3.2), so whoever demands `cicero-order` is given those too.
 */
function read(call: SoapCall<Mode>): { result: DecodeResult; profile: string | undefined } {
  const result = call.decode(anyEditx);
  const { profile } = covering(call.decodeOptions, anyEditx, result.type);
  // A pseudo order lacks a line reference from its first line on.
  const isSuspect = result.issues.some(({ rule }) => rule === 'cicero-order/line-reference');
  if (!isSuspect) return { result, profile };
  const decodeOptions = { ...call.decodeOptions, profile: 'cicero-pseudo-order' };
  const pseudo = { ...call, decodeOptions }.decode(anyEditx);
  const faults = ({ issues, omittedErrors = 0 }: DecodeResult): number =>
    issues.filter(isError).length + omittedErrors;
  if (faults(pseudo) < faults(result)) return { result: pseudo, profile: decodeOptions.profile };
  call.log.note(result);
  return { result, profile };
}

/** Prices are written in the form of the query, where that stands alone in the body. */
function formOf({ first, decodeOptions }: SoapCall<Mode>): EncodeOptions {
  if (!first?.namespace) return {};
  const namespace = first.namespace === decodeOptions.namespace ? first.namespace : undefined;
  return { namespace, qualified: childElements(first)[0]?.namespace === first.namespace };
}

async function serve(
  call: SoapCall<Mode>,
  handlers: AnyHandlers,
  options: CiceroHandlerOptions<Mode>,
): Promise<Response> {
  if (options.authenticate && !(await options.authenticate(call.context))) {
    throw failedAuthentication();
  }
  const { result, profile } = read(call);
  if (!result.ok) throw senderFault(new BibwireError(result.issues, result).message);
  if (!call.version) throw senderFault('The message must come in a SOAP envelope.');
  const operation = choose(call, result.type, handlers, options);
  const settings = options.operations?.[operation];
  const renamed = operation === 'priceQuery' ? call.decodeOptions.root : undefined;
  const root = renamed ?? result.type.slice('editx.'.length);
  const asked = wrapperOf(call, root);
  const wrapper = responseWrapperOf(asked, settings);
  // `choose` has matched the message's type with the handler's.
  const served: { handle?(message: unknown, context: CiceroContext): unknown } = {
    handle: handlers[operation]?.bind(handlers),
  };
  const context = { ...call.context, issues: result.issues, profile };
  const content = await served.handle?.(result.value, context);
  if (operation === 'priceQuery' && isData(content)) {
    const type: string = 'editx.PriceQueryResponse';
    const writing = {
      ...(!asked && formOf(call)),
      ...covering(options.encodeOptions, anyEditx, type),
    };
    return soapResponse(call, wrapper, anyEditx.encode(type, content, insideEnvelope(writing)));
  }
  // What an arrow function returns by the way, such as a count, is no content.
  const elements = [content].flat().filter((xml) => typeof xml === 'string');
  return soapResponse(call, wrapper, elements.map((xml) => checkFragment(xml).xml).join(''));
}

/** The web services of a supplier or of a library, at one address or at one each. */
export function createCiceroHandler<M extends Mode | undefined = WholeMode, Given = unknown>(
  handlers: ExactResults<Given, Pick<CiceroHandlers<ModeKind<ModeOf<M>>>, 'priceQuery'>> &
    CiceroHandlers<ModeKind<ModeOf<M>>>,
  options?: CiceroHandlerOptions<ModeOf<M>>,
): Handler;
export function createCiceroHandler(
  handlers: AnyHandlers,
  options: CiceroHandlerOptions<Mode> = {},
): Handler {
  const stray = Object.keys(handlers).find((key) => !isOperation(key));
  if (stray !== undefined) {
    const known = listOf(Object.keys(OPERATIONS), 'and');
    const message = `There is no operation ${describeValue(stray)}. The operations are ${known}.`;
    throw refusal('unknown-message', message, [stray]);
  }
  return soapHandler((call) => serve(call, handlers, options), options, {
    elements: MOST_ELEMENTS,
  });
}
