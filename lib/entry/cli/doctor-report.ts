import { describeRefusal } from '@/lib/core/basics/describe-refusal';
import type { Result } from '@/lib/core/basics/result';
import { checkInstallation, summarise } from '@/lib/domain/doctor/check-installation';
import { sendTestMessage } from '@/lib/domain/doctor/send-test-message';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { translatorFor } from '@/lib/platform/i18n/translator';
import { emailAddress } from '@/lib/platform/input/fields';
import type { DoctorFlags } from './doctor';

function valueOf<T>(result: Result<T>): T {
  if (!result.ok) throw new Error(describeRefusal(result.error));
  return result.value;
}

export async function examine(flags: DoctorFlags, databaseError?: unknown): Promise<void> {
  const mailTo = flags.mailTo && emailAddress.safeParse(flags.mailTo).data;
  if (flags.mailTo && !mailTo) throw new Error(`${flags.mailTo} is not an e-mail address.`);

  const report = valueOf(await checkInstallation(COMMAND_LINE, { databaseError }));
  const tests = [];
  for (const [channel, to] of [
    ['email', mailTo],
    ['sms', flags.smsTo],
  ] as const) {
    if (!to || databaseError) continue;
    tests.push({ channel, ...valueOf(await sendTestMessage(COMMAND_LINE, { channel, to })) });
  }
  const summary = summarise(report);
  if (summary.level === 'problem' || tests.some(({ isSent }) => !isSent)) process.exitCode = 1;
  if (flags.json) return console.log(JSON.stringify({ checks: report, tests }, null, 2));

  const t = translatorFor('en', 'doctor');
  const lines = report.flatMap(({ topic, findings }) => [
    t(`topics.${topic}`),
    ...findings.map(({ level, text }) => `  ${t(`levels.${level}`).padEnd(8)} ${text}`),
  ]);
  console.log([...lines, '', summary.text, ...tests.map(({ text }) => text)].join('\n'));
}
