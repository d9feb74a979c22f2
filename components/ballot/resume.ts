import { votePath } from '@/lib/domain/rounds/paths';

/** Leaves a page from before an upgrade for today's, with its marks even if the device stores none. */
export function resume(round: string, data: FormData): void {
  const action = votePath(round, undefined, '/resume') + location.search;
  const form = Object.assign(document.createElement('form'), {
    method: 'post',
    action,
    hidden: true,
  });
  for (const [name, value] of data) {
    form.append(Object.assign(document.createElement('input'), { name, value }));
  }
  document.body.append(form);
  form.submit();
}
