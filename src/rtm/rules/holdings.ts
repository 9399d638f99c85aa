import { elementRule, type Report, type Rule, type RuleInfo } from '../../core/codec/index.js';
import { quote } from '../../core/wording.js';
import {
  CopyInformation as CopyInformationModel,
  SetComponent as SetComponentModel,
} from '../models/holdings/copies.js';
import { HoldingsIdentifier } from '../models/holdings/parts.js';
import type { CopyInformation, SetComponent } from '../types.js';

// These parts are reported to be required, but no schema confirms it, so the grammar does not insist.
const PARTS: RuleInfo = { id: 'rtm/holdings-parts', section: 'ISO 20775', severity: 'warning' };

function checkPiece({ pieceIdentifier }: SetComponent | CopyInformation, report: Report): void {
  if (pieceIdentifier.length > 0) return;
  const message = 'The piece has no <pieceIdentifier>; it should have one, such as its barcode.';
  report({ message, path: ['pieceIdentifier'] });
}

export const holdingsRules: readonly Rule[] = [
  elementRule(PARTS, HoldingsIdentifier, ({ value, typeOrSource }, report) => {
    if (value === '') report({ message: 'The identifier is empty.', path: ['value'] });
    if (typeOrSource) return;
    const message = `The identifier ${quote(value)} has no <typeOrSource> to say what kind it is.`;
    report({ message, path: ['typeOrSource'] });
  }),
  elementRule(PARTS, CopyInformationModel, checkPiece),
  elementRule(PARTS, SetComponentModel, checkPiece),
];
