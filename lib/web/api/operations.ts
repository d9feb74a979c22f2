import * as z from 'zod';
import type { ErrorCode } from '@/lib/core/basics/result';
import type { FrozenSettings } from '@/lib/core/election/frozen-settings';
import type { ReportJson } from '@/lib/core/explain/downloads';
import { SHEET_TYPES } from '@/lib/core/formats/sheet/sheet';
import { describing } from './described-by';
import { ballotSchema, receiptSchema } from './schemas/ballot';
import { resultsSchema } from './schemas/count';
import { proposalsSchema } from './schemas/proposals';
import { reportSchema } from './schemas/report';
import { roundSchema, settingsSchema } from './schemas/round';
import { healthSchema } from './schemas/values';

export interface Operation {
  /** Clients that are generated from the document name their methods after it. */
  readonly id: string;
  readonly path: string;
  readonly summary: string;
  readonly description?: string;
  /** Names and descriptions of optional search parameters. */
  readonly query?: Readonly<Record<string, string>>;
  /** An operation with a body is a POST, and any other a GET. */
  readonly body?: z.ZodType;
  readonly needsVotingCode?: boolean;
  /** The schema of JSON, or the media type of a file. */
  readonly answer: z.ZodType | string;
  readonly errors: readonly ErrorCode[];
}

export const PATH_PARAMETERS: Readonly<Record<string, string>> = {
  slug: "The round's name in addresses.",
  budget: "A budget's id.",
};

const ROUND = '/api/v1/rounds/{slug}';
const errors = ['not-found', 'unavailable'] as const;
const published = { description: 'Answers 404 until the round is published.', errors };
const translated = {
  description: `${published.description} Its words follow Accept-Language.`,
  errors,
};

// prettier-ignore
const BALLOT_ERRORS: readonly ErrorCode[] = [
  ...errors, 'wrong-server-secret', 'unknown-code', 'too-many-wrong-codes', 'not-your-district',
  'voting-not-open', 'paper-ballot-final', 'conflict', 'body-too-large', 'malformed-json',
  'invalid-input', 'budget-needed', 'unknown-budget', 'unknown-project', 'repeated-project',
  'too-few-projects', 'too-many-projects', 'ranking-incomplete', 'cost-too-low', 'cost-too-high',
  'points-needed', 'points-not-used', 'points-too-low', 'points-too-high', 'too-few-points',
  'too-many-points', 'too-many-values',
];

export const OPERATIONS: readonly Operation[] = [
  {
    id: 'getHealth',
    path: '/api/health',
    summary: 'Check that the server reaches its database',
    answer: healthSchema,
    errors: ['unavailable'],
  },
  {
    id: 'getOpenApi',
    path: '/api/v1/openapi.json',
    summary: 'Get this document',
    answer: z.record(z.string(), z.unknown()).meta({ id: 'OpenApiDocument' }),
    errors: [],
  },
  {
    id: 'getRound',
    path: ROUND,
    summary: 'Get a round with its budgets and projects',
    answer: roundSchema,
    errors,
  },
  {
    id: 'getProposals',
    path: `${ROUND}/proposals`,
    summary: "Get a round's public proposals",
    description: 'Drafts and withdrawn or merged proposals are left out, and so are authors.',
    answer: proposalsSchema,
    errors,
  },
  {
    id: 'getProposalsCsv',
    path: `${ROUND}/proposals.csv`,
    summary: 'Get the proposals as CSV',
    answer: SHEET_TYPES.csv,
    errors,
  },
  {
    id: 'getProposalsGeoJson',
    path: `${ROUND}/proposals.geojson`,
    summary: 'Get the proposals as GeoJSON',
    description: 'A proposal without a pin has a null geometry.',
    answer: 'application/geo+json',
    errors,
  },
  {
    id: 'getSettings',
    path: `${ROUND}/settings.json`,
    summary: 'Get the frozen settings',
    description: 'Answers 404 until voting opens. The SHA-256 of these bytes is the fingerprint.',
    answer: describing<FrozenSettings>()(settingsSchema),
    errors,
  },
  {
    id: 'castBallot',
    path: `${ROUND}/ballots`,
    summary: 'Cast a ballot',
    description:
      "Answers once the ballot is committed, in place of the voter's earlier one for that " +
      'budget. After a 503 or a lost connection nothing is confirmed: send it again.',
    body: ballotSchema,
    needsVotingCode: true,
    answer: receiptSchema,
    errors: BALLOT_ERRORS,
  },
  {
    id: 'getResults',
    path: `${ROUND}/results`,
    summary: "Get the record of each budget's count",
    answer: resultsSchema,
    ...published,
  },
  {
    id: 'getReport',
    path: `${ROUND}/results/report.json`,
    summary: 'Get the result with its explanations',
    answer: describing<ReportJson>()(reportSchema),
    ...translated,
  },
  {
    id: 'getReportCsv',
    path: `${ROUND}/results/report.csv`,
    summary: "Get each project's outcome as CSV",
    answer: SHEET_TYPES.csv,
    ...translated,
  },
  {
    id: 'getReportXlsx',
    path: `${ROUND}/results/report.xlsx`,
    summary: 'Get the result as a workbook',
    answer: SHEET_TYPES.xlsx,
    ...translated,
  },
  {
    id: 'getPreview',
    path: `${ROUND}/results/preview.png`,
    summary: 'Get a picture of the result, for shared links',
    query: { project: "A project's id, to show its outcome instead of the round's." },
    answer: 'image/png',
    ...translated,
  },
  {
    id: 'getBallots',
    path: `${ROUND}/budgets/{budget}/ballots.pb`,
    summary: "Get one budget's ballots as a Pabulib file",
    answer: 'text/plain; charset=utf-8',
    ...published,
  },
  {
    id: 'getAuditBundle',
    path: `${ROUND}/audit.zip`,
    summary: 'Get the signed audit bundle',
    answer: 'application/zip',
    ...published,
  },
  {
    id: 'getAddenda',
    path: `${ROUND}/addenda.zip`,
    summary: 'Get the signed addenda, if winners were abandoned and the round has any',
    answer: 'application/zip',
    ...published,
  },
];
