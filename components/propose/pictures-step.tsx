import { ArrowRight, ImagePlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Form, SubmitButton } from '@/components/ui/form';
import { Picture } from '@/components/ui/picture';
import { MAX_PICTURES } from '@/lib/platform/pictures/picture-view';
import { deletePicture, submitPicture } from './actions';
import { PictureFields } from './picture-fields';
import type { StepProps } from './step-frame';

export function PicturesStep({ round, project }: StepProps): ReactNode {
  const t = useTranslations('propose.pictures');
  const next = useTranslations('propose')('continue');
  const { id: projectId, publicId, pictures } = project;
  const hasRoom = pictures.length < MAX_PICTURES;
  return (
    <div className="space-y-6">
      <p>{t('lead', { most: MAX_PICTURES })}</p>
      {pictures.length > 0 && (
        <ul className="grid grid-cols-2 gap-3">
          {pictures.map((picture) => (
            <li key={picture.id}>
              <Picture
                picture={picture}
                size="thumbnail"
                className="aspect-3/2 w-full rounded-xl object-cover"
              />
              <Form
                action={deletePicture}
                hiddenValues={{ projectId, pictureId: picture.id }}
                className="mt-1"
              >
                <SubmitButton variant="quiet" size="small">
                  {t('remove')}
                  <span className="sr-only">: {picture.altText}</span>
                </SubmitButton>
              </Form>
            </li>
          ))}
        </ul>
      )}
      <Form action={submitPicture} hiddenValues={{ round: round.slug, projectId, publicId }}>
        {hasRoom && (
          <Card className="space-y-5">
            <PictureFields />
            <SubmitButton name="intent" value="add" variant="secondary">
              <ImagePlus />
              {t('add')}
            </SubmitButton>
          </Card>
        )}
        <SubmitButton name="intent" value="next" size="large" className="max-sm:w-full">
          {next}
          <ArrowRight />
        </SubmitButton>
      </Form>
    </div>
  );
}
