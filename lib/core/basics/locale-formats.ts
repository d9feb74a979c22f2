type Moment = Date | string;

export interface Formats {
  /** Exact, from a decimal string. Whole amounts show no cents. */
  money(amount: string, currency: string): string;
  number(value: number | string, maximumFractionDigits?: number): string;
  /** 0.25 is 25%. */
  percent(fraction: number, maximumFractionDigits?: number): string;
  date(moment: Moment): string;
  dateTime(moment: Moment): string;
  list(items: readonly string[]): string;
}

// Making a formatter takes far longer than using one, and a ballot formats hundreds of amounts.
const numberFormats = new Map<string, Intl.NumberFormat>();

function formatNumber(
  locale: string,
  value: number | string,
  options: Intl.NumberFormatOptions,
): string {
  const key = locale + JSON.stringify(options);
  const format = numberFormats.get(key) ?? new Intl.NumberFormat(locale, options);
  numberFormats.set(key, format);
  // Given a string, Intl keeps every digit instead of passing through a float.
  return format.format(value as Intl.StringNumericLiteral);
}

function formatMoney(locale: string, amount: string, currency: string): string {
  const decimals = /\.(\d*?)0*$/.exec(amount)?.[1].length ?? 0;
  const digits = decimals === 0 ? 0 : Math.min(Math.max(decimals, 2), 20);
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits };
  // Imported elections may name no currency, or one that is not an ISO code.
  return /^[A-Z]{3}$/i.test(currency)
    ? formatNumber(locale, amount, { ...options, style: 'currency', currency })
    : `${formatNumber(locale, amount, options)}\u00a0${currency}`.trim();
}

/** Money, numbers and dates as a language writes them, with dates in the given time zone. */
export function formatsFor(language: string, timeZone = 'UTC'): Formats {
  // Bare "en" means American dates to Intl; the catalogue is in British English.
  const locale = language === 'en' ? 'en-GB' : language;
  return {
    money: (amount, currency) => formatMoney(locale, amount, currency),
    number: (value, maximumFractionDigits = 2) =>
      formatNumber(locale, value, { maximumFractionDigits }),
    percent: (fraction, maximumFractionDigits = 0) =>
      formatNumber(locale, fraction, { style: 'percent', maximumFractionDigits }),
    date: (moment) => new Date(moment).toLocaleDateString(locale, { dateStyle: 'long', timeZone }),
    dateTime: (moment) =>
      new Date(moment).toLocaleString(locale, { dateStyle: 'long', timeStyle: 'short', timeZone }),
    list: (items) => new Intl.ListFormat(locale).format(items),
  };
}
