import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StreamParser } from '@codemirror/language';
import { powerShell } from '@codemirror/legacy-modes/mode/powershell';
import { tags } from '@lezer/highlight';

/** CodeMirror's grammar has no token for a parameter or a type, and takes `$PSScriptRoot` for a command. */
const grammar: StreamParser<unknown> = {
  ...powerShell,
  token(stream, state) {
    const { start, string } = stream;
    const style = powerShell.token(stream, state);
    if (style === 'string' || style === 'comment') return style;
    const word = stream.current();
    if (word.startsWith('$')) return 'variable';
    if (word === '-' && /[\s(]/.test(string[start - 1] ?? ' ') && stream.match(/^[a-z_]\w*:?/i)) return 'attributeName';
    if (string[start - 1] === '[' && /^[a-z]/i.test(word)) {
      stream.match(/^[\w.]+/);
      return 'typeName';
    }
    return style === 'keyword' && string[start - 1] !== '.' ? style : style === 'number' ? style : null;
  },
};

const colours = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: tags.keyword, color: 'var(--code-keyword)' },
  { tag: [tags.string, tags.number], color: 'var(--code-string)' },
  { tag: tags.variableName, color: 'var(--code-variable)' },
  { tag: tags.typeName, color: 'var(--code-type)' },
  { tag: tags.attributeName, whiteSpace: 'pre' },
]);

export const powerShellHighlighting = [StreamLanguage.define(grammar), syntaxHighlighting(colours)];
