import { NextIntlClientProvider } from 'next-intl';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { catalogueFor } from '@/lib/platform/i18n/catalogue';
import { CountingFields } from './counting-fields';

function ruleInputs(props) {
  const html = renderToStaticMarkup(
    <NextIntlClientProvider locale="en" timeZone="UTC" messages={catalogueFor('en')}>
      <CountingFields ballotType="approval" currency="EUR" {...props} />
    </NextIntlClientProvider>,
  );
  return html.match(/<input [^>]*name="rule"[^>]*>/g);
}

test.each([
  ['fres', true],
  ['pav', false],
])(
  '%s is not offered where it does not suit, but stays chosen if it is stored',
  (rule, committee) => {
    const value = `value="${rule}"`;
    expect(ruleInputs({ committee }).join()).not.toContain(value);
    const chosen = ruleInputs({ committee, options: { rule } }).filter((input) =>
      input.includes('checked=""'),
    );
    expect(chosen).toEqual([expect.stringContaining(value)]);
  },
);
