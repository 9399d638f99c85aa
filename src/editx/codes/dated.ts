import { type CodeList, datedCodes } from '../../core/values/index.js';

// The schema's copies of ISO 4217, ISO 3166 and ONIX list 7. All three lists have grown since.

const CURRENCIES = `
  ADF ADP AED AFA ALL AMD ANG AON AOR ARA ARP ARS ATS AUD AWF AWG AZM BAD BAK BBD BDT BEF BGL BHD
  BIF BMD BND BOB BOV BRL BSD BTN BWP BYB BZD CAD CHF CLF CLP CNY COP CRC CUP CVE CYP CZK DEM DJF
  DKK DOP DZD ECS ECV EEK EGP ERN ESP ETB EUR FIM FJD FKP FRF GBP GEL GHC GIP GMD GNF GRD GTQ GWP
  GYD HKD HNL HRK HTG HUF IDR IEP ILS INR IQD IRA IRR ISK ITL JMD JOD JPY KES KGS KHR KMF KPW KRW
  KWD KYD KZT LAK LBP LKR LRD LSL LTL LUF LVL LYD MAD MDL MGF MKD MMK MNT MOP MRO MTL MUR MVR MWK
  MXN MYR MZM NAD NGN NIO NLG NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PLZ PTE PYG QAR ROL RUR RWF
  SAR SBD SBL SCR SDA SDD SDP SEK SGD SHP SIT SKK SLL SOS SRG STD SVC SYP SZL THB TJR TMM TND TOP
  TPE TRL TTD TWD TZS UAH UGX USD USN UYU UZS VEB VND VUV WST XAF XAU XCD XEU XOF XPF YER YUN ZAL
  ZAR ZMK ZRN ZWD`;

const COUNTRIES = `
  AD AE AF AG AI AL AM AN AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BM BN BO BR BS BT
  BV BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CS CU CV CX CY CZ DE DJ DK DM DO DZ EC EE EG
  EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR
  HT HU ID IE IL IN IO IQ IR IS IT JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS
  LT LU LV LY MA MC MD MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NI NL
  NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RU RW SA SB SC SD SE SG SH
  SI SJ SK SL SM SN SO SR ST SV SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US
  UY UZ VA VC VE VG VI VN VU WF WS YE YT YU ZA ZM ZW`;

const PRODUCT_FORMS = `
  00 AA AB AC AD AE AF AG AH AI AJ AZ BA BB BC BD BE BF BG BH BI BJ BK BL BM BN BO BZ CA CB CC CD
  CE CZ DA DB DC DD DE DF DG DH DI DJ DK DL DM DZ FA FB FC FD FE FF FZ MA MB MC MZ PA PB PC PD PE
  PF PG PH PI PJ PK PL PM PN PO PP PQ PZ VA VB VC VD VE VF VG VH VI VJ VK VL VM VZ WW WX XA XB XC
  XD XE XF XG XH XI XJ XK XL XZ ZA ZB ZC ZD ZE ZF ZZ`;

function codesIn(list: string): string[] {
  return list.trim().split(/\s+/);
}

/** The currencies that the schema knows. A newer one, such as `RON`, is kept with a warning. */
export const currencies: CodeList = datedCodes('editx-currency', codesIn(CURRENCIES), {
  pattern: '[A-Z]{3}',
  expected: 'a currency code of three capital letters, such as DKK',
  example: 'RON',
});

/** The countries that the schema knows. A newer one, such as `RS`, is kept with a warning. */
export const countries: CodeList = datedCodes('editx-country', codesIn(COUNTRIES), {
  pattern: '[A-Z]{2}',
  expected: 'a country code of two capital letters, such as DK',
  example: 'RS',
});

/** The product forms that the schema knows. A newer one, such as `ED`, is kept with a warning. */
export const productForms: CodeList = datedCodes('editx-product-form', codesIn(PRODUCT_FORMS), {
  pattern: '[A-Z]{2}|00',
  expected: 'an ONIX product form of two capital letters, such as BB, or 00',
  example: 'ED',
});
