import type { Ncip1Messages } from './message-types.js';

export type { Ncip1Inputs, Ncip1Messages } from './message-types.js';

/** The name of an NCIP 1 message's element. */
export type Ncip1MessageName = keyof Ncip1Messages;

type Initiating<Name> = Name extends `${infer Service}Response` ? Service : never;

/** One of the 45 services. `LookupVersion` is not among them: it has no header and cannot fail. */
export type Ncip1Service = Exclude<Initiating<Ncip1MessageName>, 'LookupVersion'>;

/** The response that belongs to a service. */
export type Ncip1ResponseTo<Service extends Ncip1Service> = Ncip1Messages[`${Service}Response`];

/** How every message that starts a service begins. */
export type Initiation = Pick<
  Ncip1Messages['LookupUser'],
  'version' | 'initiationHeader' | '$unknown'
>;
