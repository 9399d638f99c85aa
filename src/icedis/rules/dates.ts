import { elementRule, type Report, type Rule, type RuleInfo } from '../../core/codec/index.js';
import { quote } from '../../core/wording.js';
import { dateFormats } from '../codes.js';
import { assumedLayouts, isLayout, type Layouts, takeApart } from '../date-layouts.js';
import { NominalDate } from '../release.js';

export const DATE_FORMAT: RuleInfo = { id: 'icedis/date-format', section: '8', severity: 'error' };

export function checkDate(sent: NominalDate, layouts: Layouts, report: Report): void {
  const layout = layouts.label(sent.dateFormat);
  const fault = isLayout(layout) && takeApart(sent.date, layout, sent.calendar);
  if (typeof fault !== 'string') return;
  const message = `The <Date> ${quote(sent.date)} ${fault}. Its <DateFormat> is ${quote(sent.dateFormat)}.`;
  report({ message, path: ['date'], found: sent.date });
}

export const dateFormat: Rule = elementRule(DATE_FORMAT, NominalDate, (sent, report) => {
  if (dateFormats.has(sent.dateFormat)) return checkDate(sent, dateFormats, report);
  checkDate(sent, assumedLayouts(), (finding) => {
    const message = `${finding.message} The layout of that code is inferred.`;
    report({ ...finding, message, severity: 'warning' });
  });
});
