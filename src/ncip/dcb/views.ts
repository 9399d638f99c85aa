import type { DeepPartial } from '../../core/model/index.js';
import type { DcbField } from '../flat/fields.js';
import { ncip1 } from '../v1/codecs.js';
import type { Ncip1Messages } from '../v1/messages.js';
import { faultsIn } from '../v1/reported-faults.js';
import type { Ncip1 } from '../v1/types.js';
import { type Place, placesIn } from './elements.js';
import type { DcbViews } from './flat.js';
import { find } from './paths.js';
import { DCB_PROFILE } from './profile.js';
import { knownService } from './requirements.js';
import type { DcbMessageName } from './services.js';

/** The parts of the profile's messages that are more than one text. */
interface Compound {
  authenticationInput?: Ncip1.AuthenticationInput[];
  userElementType?: Ncip1.SchemeValuePair[];
  userOptionalFields?: Ncip1.UserOptionalFields;
  pending?: Ncip1.Pending;
  problem?: Ncip1.Problem;
  messagingError?: Ncip1.MessagingError[];
}

/** The broker sends these, and the profile has no name for them. */
const UNNAMED: readonly Place[] = [
  { path: 'UniqueRequestId/UniqueAgencyId/Value', field: 'requestAgency' },
  { path: 'ShippingInformation/ShippingNote', field: 'deliveryStop' },
];

function nameOf(information: DeepPartial<Ncip1.NameInformation> = {}): string | undefined {
  const { personalNameInformation: person, organizationNameInformation: bodies } = information;
  if (!person) return bodies?.[0]?.organizationName;
  const { prefix, givenName, initials, surname, suffix } = person.structuredPersonalUserName ?? {};
  const joined = [prefix, givenName, initials, surname, suffix].filter(Boolean).join(' ');
  return person.unstructuredPersonalUserName || joined;
}

function compoundFields(message: DcbMessageName, value: Compound): [DcbField, unknown][] {
  const { authenticationInput, userElementType, userOptionalFields: user, pending } = value;
  const credentials = authenticationInput?.map((input) => ({
    type: input.authenticationInputType.value,
    data: input.authenticationInputData,
  }));
  const faults = faultsIn(value);
  const isUserFound = message === 'LookupUserResponse' && user !== undefined;
  return [
    ['credentials', credentials],
    [
      'userElementTypes',
      message === 'LookupUser' ? userElementType?.map((pair) => pair.value) : undefined,
    ],
    ['name', nameOf(user?.nameInformation)],
    [
      'blocks',
      isUserFound ? user.blockOrTrap.map((block) => block.blockOrTrapType.value) : undefined,
    ],
    ['pending', pending && true],
    ['faults', faults.length ? faults : undefined],
  ];
}

/**
 * A message in the profile's own terms. Throws a `BibwireError` if it lacks something that the
 * profile requires, so that what the type promises is there.
 */
export function dcbView<Name extends DcbMessageName>(
  message: Name,
  value: NoInfer<Ncip1Messages[Name]>,
): DcbViews[Name];
export function dcbView(message: DcbMessageName, given: unknown): unknown {
  knownService(message);
  const codec: {
    normalize(value: unknown, options: { profile: string }): Compound & { version: string };
  } = ncip1[message];
  const value = codec.normalize(given, { profile: DCB_PROFILE });
  const texts = [...Object.values(placesIn(message)), ...UNNAMED].flatMap(
    (place): [DcbField, unknown][] => {
      const found = find(value, place)?.value;
      return place.field && typeof found === 'string' ? [[place.field, found]] : [];
    },
  );
  const fields = [...texts, ...compoundFields(message, value)];
  return Object.fromEntries(fields.filter(([, found]) => found !== undefined));
}
