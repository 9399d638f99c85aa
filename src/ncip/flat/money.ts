import { refusal } from '../../core/error.js';
import { quote } from '../../core/wording.js';

/** The currencies of ISO 4217, by the number of decimals in their minor unit. */
const BY_DECIMALS: Readonly<Record<number, string>> = {
  0: 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
  2: `AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BOV BRL BSD BTN BWP BYN
    BZD CAD CDF CHE CHF CHW CNY COP COU CRC CUC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP
    GEL GHS GIP GMD GTQ GYD HKD HNL HRK HTG HUF IDR ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP
    LKR LRD LSL MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN MXV MYR MZN NAD NGN NIO NOK NPR NZD
    PAB PEN PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR SDG SEK SGD SHP SLE SLL SOS SRD SSP STN SVC
    SYP SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD USN UYU UZS VED VES WST XCD XCG YER ZAR ZMW ZWG
    ZWL`,
  3: 'BHD IQD JOD KWD LYD OMR TND',
  4: 'CLF UYW',
};

function decimalsOf(currency: string): number | undefined {
  if (!/^[A-Z]{3}$/.test(currency)) return undefined;
  const [decimals] = Object.entries(BY_DECIMALS).find(([, all]) => all.includes(currency)) ?? [];
  return decimals === undefined ? undefined : Number(decimals);
}

/** NCIP's `MonetaryValue` as a decimal string: 500 is `5.00` dollars and `500` yen. */
export function fromMinorUnits(units: number, currency: string): string | undefined {
  const decimals = decimalsOf(currency);
  if (decimals === undefined) return undefined;
  const digits = String(Math.abs(units)).padStart(decimals + 1, '0');
  const unsigned = decimals ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}` : digits;
  return units < 0 ? `-${unsigned}` : unsigned;
}

/** The reverse. It never rounds. */
export function toMinorUnits(amount: string, currency: string): number {
  const decimals = decimalsOf(currency);
  if (decimals === undefined) {
    const message = `${quote(currency)} is no ISO 4217 code that has a minor unit; give monetaryValue in place of amount.`;
    throw refusal('invalid-value', message, ['currency']);
  }
  const [, whole, fraction = ''] = /^([+-]?[0-9]+)(?:\.([0-9]+))?$/.exec(amount) ?? [];
  const units = Number(`${whole}${fraction.slice(0, decimals).padEnd(decimals, '0')}`);
  if (Number.isSafeInteger(units) && !/[1-9]/.test(fraction.slice(decimals))) return units || 0;
  const message = `amount is ${quote(amount)}; in ${currency} it must be a decimal string such as "${fromMinorUnits(1250, currency)}".`;
  throw refusal('invalid-value', message, ['amount']);
}
