import { dirname, relative, resolve, sep } from 'node:path';

/** A layer may import itself and the layers after it. */
const LAYERS = ['doors', 'core', 'platform'];

/** The files and folders that put the layers together, and so sit above all of them. */
const ASSEMBLY = ['commands', 'cli', 'app', 'server'];

const HTTP_MODULE = /^(fastify(-[^/]+)?|@fastify\/[^/]+|(node:)?http[s2]?)(\/|$)/;

/** The folder or file directly under `sourceDir` that holds `path`, less any extension. */
function partOf(sourceDir, path) {
  const [first] = relative(sourceDir, path).split(sep);
  return first.replace(/\.[jt]s$/, '');
}

function staticText(node) {
  if (node?.type === 'TemplateLiteral') return node.quasis[0].value.cooked;
  return typeof node?.value === 'string' ? node.value : undefined;
}

/**
 * Keeps the server's imports running one way. It resolves each path, since a pattern over the text
 * could not tell the top-level `app.js` from a door's file of the same name.
 */
export const importDirection = {
  meta: {
    type: 'problem',
    schema: [
      {
        type: 'object',
        properties: { sourceDir: { type: 'string' } },
        required: ['sourceDir'],
        additionalProperties: false,
      },
    ],
    messages: {
      upward: '{{from}} must not import {{to}}: imports run doors → core → platform.',
      assembly: '{{from}} must not import {{to}}, which assembles it. Take an argument instead.',
      http: 'core must not import {{specifier}}: HTTP belongs in a door.',
    },
  },

  create(context) {
    const [{ sourceDir }] = context.options;
    const from = partOf(sourceDir, context.filename);
    if (!LAYERS.includes(from)) return {};
    const above = LAYERS.slice(0, LAYERS.indexOf(from));

    function check({ source: node }) {
      const specifier = staticText(node);
      if (specifier === undefined) return;

      if (specifier.startsWith('.')) {
        const to = partOf(sourceDir, resolve(dirname(context.filename), specifier));
        if (above.includes(to)) context.report({ node, messageId: 'upward', data: { from, to } });
        if (ASSEMBLY.includes(to)) {
          context.report({ node, messageId: 'assembly', data: { from, to } });
        }
      } else if (from === 'core' && HTTP_MODULE.test(specifier)) {
        context.report({ node, messageId: 'http', data: { specifier } });
      }
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
