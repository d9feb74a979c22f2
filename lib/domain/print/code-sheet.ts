import { csvLine, writeCsv } from '@/lib/core/formats/sheet/write-csv';
import { codeHolders } from '@/lib/domain/voters/code-batches';
import type { CodeBatch, Round } from '@/lib/platform/db/models';
import { voteLink } from './letters';

const ROWS_PER_PIECE = 2000;

/** A batch as CSV, for a print shop's own letters. */
export function codeSheet(
  round: Round,
  batch: CodeBatch,
  seed: string,
): ReadableStream<Uint8Array> {
  let from = 0;
  return new ReadableStream({
    start: (stream) =>
      stream.enqueue(writeCsv([['code', 'link', 'id', 'name', 'address', 'district']])),
    async pull(stream) {
      if (from >= batch.count) return stream.close();
      const holders = await codeHolders(batch, seed, from, ROWS_PER_PIECE);
      from += ROWS_PER_PIECE;
      const lines = holders.map(({ code, externalId, name, address, district }) =>
        csvLine([code, voteLink(round, code), externalId, name, address, district]),
      );
      stream.enqueue(new TextEncoder().encode(lines.join('')));
    },
  });
}
