import type { WarningOptions } from '../../core/draft-keys.js';
import type { Data, Input } from '../../core/model/types.js';
import { answerBody } from '../flat/answers.js';
import { checkComplete, checkFlat, only, without } from '../flat/check.js';
import type { Field, FlatAuthentication, Given } from '../flat/fields.js';
import { Parts, spellingOf } from '../flat/parts.js';
import { readFlat } from '../flat/read.js';
import { unaskedBy } from '../flat/write-patron.js';
import { ncip1 } from '../v1/codecs.js';
import type { Ncip1Messages, Ncip1ResponseTo } from '../v1/messages.js';
import { type Ncip1Request, ncip1Failure, ncip1ResponseHeader } from '../v1/replies.js';
import { DCB_KEYS, requiredFields } from './completeness.js';
import { hasBarcodeAsId } from './elements.js';
import type { DcbAnswer, DcbViews } from './flat.js';
import { DCB_PROFILE } from './profile.js';
import { requestBodies } from './requests.js';
import { knownService } from './requirements.js';
import type { DcbMessageName, DcbService } from './services.js';

const HEADER: readonly Field[] = ['fromAgency', 'toAgency', 'agencyScheme'];

/** The profile's responses name the copy, and do not describe it. */
const DESCRIPTION: readonly Field[] = ['title', 'author', 'itemType', 'callNumber', 'itemBarcode'];

function finish(message: DcbMessageName, value: Data, profile: string | undefined): unknown {
  const codec: { normalize(value: unknown, options: { profile?: string }): unknown } =
    ncip1[message];
  return codec.normalize(value, { profile });
}

/** The data with `itemId` as the message has it. */
function withItemId(service: DcbService, flat: Given): Given {
  return hasBarcodeAsId(service) ? { ...flat, itemId: flat.itemBarcode } : flat;
}

/** The ids of a request, where the answer has none of its own. */
function echoedIds(asked: Given, answer: Given): Given {
  const kinds = (['user', 'item', 'request'] as const).filter((kind) => !answer[`${kind}Id`]);
  return only(
    asked,
    kinds.flatMap((kind) => [`${kind}Id`, `${kind}Agency`]),
  );
}

/** `unasked` are the keys that are neither demanded nor sent. */
function respond(
  service: DcbService,
  request: Ncip1Request,
  given: Given,
  unasked: readonly Field[] = [],
): unknown {
  if (given.faults) return ncip1Failure(service, request, given.faults);
  const message = `${service}Response` as const;
  const required = requiredFields(message);
  const needed = required.filter((key) => !unasked.includes(key));
  checkComplete(message, given, needed);
  const asked = readFlat(request);
  const answer = without(withItemId(service, given), [...DESCRIPTION, ...unasked]);
  const { dueDate = service === 'RenewItem' ? asked.dueDate : undefined } = answer;
  const flat = { ...answer, ...echoedIds(asked, answer), dueDate };
  const parts = new Parts(
    dueDate === undefined ? { ...flat, noDueDate: true } : flat,
    spellingOf(request, 1),
  );
  const value = {
    version: request?.version,
    responseHeader: { ...ncip1ResponseHeader(request), ...parts.authentication() },
    ...answerBody(service, parts, given.userAgency),
  };
  return finish(message, value, needed.length === required.length ? DCB_PROFILE : undefined);
}

/** As `dcbMessage`, for data whose keys have been checked. */
export function buildMessage(message: DcbMessageName, flat: Given): unknown {
  const service = knownService(message);
  const { itemAgency, toAgency, requestAgency = itemAgency ?? toAgency } = flat;
  if (message === service) {
    checkComplete(message, flat, [...HEADER, ...requiredFields(message)]);
    const parts = new Parts({ ...withItemId(service, flat), requestAgency });
    const value = { initiationHeader: parts.initiationHeader(), ...requestBodies[service](parts) };
    return finish(message, value, DCB_PROFILE);
  }
  checkComplete(message, flat, HEADER);
  const asked = new Parts({ ...flat, fromAgency: toAgency, toAgency: flat.fromAgency });
  return respond(service, { initiationHeader: asked.agencies() }, { ...flat, requestAgency });
}

/** Makes a request or a response from flat data, as `dcbView` gives it. It meets the profile. */
export function dcbMessage<Name extends DcbMessageName>(
  message: Name,
  flat: NoInfer<Input<DcbViews[Name]>> & FlatAuthentication,
  options?: WarningOptions,
): Ncip1Messages[Name];
export function dcbMessage(
  message: DcbMessageName,
  flat: unknown,
  options: WarningOptions = {},
): unknown {
  knownService(message);
  return buildMessage(message, checkFlat(flat, DCB_KEYS, options));
}

/**
 * Answers a request from flat data. The header is turned round, and the broker's schemes and the
 * request's ids are echoed. An id in the answer is the answering library's unless it says otherwise.
 * Of a patron, only what the request asks for is demanded and sent.
 */
export function dcbReply<Service extends DcbService>(
  service: Service,
  request: NoInfer<Ncip1Messages[Service]>,
  answer: NoInfer<DcbAnswer<Service>>,
  options?: WarningOptions,
): Ncip1ResponseTo<Service>;
export function dcbReply(
  service: DcbService,
  request: Ncip1Request,
  given: unknown = {},
  options: WarningOptions = {},
): unknown {
  knownService(service);
  const answer = checkFlat(given, DCB_KEYS, options);
  const { fromAgencyId, toAgencyId } = ncip1ResponseHeader(request);
  const { value: toAgency, scheme: agencyScheme } = toAgencyId.uniqueAgencyId;
  const own = fromAgencyId.uniqueAgencyId.value;
  const { userAgency = own, itemAgency = own, requestAgency = itemAgency } = answer;
  const flat = { ...answer, toAgency, agencyScheme, userAgency, itemAgency, requestAgency };
  return respond(service, request, flat, unaskedBy(readFlat(request)));
}
