import * as z from 'zod';
import type { ErrorCode } from '@/lib/core/basics/result';
import { statusOf } from '@/lib/web/http/refusal';
import { type Operation, OPERATIONS, PATH_PARAMETERS } from './operations';
import { errorSchema } from './schemas/values';

const SCHEMAS = '#/components/schemas/';

function jsonContent(schema: z.ZodType): object {
  return { 'application/json': { schema: { $ref: SCHEMAS + schema.meta()!.id } } };
}

/** Every schema in use that has an id. Objects stay open, since later versions may add fields. */
function namedSchemas(): object {
  const used = OPERATIONS.flatMap(({ body, answer }) => [body, answer]);
  const all = z.union([errorSchema, ...used.filter((part) => typeof part === 'object')]);
  const { $defs } = z.toJSONSchema(all, { io: 'input' });
  return JSON.parse(JSON.stringify($defs).replaceAll('#/$defs/', SCHEMAS));
}

function parametersOf({ path, query = {} }: Operation): object[] {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    description: PATH_PARAMETERS[name],
  }));
  const inQuery = Object.entries(query).map(([name, description]) => ({
    name,
    in: 'query',
    description,
  }));
  return [...inPath, ...inQuery].map((parameter) => ({ ...parameter, schema: { type: 'string' } }));
}

function errorResponses(errors: readonly ErrorCode[]): object {
  const statuses = new Set(errors.map(statusOf));
  return Object.fromEntries(
    [...statuses].map((status) => {
      const codes = errors.filter((code) => statusOf(code) === status);
      const description = `Refused, with the code \`${codes.join('`, `')}\`.`;
      return [status, { description, content: jsonContent(errorSchema) }];
    }),
  );
}

function describe(operation: Operation): object {
  const { id, summary, description, body, needsVotingCode, answer, errors } = operation;
  const content = typeof answer === 'string' ? { [answer]: {} } : jsonContent(answer);
  return {
    [body ? 'post' : 'get']: {
      operationId: id,
      summary,
      description,
      parameters: parametersOf(operation),
      security: needsVotingCode ? [{ votingCode: [] }] : [],
      requestBody: body && { required: true, content: jsonContent(body) },
      responses: {
        200: { description: 'Done.', content },
        ...errorResponses([...errors, 'malformed-address']),
      },
    },
  };
}

/** The public API of the installation at `address`, as OpenAPI 3.1. */
export function openApiDocument(address: string): object {
  return {
    openapi: '3.1.0',
    info: {
      title: 'Evenshare',
      version: '1',
      description:
        'Rounds, ballots and results of a participatory budget. Amounts are decimal strings. ' +
        'A draft round answers 404 everywhere. Later versions may add fields, and remove none.',
      license: { name: 'MIT', identifier: 'MIT' },
    },
    servers: [{ url: address }],
    paths: Object.fromEntries(OPERATIONS.map((operation) => [operation.path, describe(operation)])),
    components: {
      schemas: namedSchemas(),
      securitySchemes: {
        votingCode: {
          type: 'http',
          scheme: 'bearer',
          description: "The voting code from the voter's letter. Case and dashes do not matter.",
        },
      },
    },
  };
}
