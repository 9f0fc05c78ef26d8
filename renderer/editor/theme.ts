import { EditorView } from '@codemirror/view';

function underline(style: string, colour: string) {
  return {
    textDecoration: `underline ${style} var(${colour}) 1px`,
    textUnderlineOffset: '3px',
    textDecorationSkipInk: 'none',
  };
}

export const editorTheme = EditorView.theme({
  '&': { height: '100%', color: 'var(--text)', fontSize: '12.5px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6', scrollbarWidth: 'thin' },
  '.cm-content': { caretColor: 'var(--text)' },
  // Otherwise the text is laid out twice more, to find its least and its greatest width.
  '.cm-lineWrapping': { flexBasis: '0', minWidth: '0' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '.cm-gutters': { border: 'none', backgroundColor: 'var(--page)', color: 'var(--muted)', fontSize: '11.5px' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '38px', lineHeight: '20px' },
  '.cm-activeLine': { backgroundColor: 'var(--accent-faint)' },
  '.cm-activeLineGutter': { backgroundColor: 'transparent', color: 'var(--text)' },

  '.comment': { color: 'var(--muted)' },
  '.keyword': { color: 'var(--code-keyword)' },
  '.string, .number': { color: 'var(--code-string)' },
  '.variable': { color: 'var(--code-variable)' },
  '.type': { color: 'var(--code-type)' },
  '.parameter': { whiteSpace: 'pre' },

  '.error': underline('wavy', '--error'),
  '.warning': underline('wavy', '--warning-mark'),
  '.hint': underline('dotted', '--muted'),
  '.marked': { borderRadius: '3px', backgroundColor: 'var(--accent-soft)', boxShadow: '0 0 0 1px var(--accent)' },
  '.call, .call *': { color: 'var(--accent)' },
  '.call.project': { fontWeight: '600' },
  '.call.unknown, .call.unknown *': { color: 'var(--text)', fontStyle: 'italic' },
  '.call:hover': { textDecoration: 'underline', cursor: 'pointer' },

  '.cm-findings .cm-gutterElement': {
    display: 'grid',
    width: '16px',
    height: '20px',
    padding: '5px 3px',
    alignContent: 'start',
  },

  '.cm-tooltip': {
    border: '1px solid var(--line-strong)',
    borderRadius: 'var(--radius)',
    backgroundColor: 'var(--raised)',
    boxShadow: 'var(--shadow)',
    overflow: 'hidden',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxWidth: '420px',
    maxHeight: '240px',
    fontFamily: 'var(--mono)',
    scrollbarWidth: 'thin',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '4px 8px' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { backgroundColor: 'var(--accent-soft)', color: 'var(--text)' },
  '.cm-completionDetail': { marginLeft: '12px', color: 'var(--muted)', font: '11px var(--sans)' },
  '.cm-completionMatchedText': { fontWeight: '700', textDecoration: 'none' },

  '.cm-panels': { borderColor: 'var(--line)', backgroundColor: 'var(--panel)', color: 'var(--text)' },
  '.cm-panel.cm-search': { padding: '6px 12px', font: '14px var(--sans)' },
  '.cm-panel.cm-search [name=close]': { top: '8px', right: '10px', color: 'var(--muted)' },
  '.cm-textfield, .cm-button': {
    border: '1px solid var(--line-strong)',
    borderRadius: 'var(--radius)',
    background: 'var(--raised)',
    color: 'var(--text)',
    font: '12px var(--sans)',
    padding: '4px 8px',
  },
  '.cm-searchMatch': { backgroundColor: 'var(--warning-soft)', outline: '1px solid var(--warning-mark)' },
  '.cm-searchMatch-selected': { backgroundColor: 'var(--warning-soft)', outlineWidth: '2px' },
});
