import {
  choice,
  type Model,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { Amount, ItemDetails, UserFiscalAccount } from './fees.js';
import { UserPrivilege } from './users.js';
import { SchemeValuePair, text } from './values.js';

const noticeItem = sequence({
  itemDetails: one('ItemDetails', ItemDetails),
  amount: optional('Amount', Amount),
});
/** A loan that a notice is about, and what is owed on it. */
export interface NoticeItem extends Value<typeof noticeItem> {}
const NoticeItem: Model<NoticeItem> = noticeItem;

const userNoticeDetails = sequence(
  {
    noticeType: one('NoticeType', SchemeValuePair),
    noticeContent: optional('NoticeContent', text),
  },
  choice(
    { noticeItem: oneOrMore('NoticeItem', NoticeItem) },
    { userFiscalAccount: one('UserFiscalAccount', UserFiscalAccount) },
    { userPrivilege: one('UserPrivilege', UserPrivilege) },
  ),
);
/** What a notice says, and what it is about. */
export type UserNoticeDetails = Value<typeof userNoticeDetails>;
export const UserNoticeDetails: Model<UserNoticeDetails> = userNoticeDetails;
