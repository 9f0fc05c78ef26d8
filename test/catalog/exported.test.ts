import { describe, expect, it } from 'vitest';
import { createCatalog } from '../../core/catalog/create.ts';
import { readCatalogue } from '../../core/catalog/file.ts';

const command = (name, module, parameter = 'Name') => ({
  name,
  module,
  kind: 'cmdlet',
  parameters: [{ name: parameter, type: 'string' }],
});
const file = (commands, rest = {}) =>
  JSON.stringify({ format: 'bindscope-catalog', version: 1, powerShell: '7.4.1', commands, ...rest });
const catalogOf = (...texts) => createCatalog(texts.map(readCatalogue));
const parametersOf = (found, version) => found.on(version).signature.parameters.map(({ name }) => name);

describe('reading a catalogue', () => {
  it('takes a byte order mark, and fields that it does not know', () => {
    expect(readCatalogue(`\uFEFF${file([command('Get-Crate', 'Dock')], { note: 'x' })}`).commands).toHaveLength(1);
  });

  it.each([
    ['', 'is empty'],
    [file([]).slice(0, -5), 'not valid JSON'],
    ['null', 'not a Bindscope catalogue'],
    ['{ "version": 1 }', 'not a Bindscope catalogue'],
    [file('anything', { version: 2 }), 'format version 2, and this Bindscope reads version 1'],
    [file([{ name: 'Get-Crate', module: 'Dock' }]), 'commands › Get-Crate › kind is missing'],
    [
      file([{ ...command('Get-Crate', 'Dock'), parameters: [{ name: 'Size', type: 4 }] }]),
      'commands › Get-Crate › parameters › Size › type should be string, not 4',
    ],
  ])('says what is wrong with %j', (text, message) => {
    expect(() => readCatalogue(text)).toThrow(message);
  });
});

describe("a user's catalogue", () => {
  it('adds commands, aliases and enums for every version', () => {
    const enums = [{ name: 'Dock.Size', flags: false, members: [{ name: 'Small', value: 0 }] }];
    const catalog = catalogOf(
      file([command('Get-Crate', 'Dock')], { aliases: [{ name: 'gcr', target: 'Get-Crate' }], enums }),
    );
    const found = catalog.command('get-crate');
    expect(found).toMatchObject({ name: 'Get-Crate', module: 'Dock', builtIn: false });
    expect(found.on(5.1)).toBe(found.on(7.6));
    expect(catalog.alias('GCR').target).toBe('Get-Crate');
    expect(catalog.type('dock.size').members).toHaveLength(1);
    expect(catalog.names()).toContain('Get-Crate');
    expect(createCatalog().command('Get-Crate')).toBeUndefined();
  });

  it('serves the edition that it was exported from, when another has the other', () => {
    const old = file([command('Get-Crate', 'Dock', 'Old')], { powerShell: '5.1.19041.1' });
    const found = catalogOf(old, file([command('Get-Crate', 'Dock', 'New')])).command('Get-Crate');
    expect([parametersOf(found, 5.1), parametersOf(found, 7.6)]).toEqual([['Old'], ['New']]);
  });

  it('does not hold a dynamic parameter to the sets and values that the export saw', () => {
    const validators = [{ kind: 'set', values: ['today'], ignoreCase: true }];
    const feed = {
      name: 'Feed',
      type: 'string',
      dynamic: 'offered',
      sets: [{ name: 'Odd', mandatory: true }],
      validators,
    };
    const crate = command('Get-Crate', 'Dock');
    const catalog = catalogOf(file([{ ...crate, open: true, parameters: [...crate.parameters, feed] }]));
    expect(catalog.command('Get-Crate').on(7.6).signature.parameters[1]).toMatchObject({
      validators: [],
      memberships: [{ set: '__AllParameterSets', mandatory: false }],
    });
  });

  it('checks a name that two modules have only when the module is named', () => {
    const catalog = catalogOf(file([command('Expand-Archive', 'Extras', 'Entry')]));
    expect(catalog.command('Expand-Archive').on(7.6).signature).toMatchObject({ open: true, parameters: [] });
    expect(parametersOf(catalog.command('Extras\\Expand-Archive'), 7.6)).toEqual(['Entry']);
  });
});
