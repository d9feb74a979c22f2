import clsx from 'clsx';
import { Check, Droplets, Flower2, ToyBrick, X } from 'lucide-react';
import type { Metadata } from 'next';
import { useTranslations } from 'next-intl';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Neighbours } from '@/components/round/neighbours';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Details } from '@/components/ui/details';
import { PageHeader } from '@/components/ui/page-header';

const EXAMPLE = {
  playground: { Icon: ToyBrick, coins: 7, votes: 7 },
  fountain: { Icon: Droplets, coins: 3, votes: 6 },
  garden: { Icon: Flower2, coins: 3, votes: 3 },
};

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('home.how'))('title') };
}

function ExampleProject({
  name,
  funded,
}: {
  name: keyof typeof EXAMPLE;
  funded?: boolean;
}): ReactNode {
  const t = useTranslations('home.how');
  const { Icon, coins, votes } = EXAMPLE[name];
  return (
    <div
      className={clsx(
        'flex items-center gap-3 rounded-xl p-3',
        funded ? 'bg-success-soft' : 'bg-sunken',
      )}
    >
      <Icon
        className={clsx('size-8 shrink-0', name === 'garden' ? 'text-[#b8431f]' : 'text-accent')}
      />
      <p className="min-w-0 grow leading-snug">
        <strong className="block">{t(`projects.${name}`)}</strong>
        <span className="text-sm">{t('facts', { coins, votes })}</span>
      </p>
      {funded === true && (
        <Check role="img" aria-label={t('funded')} className="size-7 shrink-0 text-success" />
      )}
      {funded === false && (
        <X role="img" aria-label={t('notFunded')} className="size-7 shrink-0 text-muted" />
      )}
    </div>
  );
}

const STEPS = [
  ['share', <Neighbours key="all" north={7} south={3} />],
  [
    'vote',
    (['playground', 'fountain', 'garden'] as const).map((name) => (
      <ExampleProject key={name} name={name} />
    )),
  ],
  [
    'pay',
    [
      <Neighbours key="payers" north={7} spent className="h-20 max-w-full" />,
      <ExampleProject key="playground" name="playground" funded />,
    ],
  ],
  [
    'fair',
    [
      <ExampleProject key="fountain" name="fountain" funded={false} />,
      <Neighbours key="payers" south={3} spent className="h-20" />,
      <ExampleProject key="garden" name="garden" funded />,
    ],
  ],
] as const;

export default function HowItWorksPage(): ReactNode {
  const t = useTranslations('home.how');
  return (
    <div className="mx-auto max-w-4xl">
      <PageHeader title={t('title')} lead={t('lead')} />
      <ol className="space-y-4">
        {STEPS.map(([step, picture], at) => (
          <Card
            as="li"
            key={step}
            className="grid items-center gap-x-10 gap-y-5 sm:p-8 md:grid-cols-2"
          >
            <div>
              <span
                aria-hidden
                className="mb-3 grid size-10 -rotate-6 place-items-center rounded-xl bg-sun text-xl font-extrabold"
              >
                {at + 1}
              </span>
              <h2>{t(`${step}.title`)}</h2>
              <p className="mt-2">{t(`${step}.body`)}</p>
            </div>
            <div className="min-w-0 space-y-2">{picture}</div>
          </Card>
        ))}
      </ol>
      <h2 className="mt-12 mb-2">{t('questions')}</h2>
      {(['many', 'wasted', 'leftover', 'points', 'check'] as const).map((question) => (
        <Details key={question} summary={t(`${question}.question`)}>
          <p className="max-w-2xl">{t(`${question}.answer`)}</p>
        </Details>
      ))}
      <ButtonLink href="/" className="mt-8">
        {t('home')}
      </ButtonLink>
    </div>
  );
}
