import * as z from 'zod';

const NON_ASCII = /[^\0-\x7f]/;
const DOMAIN = /^[\p{L}\p{M}\p{N}.·-]+$/u;

/**
 * One spelling for each address: in lower case, with a domain such as müller.de in the ASCII form
 * that mail servers take and some browsers send. Other text comes back in lower case only.
 */
export function normalEmailAddress(text: string): string {
  const at = text.lastIndexOf('@') + 1;
  const domain = text.slice(at);
  const url = `http://${domain}`;
  const converts = at > 0 && NON_ASCII.test(domain) && DOMAIN.test(domain) && URL.canParse(url);
  return (converts ? text.slice(0, at) + new URL(url).hostname : text).toLowerCase();
}

/** Of an address in its normal spelling. */
export function isEmailAddress(address: string): boolean {
  return address.length <= 254 && z.regexes.html5Email.test(address);
}
