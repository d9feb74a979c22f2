import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';
import { packageRoot } from '@/lib/platform/env/package-root';

const DRIFT = 2;
const { CHAR, UUID } = pg.types.builtins;
let engineLoaded: Promise<void> | undefined;

/** The SQL that takes a database to prisma/schema, or undefined if it is there already. */
export async function diffAgainstSchema(url: string): Promise<string | undefined> {
  await (engineLoaded ??= loadEngine());
  const directory = join(packageRoot(), 'prisma', 'schema');
  const files = readdirSync(directory)
    .filter((name) => name.endsWith('.prisma'))
    .map((path) => ({ path, content: readFileSync(join(directory, path), 'utf8') }));

  const pool = new pg.Pool({ connectionString: url });
  try {
    const engine = await bindings.SchemaEngine.new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => {},
      bindMigrationAwareSqlAdapterFactory(catalogAdapter(pool)),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: directory },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === DRIFT ? (stdout ?? '') : undefined;
  } finally {
    await pool.end();
  }
}

/** Prisma's native engine is a download from outside npm, so the WebAssembly one stands in. */
async function loadEngine(): Promise<void> {
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  const folder = dirname(createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm'));
  const { instance } = await WebAssembly.instantiate(
    readFileSync(join(folder, 'schema_engine_bg.wasm')),
    { './schema_engine_bg.js': bindings as unknown as WebAssembly.ModuleImports },
  );
  (bindings as unknown as { __wbg_set_wasm(wasm: unknown): void }).__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
}

/** The engine reads the one-byte "char" of PostgreSQL's catalog, which the adapter does not know. */
function catalogAdapter(pool: pg.Pool): PrismaPg {
  // Such a column passes through the adapter as a UUID, a type that the catalog never uses.
  const query = pool.query.bind(pool);
  const disguising = Object.assign(pool, {
    async query(config: pg.QueryConfig, values?: unknown[]) {
      const result = await query(config, values);
      for (const field of result.fields) if (field.dataTypeID === CHAR) field.dataTypeID = UUID;
      return result;
    },
  });
  const factory = new PrismaPg(disguising);
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (statement) => {
      const result = await queryRaw(statement);
      const columnTypes = result.columnTypes.map((type) =>
        type === ColumnTypeEnum.Uuid ? ColumnTypeEnum.Character : type,
      );
      return { ...result, columnTypes };
    };
    return adapter;
  };
  return factory;
}
