// An ESLint rule. A node's factory is copied from its source, where the names around it mean nothing.

/** The references that leave a function for something that the file declares or imports. Types leave no trace. */
function openReferences(scope) {
  return scope.through.filter(({ resolved, isValueReference, identifier }) => {
    return isValueReference && identifier.parent.type !== 'TSTypeQuery' && resolved?.defs.length > 0;
  });
}

export const closedFactories = {
  meta: {
    messages: { open: 'A copy of this factory cannot see `{{name}}`. Take it from the kit, or as an argument.' },
  },
  create: (context) => ({
    'CallExpression[callee.name="defineNode"] > :function'(factory) {
      for (const { identifier } of openReferences(context.sourceCode.getScope(factory))) {
        context.report({ node: identifier, messageId: 'open', data: { name: identifier.name } });
      }
    },
  }),
};
