// Lists what programs can depend on, one fact a line. It imports none of the product, so that it
// can describe the sources of any release.
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { Command } from 'commander';
import ts from 'typescript';

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

/** Each command's arguments, its flags, and the values that a flag with choices takes. */
export function commandLines(commands) {
  const program = new Command();
  for (const register of commands) register(program);
  return program.commands.flatMap((command) =>
    [
      '',
      ...command.registeredArguments.map((_, at) => `argument ${at + 1}`),
      ...command.options.flatMap(({ short, long, required, argChoices = [] }) =>
        [short, long]
          .filter(Boolean)
          .flatMap((flag) => [
            required ? `${flag} VALUE` : flag,
            ...argChoices.map((choice) => `${flag} ${choice}`),
          ]),
      ),
    ].map((line) => `${command.name()} ${line}`.trim()),
  );
}

/** Addresses and their methods. Route groups and the names of parameters are not in an address. */
export function routeLines(appFolder) {
  return readdirSync(appFolder, { recursive: true }).flatMap((file) => {
    const folders = file.split(sep);
    const [, kind] = /^(page|route)\.tsx?$/.exec(folders.pop()) ?? [];
    if (!kind) return [];
    const address = folders
      .filter((folder) => !folder.startsWith('('))
      .map((folder) => folder.replace(/\w+(?=\])/, ''))
      .join('/');
    const methods = kind === 'page' ? ['GET'] : methodsOf(join(appFolder, file));
    return methods.map((method) => `${method} /${address}`);
  });
}

function methodsOf(file) {
  const { exported } = exportsOf(file, { noResolve: true, noLib: true });
  return exported.map(({ name }) => name).filter((name) => METHODS.includes(name));
}

/** Each operation's parameters, statuses and fields, with their JSON types and listed values. */
export function apiLines({ paths, components }) {
  function fields(schema, at, isAnswer) {
    if (schema.$ref) return fields(components.schemas[schema.$ref.split('/').pop()], at, isAnswer);
    const { type = [], properties = {}, required = [], items, additionalProperties } = schema;
    const values = schema.enum ?? ('const' in schema ? [schema.const] : []);
    const inner = (part, path) => (part instanceof Object ? fields(part, path, isAnswer) : []);
    // A reader relies on a field being there, and a sender on being free to leave it out.
    const promise = (name) => {
      if (required.includes(name) !== isAnswer) return [];
      return [`${at}.${name} ${isAnswer ? 'always' : 'optional'}`];
    };
    return [
      // The paths below an object or an array already say what it is.
      ...(schema.properties || items ? [] : [type].flat().map((name) => `${at} ${name}`)),
      ...values.map((value) => `${at} = ${value}`),
      ...[schema.anyOf, schema.oneOf, schema.allOf].flat().flatMap((part) => inner(part, at)),
      ...inner(items, `${at}[]`),
      ...inner(additionalProperties, `${at}.*`),
      ...Object.entries(properties).flatMap(([name, part]) => [
        ...inner(part, `${at}.${name}`),
        ...promise(name),
      ]),
    ];
  }
  const bodies = (at, { content = {} } = {}, isAnswer) =>
    Object.entries(content).flatMap(([mediaType, { schema = {} }]) => [
      `${at} ${mediaType}`,
      ...fields(schema, `${at} $`, isAnswer),
    ]);

  const lines = Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, operation]) => {
      const { operationId: id, parameters = [], requestBody, responses } = operation;
      return [
        `${id} ${method.toUpperCase()} ${path}`,
        ...parameters.map((parameter) => `${id} ${parameter.in} ${parameter.name}`),
        ...bodies(`${id} request`, requestBody, false),
        // All refusals have one shape, which is listed once.
        ...Object.entries(responses).flatMap(([status, response]) => [
          `${id} ${status}`,
          ...bodies(Number(status) < 400 ? `${id} ${status}` : 'refusal', response, true),
        ]),
      ];
    }),
  );
  return [...new Set(lines)];
}

/** The types that a module exports, with the fields of its objects and the words of its unions. */
export function typeLines(file) {
  const { checker, exported } = exportsOf(file, { lib: ['lib.es2023.d.ts'] });
  const lines = exported.flatMap((symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (!(target.flags & ts.SymbolFlags.Type)) return [];
    const type = checker.getDeclaredTypeOfSymbol(target);
    const members = (type.isUnion() ? type.types : [type]).flatMap((part) => {
      if (part.isStringLiteral()) return [` = ${part.value}`];
      if (!(part.flags & ts.TypeFlags.StructuredType) || checker.isArrayLikeType(part)) return [];
      return part.getProperties().map(({ name }) => `.${name}`);
    });
    return ['', ...members].map((member) => symbol.name + member);
  });
  return [...new Set(lines)];
}

function exportsOf(file, options) {
  const program = ts.createProgram([file], {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    ...options,
  });
  const checker = program.getTypeChecker();
  const source = checker.getSymbolAtLocation(program.getSourceFile(file));
  return { checker, exported: checker.getExportsOfModule(source) };
}
