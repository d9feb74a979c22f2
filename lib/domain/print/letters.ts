import { setImmediate as yieldToRequests } from 'node:timers/promises';
import { formatsFor } from '@/lib/core/basics/locale-formats';
import type { CityProfile } from '@/lib/domain/city/profile';
import { votePath } from '@/lib/domain/rounds/paths';
import { wordingOf } from '@/lib/domain/rounds/wording';
import type { CodeHolder } from '@/lib/domain/voters/code-batches';
import type { Round } from '@/lib/platform/db/models';
import { config } from '@/lib/platform/env/config';
import { translatorFor } from '@/lib/platform/i18n/translator';
import { drawQrCode, makePdf, PAGE, type Pdf } from './pdf';

export const LETTERS_PER_FILE = 500;

const BOX = { top: 400, height: 170, padding: 20 };
const QR_SIDE = BOX.height - 2 * BOX.padding;

const voteAddress = (round: Round): string => config().EVENSHARE_URL + votePath(round.slug);
export const voteLink = (round: Round, code: string): string =>
  `${voteAddress(round)}?code=${code}`;

/** One page for each code, in the city's language, with the address placed for a window envelope. */
export function lettersPdf(
  city: CityProfile,
  round: Round,
  holders: readonly CodeHolder[],
): Promise<Uint8Array<ArrayBuffer>> {
  const t = translatorFor(city.locale, 'print', wordingOf(round));
  const { dateTime } = formatsFor(city.locale, city.timeZone);
  const opens = round.phase !== 'voting' && round.votingOpensAt;
  const when = [
    opens && t('letter.opens', { date: dateTime(opens) }),
    round.votingClosesAt && t('letter.closes', { date: dateTime(round.votingClosesAt) }),
  ];
  const invitation = [t('letter.invitation'), ...when].filter(Boolean).join(' ');
  const contact = city.contact ? t('letter.contact', { contact: city.contact }) : '';
  const closing = `${t('letter.private')}\n\n${contact}`;

  function drawLetter(pdf: Pdf, { code, name, address, district }: CodeHolder): void {
    // Every block has a height, so that no text can push a code onto somebody else's page.
    const block = (text: string, y: number, height: number, width: number = PAGE.width): void =>
      void pdf.text(text, PAGE.left, y, { width, height, ellipsis: true, lineGap: 2 });
    pdf.addPage().fillColor('black').font('bold').fontSize(16);
    block(city.name, PAGE.top, 44);
    pdf.rect(PAGE.left, PAGE.top - 14, 48, 5).fill(city.accent);
    pdf.fillColor('black').font('regular').fontSize(11);
    block([name, address].filter(Boolean).join('\n'), 145, 95, 240);

    pdf.font('bold').fontSize(20);
    block(round.name, 262, 56);
    pdf.font('regular').fontSize(12);
    block(invitation, pdf.y + 8, 66);

    const inner = PAGE.left + BOX.padding;
    const beside = { width: PAGE.width - QR_SIDE - 3 * BOX.padding, ellipsis: true };
    pdf
      .roundedRect(PAGE.left, BOX.top, PAGE.width, BOX.height, 10)
      .lineWidth(1.5)
      .stroke(city.accent);
    pdf.text(t('letter.code'), inner, BOX.top + 44, beside);
    pdf
      .font('code')
      .fontSize(23)
      .text(code, inner, BOX.top + 66, beside);
    pdf.font('regular').fontSize(12);
    if (district) {
      pdf.text(t('letter.district', { district }), inner, BOX.top + 106, { ...beside, height: 34 });
    }
    const qrLeft = PAGE.left + PAGE.width - BOX.padding - QR_SIDE;
    drawQrCode(pdf, voteLink(round, code), qrLeft, BOX.top + BOX.padding, QR_SIDE);

    block(t('letter.how'), BOX.top + BOX.height + 24, 50);
    pdf.font('bold');
    block(voteAddress(round), pdf.y + 4, 50);
    pdf.font('regular');
    block(closing, pdf.y + 16, PAGE.bottom - pdf.y);
  }

  return makePdf({ title: round.name, locale: city.locale }, async (pdf) => {
    for (const holder of holders) {
      drawLetter(pdf, holder);
      await yieldToRequests();
    }
  });
}
