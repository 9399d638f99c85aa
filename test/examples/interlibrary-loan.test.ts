import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test('a link becomes a loan that is renewed and returned, and each library tells its own system', async () => {
  const args = ['--import', 'tsx', 'examples/interlibrary-loan.ts'];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args);
  expect(stderr).toBe('');
  expect(stdout.trimEnd().split('\n')).toEqual([
    'NCIP to ZZ-PORT: lookupUser 0004417',
    'ISO 18626 to ZZ-HILL: Loan of Tide tables',
    'NCIP to ZZ-HILL: requestItem ZZ-PORT 9780306406157',
    'ISO 18626 to ZZ-PORT: RequestResponse WillSupply',
    'NCIP to ZZ-HILL: checkOutItem ZZ-PORT 003901 2027-01-20T23:59:00Z',
    'ISO 18626 to ZZ-PORT: StatusChange Loaned',

    'NCIP to ZZ-PORT: acceptItem 0004417 003901',
    'ISO 18626 to ZZ-HILL: Received',
    'NCIP to ZZ-PORT: checkOutItem 0004417 003901 2027-01-20T23:59:00Z',

    'ISO 18626 to ZZ-HILL: Renew',
    'NCIP to ZZ-HILL: renewItem ZZ-PORT 003901 2027-02-17T23:59:00Z',
    'ISO 18626 to ZZ-PORT: RenewResponse Loaned Y',
    'NCIP to ZZ-PORT: renewItem 0004417 003901 2027-02-17T23:59:00Z',

    'NCIP to ZZ-PORT: checkInItem 003901',
    'NCIP to ZZ-PORT: deleteItem 003901',
    'ISO 18626 to ZZ-HILL: ShippedReturn',
    'NCIP to ZZ-HILL: checkInItem 003901',
    'ISO 18626 to ZZ-PORT: StatusChange LoanCompleted',
  ]);
});
