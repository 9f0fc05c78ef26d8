import { isResourceBody } from '../../summary/quoting-blocks.ts';
import type { Script } from '../../summary/script.ts';
import { placeAmongStatements } from '../../syntax/walk.ts';
import { tagTouching } from '../../text/placeholders.ts';
import { contains, type Span } from '../../text/span.ts';
import { abridge } from '../../text/words.ts';
import { soleCommand } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';

export const syntaxError: Rule = {
  id: 'syntax-error',
  severity: 'error',
  help: {
    what: "PowerShell can't parse the file. In a template, with tags such as `<%= $name %>`, or in a fragment of a DSC configuration, this is a hint.",
    why: 'It runs none of a file that has a syntax error, and defines none of its functions. Bindscope still analyses the rest of the file.',
    bad: '$sizes = @{\n    Small = 1\n    Large 9\n}',
    good: '$sizes = @{\n    Small = 1\n    Large = 9\n}',
  },
  inScript(script, { report }) {
    const { problems } = script;
    const [first] = problems;
    const tag = first && tagTouching(script, first);
    if (tag) {
      const message = `This looks like a template. PowerShell can't parse it until ${abridge(tag)} is filled in.`;
      return report({ at: first, message, severity: 'hint' });
    }
    for (const problem of problems) {
      const { message } = problem;
      if (!isInResource(problem, script)) report({ at: problem, message });
      else report({ at: problem, message: 'This parses only as a part of a DSC configuration.', severity: 'hint' });
    }
  },
};

/** The braces follow a resource's name, on its line or the next. A hashtable that lacks its `@` does not. */
function isInResource({ start }: Span, { outline, text }: Script): boolean {
  const broken = outline.all('Opaque').find((node) => contains(node, start));
  const block = broken && outline.bodyOf(broken).node;
  if (!block?.parent || !isResourceBody(block, text)) return false;
  const { parent } = block;
  const { statements, index } = placeAmongStatements(block);
  const before = statements[index - 1];
  const resource = parent.kind === 'Command' ? parent : before && soleCommand(before);
  return !!resource && /^\w+$/.test(resource.key);
}
