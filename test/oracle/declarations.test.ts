import { expect, test } from 'vitest';
import { bindByNames } from '../../core/binding/probe.ts';
import { signatureIn } from '../signature/read.ts';
import { RECORDED } from './declarations/recorded.ts';

test.each(RECORDED)('%s', (declaration, errorId) => {
  const binding = bindByNames(signatureIn(declaration), []);
  expect(binding.outcome === 'fails' ? binding.failure.errorId : binding.outcome).toBe(errorId ?? 'binds');
});
