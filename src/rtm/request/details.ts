import type { Issue } from '../../core/issues.js';
import type { Input, Instant, OneOrMore, RawXml } from '../../core/model/index.js';
import type { Money } from '../../core/values/money.js';
import type {
  AddressRole200908,
  AddressType,
  PrintStatus,
  ServiceRequestType,
} from '../codes/requests.js';
import type {
  Book,
  CodeOrIdentifier,
  ContextObjectInput,
  CopiesStatus,
  CopyInformation,
  Dissertation,
  DublinCore,
  EntityInput,
  Journal,
  MarcRecord,
  MetadataByRef,
  MetadataByVal,
  Patent,
  RequestRequirements,
  RequestRequirementsInput,
  Rights,
  RightsInput,
  UserName,
  WantedResource200908,
} from '../types.js';

// The builder and the view share these shapes. `Code` is what stands for a code in each.

/** The registry's first form of the profile's three formats, or its successor. */
export type RtmEdition = '2007' | '200908';

/** A code with its list, or alone when the list has no name. */
export type CodeDetails = string | CodeOrIdentifier;

/** What is wanted. */
export interface Wanted {
  /** URIs, as `urn:ISBN:9780306406157` and `info:doi/10.1000/182`. */
  identifiers: string[];
  book?: Book;
  journal?: Journal;
  dissertation?: Dissertation;
  patent?: Patent;
  dc?: DublinCore;
  record?: MarcRecord;
  /** Further descriptions, and those in other formats, such as MODS and ONIX. */
  descriptions: MetadataByVal[];
  /** Descriptions that are somewhere else. */
  references: MetadataByRef[];
  /** Where the resource was found. */
  verificationSource?: string;
  inPrint?: PrintStatus;
  copyright?: string;
  rareness?: string;
  /** Only in 200908. */
  additionalIdentifiers: WantedResource200908['additionalIdentifier'];
  /** Only in 200908. */
  additionalDescriptions: WantedResource200908['additionalDescription'];
}

/** An institution that the requester belongs to. */
export interface Membership<Code = CodeOrIdentifier> {
  institution: string;
  institutionId?: Code;
  section?: string;
  category: Code;
  status: Code;
  /** What the institution knows the requester by, such as a barcode. */
  userIds: Code[];
  /** Default: the first is preferred, unless another says that it is. */
  preferred?: boolean;
}

/** Who asks. */
export interface Requester<Code = CodeOrIdentifier> {
  /** URIs, as `mailto:patron@example.org`. */
  identifiers: string[];
  /** The whole name. The view joins the parts for it, where only they were sent. */
  name?: string;
  /** Written in place of `name` when both are given. */
  nameParts?: Omit<Extract<UserName, { userSurname: string }>, 'text'>;
  language?: string;
  proxyFor?: Code;
  affiliations: Membership<Code>[];
}

/** Where deliveries, invoices or notices go. */
export interface RequestAddress<Code = CodeOrIdentifier> {
  /** `pickup-location` is only in 200908. */
  role: AddressRole200908;
  type: AddressType;
  label?: string;
  lines: string[];
  /** The address in another standard's XML. */
  xml: RawXml[];
  /** A code in place of the lines, such as a branch's. Only in 200908. */
  id?: Code;
}

/** An institution pays. An amount is a string where it has no currency or is free text. */
export interface AuthorisedPayment {
  institution: string;
  expires: Instant;
  account?: string;
  /** A number, a signature or a token. */
  authorisation?: string;
  limit?: Money | string;
  methods?: never;
}

/** The requester pays. */
export interface SelfPayment<Code = CodeOrIdentifier> {
  methods: OneOrMore<Code>;
  limit: Money | string;
  institution?: never;
}

/** An institution that may be able to supply the resource. */
export interface Supplier<Code = CodeOrIdentifier> {
  institutionId: Code;
  name?: string;
  /** How many copies it has. `availability` and `pieces` need it. */
  copies?: number;
  availability: CopiesStatus[];
  pieces: CopyInformation[];
}

/** What `buildRequest` takes. */
export interface RequestDetails {
  /**
   * Flat, or an entity, or a whole ContextObject such as a link's `value`. That also gives the
   * referring entity, and the referrer and the requester's identifiers where none are given here.
   */
  readonly wanted: Input<Wanted> | EntityInput | ContextObjectInput;
  readonly requester?: Input<Requester<CodeDetails>>;
  /** At least one. */
  readonly addresses: readonly Input<RequestAddress<CodeDetails>>[];
  /** At least one: its name alone, as `'loan'`, or with the requester's wishes. */
  readonly services: readonly (ServiceRequestType | RequestRequirementsInput)[];
  readonly payment: Input<AuthorisedPayment | SelfPayment<CodeDetails>>;
  /** Each in the profile's form, or as XML in another language. */
  readonly rights?: readonly (RightsInput | RawXml)[];
  readonly suppliers?: readonly Input<Supplier<CodeDetails>>[];
  readonly requestId?: string;
  /** Default: now. */
  readonly requestedAt?: string | Date;
  /** The URI of the system that asks, as `info:sid/example.org:catalogue`. */
  readonly referrer?: string;
  /** The URI of the system that is asked. */
  readonly resolver?: string;
  /** Default `2007`, the one that the profile's text describes. */
  readonly edition?: RtmEdition;
}

/** What `viewRequest` gives. What the message lacks is absent or empty. */
export interface RequestView {
  wanted: Wanted;
  requester: Requester;
  /** The affiliation that is marked as preferred, or else the only one. */
  preferredAffiliation?: Membership;
  addresses: RequestAddress[];
  services: RequestRequirements[];
  payment?: AuthorisedPayment | SelfPayment;
  rights: (Rights | RawXml)[];
  suppliers: Supplier[];
  requestId?: string;
  requestedAt?: string;
  referrer?: string;
  resolver?: string;
  /** `200908` if any of the three formats is; absent if the message has none of them. */
  edition?: RtmEdition;
  /** A warning for each key that shows the first of several different values. Absent if none does. */
  issues?: Issue[];
}
