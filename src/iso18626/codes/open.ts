import { type CodeList, openCodes } from '../../core/values/index.js';

/** The known codes of an open list. A message may have any other. */
export interface OpenCodeList extends CodeList {
  /** The URI that names the list in a `scheme`. */
  readonly scheme: string;
}

/** The labels of codes that are not simply their own words. */
const SPELLED_OUT: Readonly<Record<string, string>> = {
  ArticleExchange: 'Article Exchange',
  ConferenceProc: 'Conference proceedings',
  GovernmentPubl: 'Government publication',
  IFLAVoucher: 'IFLA voucher',
  NotAvailableForILL: 'Not available for interlibrary loan',
  NotCurrentAvailableForILL: 'Not currently available for interlibrary loan',
  ReqDelDateNotPossible: 'Requested delivery date not possible',
  ReqDelMethodNotSupp: 'Requested delivery method not supported',
  SpecCollSupervReq: 'Special collections supervision required',
  UnderGraduateStudent: 'Undergraduate student',
};

/** `NotOnShelf` gives "Not on shelf". An abbreviation such as `ISIL` is its own label. */
function labelOf(code: string): string {
  if (!/^(?:[A-Z][a-z]+)+$/.test(code)) return code;
  return code.replace(/\B[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

function openList(name: string, codes: string): OpenCodeList {
  const labels = codes.split(/\s+/).map((code) => [code, SPELLED_OUT[code] ?? labelOf(code)]);
  return {
    ...openCodes<string>(`iso18626-${name}`, Object.fromEntries(labels)),
    scheme: `http://illtransactions.org/ISO18626/OpenCodeList/${name}-V1.0`,
  };
}

const FORMATS = `Blu-ray Braille CassetteTape CD CD-ROM Daisy-ROM DVD JPEG LargePrint LP Microform
  MP3 Multimedia PaperCopy PDF Printed Tape TIFF VHS`;

const LISTS = {
  agencyIdType: openList('AgencyIdTypeList', 'DNUCNI ISIL'),
  bibliographicItemIdentifierCode: openList('BibliographicItemIdCodeList', 'ISBN ISSN ISMN'),
  bibliographicRecordIdentifierCode: openList(
    'BibliographicRecordIdCodeList',
    'AMICUS BL FAUST JNB LA LCCN Medline NCID OCLC PMID TP',
  ),
  billingMethod: openList(
    'BillingMethodList',
    'Account FreeOfCharge Invoice Other ReciprocityAgreement',
  ),
  copyrightCompliance: openList(
    'CopyrightComplianceList',
    `AU-CopyRCatS183ComW AU-CopyRCatS183State AU-CopyrightActS49 AU-CopyrightActS50–1
    AU-CopyrightActS50–7A AU-CopyrightActS50–7B AU-CopyrightCleared AU-GenBus NZ-CopyrightActS54
    NZ-CopyrightActS55 Other UK-CopyRFeePaid UK-FairDealing US-CCG US-CCL`,
  ),
  deliveredFormat: openList('DeliveredFormatList', FORMATS),
  electronicAddressType: openList('ElectronicAddressType', 'Chat Email FTP Skype'),
  loanCondition: openList(
    'LoanConditionList',
    'LibraryUseOnly NoReproduction SignatureRequired SpecCollSupervReq WatchLibraryUseOnly',
  ),
  patronType: openList(
    'PatronTypeList',
    'Adult Child Faculty GraduateStudent Researcher Staff Student UnderGraduateStudent',
  ),
  paymentMethod: openList(
    'PaymentMethodList',
    'BankTransfer CreditCard DebitCard EFTS IBS IIBS IFLAVoucher IFM LAPS Paypal',
  ),
  preferredFormat: openList('PreferredFormatList', FORMATS),
  publicationType: openList(
    'PublicationTypeList',
    `ArchiveMaterial Article AudioBook Book Chapter ConferenceProc Game GovernmentPubl Image
    Journal Manuscript Map Movie MusicRecording MusicScore Newspaper Patent Report SoundRecording
    Thesis`,
  ),
  reasonRetry: openList(
    'ReasonRetryList',
    `AtBindery CostExceedsMaxCost LoanPossible NotCurrentAvailableForILL NotFoundAsCited OnLoan
    OnOrder ReqDelDateNotPossible ReqDelMethodNotSupp`,
  ),
  reasonUnfilled: openList(
    'ReasonUnfilledList',
    'NonCirculating NotAvailableForILL NotHeld NotOnShelf PolicyProblem PoorCondition',
  ),
  sentVia: openList('SentViaList', 'ArticleExchange Ariel Email Mail Odyssey URL FTP'),
  serviceLevel: openList('ServiceLevelList', 'Express Normal Rush SecondaryMail Standard Urgent'),
};

/** The open lists of 2017, each under the key of its element. */
export const openCodeLists: Readonly<Record<keyof typeof LISTS, OpenCodeList>> = LISTS;
