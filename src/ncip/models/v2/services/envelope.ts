import {
  type Model,
  many,
  optional,
  sequence,
  type Value,
  versionAttribute,
} from '../../../../core/model/index.js';
import { identifier } from '../../../../core/values/index.js';
import { NCIP2_VERSION } from '../document.js';
import { Ext, Extensible } from '../elements/ext.js';
import { InitiationHeader, MandatedAction, ResponseHeader } from '../elements/headers.js';
import { Failure, Problem } from '../elements/problems.js';

const versioned = sequence({
  /** By custom, the address of the schema that the sender follows. */
  version: versionAttribute(identifier, NCIP2_VERSION, { qualified: 'element' }),
});

const initiation = sequence(versioned, {
  initiationHeader: optional('InitiationHeader', InitiationHeader),
});
/** The beginning of a lookup or a notification. */
export interface Initiation extends Value<typeof initiation> {}
export const Initiation: Model<Initiation> = initiation;

const update = sequence(Initiation, {
  mandatedAction: optional('MandatedAction', MandatedAction),
});
/** The beginning of a message that asks for something to be done. */
export interface Update extends Value<typeof update> {}
export const Update: Model<Update> = update;

const answer = sequence(versioned, { responseHeader: optional('ResponseHeader', ResponseHeader) });
/** The beginning of a response. */
export interface Answer extends Value<typeof answer> {}
export const Answer: Model<Answer> = answer;

const notificationResponse = sequence(Answer, { problem: many('Problem', Problem) }, Extensible);
/** Acknowledges a notification, or says what is wrong with it. */
export interface NotificationResponse extends Value<typeof notificationResponse> {}
export const NotificationResponse: Model<NotificationResponse> = notificationResponse;

const problemMessage = sequence(versioned, Failure);
/** Problems outside any service, as for a message that could not be read. */
export interface ProblemMessage extends Value<typeof problemMessage> {}
export const ProblemMessage: Model<ProblemMessage> = problemMessage;

const extMessage = sequence(versioned, Ext);
/** A service that the standard does not have, or its response. */
export interface ExtMessage extends Value<typeof extMessage> {}
export const ExtMessage: Model<ExtMessage> = extMessage;
