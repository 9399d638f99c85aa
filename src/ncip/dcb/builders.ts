import type { Data, Input } from '../../core/model/types.js';
import type { DcbField } from '../flat/fields.js';
import { ncip1 } from '../v1/codecs.js';
import type { Ncip1Messages, Ncip1ResponseTo } from '../v1/messages.js';
import { type Ncip1Request, ncip1Failure, ncip1ResponseHeader } from '../v1/replies.js';
import { checkComplete, checkFields, requiredFields } from './completeness.js';
import type { DcbAnswer, DcbViews, GivenFields } from './flat.js';
import { Parts } from './parts.js';
import { DCB_PROFILE } from './profile.js';
import { requestBodies } from './requests.js';
import { knownService } from './requirements.js';
import { type Echo, responseBody } from './responses.js';
import type { DcbMessageName, DcbService } from './services.js';

const HEADER: readonly DcbField[] = ['fromAgency', 'toAgency', 'agencyScheme'];

function finish(message: DcbMessageName, value: Data): unknown {
  const codec: { normalize(value: unknown, options: { profile: string }): unknown } =
    ncip1[message];
  return codec.normalize(value, { profile: DCB_PROFILE });
}

function respond(service: DcbService, request: Ncip1Request & Echo, flat: GivenFields): unknown {
  if (flat.faults) return ncip1Failure(service, request, flat.faults);
  const message = `${service}Response` as const;
  checkComplete(message, flat, requiredFields(message));
  return finish(message, {
    version: request.version,
    responseHeader: ncip1ResponseHeader(request),
    ...responseBody(service, new Parts(flat), request),
  });
}

export function buildMessage(message: DcbMessageName, flat: GivenFields): unknown {
  const service = knownService(message);
  checkFields(flat);
  if (message === service) {
    checkComplete(message, flat, [...HEADER, ...requiredFields(message)]);
    const parts = new Parts(flat);
    return finish(message, { initiationHeader: parts.header(), ...requestBodies[service](parts) });
  }
  checkComplete(message, flat, HEADER);
  const { fromAgencyId, toAgencyId } = new Parts(flat).header();
  const request = { initiationHeader: { fromAgencyId: toAgencyId, toAgencyId: fromAgencyId } };
  return respond(service, request, {
    ...flat,
    requestAgency: flat.requestAgency ?? flat.itemAgency ?? flat.toAgency,
  });
}

/** Makes a request or a response from flat data, as `dcbView` gives it. It meets the profile. */
export function dcbMessage<Name extends DcbMessageName>(
  message: Name,
  flat: NoInfer<Input<DcbViews[Name]>>,
): Ncip1Messages[Name];
export function dcbMessage(message: DcbMessageName, flat: GivenFields): unknown {
  return buildMessage(message, flat);
}

/**
 * Answers a request from flat data. The header is turned round, and the broker's schemes and the
 * request's ids are echoed. An id in the answer is the answering library's unless it says otherwise.
 */
export function dcbReply<Service extends DcbService>(
  service: Service,
  request: NoInfer<Ncip1Messages[Service]>,
  answer: NoInfer<DcbAnswer<Service>>,
): Ncip1ResponseTo<Service>;
export function dcbReply(
  service: DcbService,
  request: Ncip1Request & Echo,
  answer: GivenFields = {},
): unknown {
  knownService(service);
  checkFields(answer);
  const { fromAgencyId, toAgencyId } = ncip1ResponseHeader(request);
  const { value: toAgency, scheme: agencyScheme } = toAgencyId.uniqueAgencyId;
  const own = fromAgencyId.uniqueAgencyId.value;
  const { userAgency = own, itemAgency = own } = answer;
  return respond(service, request, { ...answer, toAgency, agencyScheme, userAgency, itemAgency });
}
