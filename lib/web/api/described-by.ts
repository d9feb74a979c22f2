import type * as z from 'zod';

/** A type without `readonly`, and with absence spelled out, so that no optional field can hide. */
type Spelled<T> = T extends readonly unknown[]
  ? { -readonly [At in keyof T]: Spelled<T[At]> }
  : T extends object
    ? { -readonly [Key in keyof Required<T>]: Spelled<T[Key]> }
    : T;

type Agreeing<A, B> = [Spelled<A>, Spelled<B>] extends [Spelled<B>, Spelled<A>]
  ? unknown
  : 'This type differs from its schema in lib/web/api/schemas';

/** Compiles only if the value's type is exactly the schema's, with no field more or fewer. */
export function describedBy<Schema extends z.ZodType, Value>(
  _schema: Schema,
  value: Value & Agreeing<Value, z.output<Schema>>,
): Value {
  return value;
}

/** The same for a whole schema, where the answer is already text by the time a route has it. */
export function describing<Value>(): <Schema extends z.ZodType>(
  schema: Schema & Agreeing<Value, z.output<Schema>>,
) => Schema {
  return (schema) => schema;
}
