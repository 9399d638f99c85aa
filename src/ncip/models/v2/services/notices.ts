import { choice, maybe, one, optional, sequence } from '../../../../core/model/index.js';
import { dateTime } from '../../../../core/values/index.js';
import { Extensible } from '../elements/ext.js';
import { UserId } from '../elements/identifiers.js';
import { UserNoticeDetails } from '../elements/notices.js';
import { Failure } from '../elements/problems.js';
import { Answer, Initiation, Update } from './envelope.js';

/** Asks for a notice to be sent to a user. */
export const SendUserNotice = sequence(
  Update,
  {
    userId: one('UserId', UserId),
    dateToSend: optional('DateToSend', dateTime),
    userNoticeDetails: one('UserNoticeDetails', UserNoticeDetails),
  },
  Extensible,
);

/** When the notice was sent, or will be. */
export const SendUserNoticeResponse = sequence(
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

/** Tells that a notice was sent to a user. */
export const UserNoticeSent = sequence(
  Initiation,
  {
    userId: one('UserId', UserId),
    dateSent: one('DateSent', dateTime),
    userNoticeDetails: one('UserNoticeDetails', UserNoticeDetails),
  },
  Extensible,
);
