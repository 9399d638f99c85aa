import type { Ncip1Messages, Ncip1Service } from '../v1/messages.js';
import type { Ncip2Messages, Ncip2Service } from '../v2/messages.js';

/** The type of a message that begins a service, as `ncip1.LookupUser`. */
export type NcipRequestType = `ncip1.${Ncip1Service | 'LookupVersion'}` | `ncip2.${Ncip2Service}`;

/** The value of the message with the given type. */
export type ValueOf<Type extends string> =
  Type extends `ncip1.${infer Name extends keyof Ncip1Messages}`
    ? Ncip1Messages[Name]
    : Type extends `ncip2.${infer Name extends keyof Ncip2Messages}`
      ? Ncip2Messages[Name]
      : never;
