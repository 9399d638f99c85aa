import { choice, one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import { text } from '../../../../core/values/index.js';
import { Extensible } from './ext.js';
import { Amount, UserFiscalAccount } from './fees.js';
import { ItemDetails } from './items.js';
import { SchemeValuePair } from './scheme-value-pair.js';
import { UserPrivilege } from './users.js';

/** An item that a notice is about, and what is owed for it. */
export const NoticeItem = sequence(
  { itemDetails: one('ItemDetails', ItemDetails), amount: optional('Amount', Amount) },
  Extensible,
);

/** What a notice says. */
export const UserNoticeDetails = sequence(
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
