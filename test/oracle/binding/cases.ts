import { NEWEST } from '../../../core/binding/versions.ts';
import { createCatalog } from '../../../core/catalog/create.ts';
import { randomCall, type CallText } from './calls.ts';
import { randomFunction, type Shape } from './definitions.ts';
import { Random } from './random.ts';

export interface Case extends CallText {
  command: string;
  /** Empty for a cmdlet. */
  definition: string;
}

// They only compute, or read the empty folder that they are run in.
// prettier-ignore
const HARMLESS_CMDLETS = [
  'Compare-Object', 'ConvertFrom-Csv', 'ConvertFrom-Json', 'ConvertFrom-StringData', 'ConvertTo-Csv', 'ConvertTo-Json',
  'ForEach-Object', 'Get-ChildItem', 'Get-Content', 'Get-Date', 'Get-Item', 'Get-Member', 'Get-Random', 'Get-Unique',
  'Group-Object', 'Join-Path', 'Join-String', 'Measure-Object', 'New-TimeSpan', 'Out-String', 'Resolve-Path',
  'Select-Object', 'Select-String', 'Sort-Object', 'Split-Path', 'Test-Path', 'Where-Object', 'Write-Output',
];

/** These wait, prompt, start threads, or exist only on Windows. */
const UNSAFE = /^(?:Wait|Credential|Parallel|AsJob|Stream)$/;
/** The cmdlet's own code judges these, and no signature tells how. */
const JUDGED_BY_CODE = /^(?:Culture|Encoding|Attributes|OlderThan|NewerThan)$/;

export function functionCases(seed: number, count: number): Case[] {
  const random = new Random(seed);
  return Array.from({ length: count }, () => {
    const shape = randomFunction(random);
    return { command: shape.name, definition: shape.text, ...randomCall(shape, random) };
  });
}

export function cmdletCases(seed: number, count: number): Case[] {
  const random = new Random(seed);
  const catalog = createCatalog();
  const shapes = HARMLESS_CMDLETS.map((name): Shape => {
    const parameters = catalog.command(name)?.on(NEWEST)?.signature.parameters ?? [];
    const isThere = ({ name, dynamic }: Shape['parameters'][number]) =>
      !UNSAFE.test(name) &&
      !JUDGED_BY_CODE.test(name) &&
      (!dynamic?.condition || dynamic.condition.includes('FileSystem'));
    return { name, parameters: parameters.filter(isThere) };
  });
  return Array.from({ length: count }, () => {
    const shape = random.pick(shapes);
    return { command: shape.name, definition: '', ...randomCall(shape, random) };
  });
}
