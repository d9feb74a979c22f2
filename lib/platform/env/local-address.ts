import { config } from './config';

const THIS_COMPUTER = /^(localhost|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/;

export const isThisComputer = (url: string): boolean => THIS_COMPUTER.test(new URL(url).hostname);

/** The site's address, if letters and e-mails that carry it would lead residents nowhere. */
export function localAddress(): string | undefined {
  const { EVENSHARE_URL } = config();
  return isThisComputer(EVENSHARE_URL) ? EVENSHARE_URL : undefined;
}
