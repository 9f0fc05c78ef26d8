import type { Rule } from '../rule.ts';
import { reportStrays } from './strays.ts';

export const callBeforeDefinition: Rule = {
  id: 'call-before-definition',
  severity: 'warning',
  help: {
    what: 'A call runs before the statement that defines the function, or before the load that brings it.',
    why: 'A function exists only once its definition has run, so the first run in a fresh PowerShell fails. A second run in the same console may work, with the old version of the function.',
    bad: "Show-Menu\nfunction Show-Menu { 'menu' }",
    good: "function Show-Menu { 'menu' }\nShow-Menu",
  },
  onProject(project, report) {
    reportStrays(['later'], project, report);
  },
};
