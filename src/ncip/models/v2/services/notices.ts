import {
  choice,
  type Model,
  maybe,
  one,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { dateTime } from '../../../../core/values/index.js';
import { Extensible } from '../elements/ext.js';
import { UserId } from '../elements/identifiers.js';
import { UserNoticeDetails } from '../elements/notices.js';
import { Failure } from '../elements/problems.js';
import { Answer, Initiation, Update } from './envelope.js';

const sendUserNotice = sequence(
  Update,
  {
    userId: one('UserId', UserId),
    dateToSend: optional('DateToSend', dateTime),
    userNoticeDetails: one('UserNoticeDetails', UserNoticeDetails),
  },
  Extensible,
);
/** Asks for a notice to be sent to a user. */
export interface SendUserNotice extends Value<typeof sendUserNotice> {}
export const SendUserNotice: Model<SendUserNotice> = sendUserNotice;

const sendUserNoticeResponse = sequence(
  Answer,
  choice(
    Failure,
    sequence(
      { userId: one('UserId', UserId) },
      maybe(
        choice(
          { dateSent: one('DateSent', dateTime) },
          { dateWillSend: one('DateWillSend', dateTime) },
        ),
      ),
    ),
  ),
  Extensible,
);
/** When the notice was sent, or will be. */
export type SendUserNoticeResponse = Value<typeof sendUserNoticeResponse>;
export const SendUserNoticeResponse: Model<SendUserNoticeResponse> = sendUserNoticeResponse;

const userNoticeSent = sequence(
  Initiation,
  {
    userId: one('UserId', UserId),
    dateSent: one('DateSent', dateTime),
    userNoticeDetails: one('UserNoticeDetails', UserNoticeDetails),
  },
  Extensible,
);
/** Tells that a notice was sent to a user. */
export interface UserNoticeSent extends Value<typeof userNoticeSent> {}
export const UserNoticeSent: Model<UserNoticeSent> = userNoticeSent;
