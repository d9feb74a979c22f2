/** A refusal is a value, so nothing but this rule notices when a caller drops one. */
export const noIgnoredResult = {
  meta: {
    type: 'problem',
    messages: { ignored: 'This Result may be a refusal. Handle it, or discard it with `void`.' },
  },
  create(context) {
    const services = context.sourceCode.parserServices;
    const checker = services.program.getTypeChecker();
    const isRefusal = (type) => Boolean(type.getProperty('ok') && type.getProperty('error'));
    return {
      ExpressionStatement({ expression }) {
        if (expression.type === 'AssignmentExpression') return;
        const type = services.getTypeAtLocation(expression);
        // `await Promise.all(…)` drops a list of them.
        const dropped = [
          type,
          ...(checker.isArrayLikeType(type) ? checker.getTypeArguments(type) : []),
        ];
        if (dropped.flatMap((one) => (one.isUnion() ? one.types : one)).some(isRefusal)) {
          context.report({ node: expression, messageId: 'ignored' });
        }
      },
    };
  },
};
