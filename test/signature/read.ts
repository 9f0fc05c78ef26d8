import { readScript } from '../../core/summary/read-script.ts';

/** The script, and the body of its last function or else its own. */
export function bodyIn(text: string) {
  const script = readScript('main.ps1', text);
  const { bodies } = script.outline;
  return { script, body: bodies.findLast(({ definition }) => definition) ?? bodies[0] };
}

export function signatureIn(text: string) {
  const { script, body } = bodyIn(text);
  return script.signatureOf(body);
}
