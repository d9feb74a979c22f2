'use server';

import { cityForm } from '@/lib/domain/city/city-form';
import { updateCity } from '@/lib/domain/city/update-city';
import { formAction } from '@/lib/web/actions/form-action';
import { saved } from '../saved';

export const updateCityAction = formAction({
  permission: 'city.manage',
  schema: cityForm,
  async run(actor, { logo: file, removeLogo, mapTilesUrl, ...settings }) {
    const uploaded = file?.size ? new Uint8Array(await file.arrayBuffer()) : undefined;
    const logo = uploaded ?? (removeLogo ? null : undefined);
    return updateCity(actor, { ...settings, logo, mapTilesUrl: mapTilesUrl ?? null });
  },
  done: saved,
});
