/** The made-up register of the demo, which its sign-in page shows. */
export const SAMPLE_RESIDENTS = [
  { documentNumber: 'WM 100 231', surname: 'Alder' },
  { documentNumber: 'WM 100 487', surname: 'Brück' },
  { documentNumber: 'WM 100 652', surname: 'de Wilg' },
  { documentNumber: 'WM 100 918', surname: 'Wiśniewska' },
] as const;
