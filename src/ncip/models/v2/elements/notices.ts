import {
  choice,
  type Model,
  one,
  oneOrMore,
  optional,
  sequence,
  type Value,
} from '../../../../core/model/index.js';
import { text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { Amount, UserFiscalAccount } from './fees.js';
import { ItemDetails } from './items.js';
import { SchemeValuePair } from './scheme-value-pair.js';
import { UserPrivilege } from './users.js';

const noticeItem = sequence(
  { itemDetails: one('ItemDetails', ItemDetails), amount: optional('Amount', Amount) },
  Extensible,
);
/** An item that a notice is about, and what is owed for it. */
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
  Extensible,
);
/** What a notice says. */
export type UserNoticeDetails = Value<typeof userNoticeDetails>;
export const UserNoticeDetails: Model<UserNoticeDetails> = userNoticeDetails;
