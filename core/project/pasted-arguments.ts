// A launch or a string takes what is pasted in after a name for one value. Only the callee shows whether that is right.
import type { Argument } from '../binding/invocation.ts';
import { isPositional } from '../rules/shared/parameters.ts';
import type { Signature } from '../signature/signature.ts';
import type { CallSite } from '../summary/summary.ts';
import { isEmpty, UNKNOWN } from '../values/value.ts';

/** After a switch it may be nothing, or more switches, as in `-Force %1`. Undefined where no argument stands so. */
export function withOpenEnds(site: CallSite, signature: Signature): CallSite | undefined {
  const isOpen = ({ kind, value }: Argument, index: number) =>
    kind === 'value' &&
    !!value &&
    (value.kind === 'unknown' || isEmpty(value)) &&
    site.arguments[index - 1]?.kind === 'name' &&
    isPositional(site.arguments, index, signature);
  if (!site.arguments.some(isOpen)) return undefined;
  const opened = (argument: Argument): Argument => ({ ...argument, kind: 'splat', name: '', value: UNKNOWN });
  return { ...site, arguments: site.arguments.map((each, index) => (isOpen(each, index) ? opened(each) : each)) };
}
