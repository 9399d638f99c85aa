import type { Ncip2Messages } from './message-types.js';

export type { Ncip2Inputs, Ncip2Messages } from './message-types.js';

/** The name of an NCIP 2 message's element. */
export type Ncip2MessageName = keyof Ncip2Messages;

type Answered<Name> = Name extends `${infer Service}Response` ? Service : never;

/** The name of a service, which is that of the message that begins it. */
export type Ncip2Service = Answered<Ncip2MessageName>;

/** The value of the response to a service. */
export type Ncip2ResponseTo<Service extends Ncip2Service> = Ncip2Messages[`${Service}Response`];

/** How every message that starts a service begins. */
export type Initiation = Pick<
  Ncip2Messages['LookupUser'],
  'version' | 'initiationHeader' | '$unknown'
>;
