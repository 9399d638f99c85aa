import { elementRule, type Rule } from '../../core/codec/index.js';
import { describeMisfit, isLayout, layoutOf, takeApart } from '../codes/date-layouts.js';
import { labelRule } from '../codes/labels.js';
import { dateFormats } from '../codes/lists.js';
import { NominalDate } from '../models/release.js';

export const dateFormat: Rule = labelRule(dateFormats, (formats) =>
  elementRule(
    { id: 'icedis/date-format', section: '8', severity: 'error' },
    NominalDate,
    (sent, report) => {
      const layout = layoutOf(sent.dateFormat, formats);
      const fault = isLayout(layout) && takeApart(sent.date, layout, sent.calendar);
      if (typeof fault !== 'string') return;
      const finding = { message: describeMisfit(sent, fault), path: ['date'], found: sent.date };
      if (formats.label(sent.dateFormat) !== undefined) return report(finding);
      const message = `${finding.message} The layout of that code is inferred.`;
      report({ ...finding, message, severity: 'warning' });
    },
  ),
);
