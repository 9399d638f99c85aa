import { choice, one, oneOrMore, optional, sequence } from '../../../../core/model/index.js';
import { Amount, ItemDetails, UserFiscalAccount } from './fees.js';
import { UserPrivilege } from './users.js';
import { SchemeValuePair, text } from './values.js';

/** A loan that a notice is about, and what is owed on it. */
export const NoticeItem = sequence({
  itemDetails: one('ItemDetails', ItemDetails),
  amount: optional('Amount', Amount),
});

/** What a notice says, and what it is about. */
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
);
