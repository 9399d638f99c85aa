import { many, optional, sequence, versionAttribute } from '../../../../core/model/index.js';
import { identifier } from '../../../../core/values/index.js';
import { NCIP2_VERSION } from '../document.js';
import { Ext, Extensible } from '../elements/ext.js';
import { InitiationHeader, MandatedAction, ResponseHeader } from '../elements/headers.js';
import { Failure, Problem } from '../elements/problems.js';

const versioned = sequence({
  /** By custom, the address of the schema that the sender follows. */
  version: versionAttribute(identifier, NCIP2_VERSION, { qualified: 'element' }),
});

/** The beginning of a lookup or a notification. */
export const Initiation = sequence(versioned, {
  initiationHeader: optional('InitiationHeader', InitiationHeader),
});

/** The beginning of a message that asks for something to be done. */
export const Update = sequence(Initiation, {
  mandatedAction: optional('MandatedAction', MandatedAction),
});

/** The beginning of a response. */
export const Answer = sequence(versioned, {
  responseHeader: optional('ResponseHeader', ResponseHeader),
});

/** Acknowledges a notification, or says what is wrong with it. */
export const NotificationResponse = sequence(
  Answer,
  { problem: many('Problem', Problem) },
  Extensible,
);

/** Problems outside any service, as for a message that could not be read. */
export const ProblemMessage = sequence(versioned, Failure);

/** A service that the standard does not have, or its response. */
export const ExtMessage = sequence(versioned, Ext);
