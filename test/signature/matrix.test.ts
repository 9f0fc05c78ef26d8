import { expect, test } from 'vitest';
import { matrixOf } from '../../core/signature/matrix.ts';
import { syntaxLines } from '../../core/signature/syntax-lines.ts';
import { signatureIn } from './read.ts';

const signature = () =>
  signatureIn(`[CmdletBinding(DefaultParameterSetName = 'Name', SupportsShouldProcess)] param(
    [ValidateRange(0, 10)][System.Int32]$Tries = 3,
    [Parameter(ParameterSetName = 'All', Mandatory)][switch]$All,
    [Parameter(ParameterSetName = 'Name', Mandatory, Position = 0, ValueFromPipeline)][string[]]$Name,
    [Parameter(ParameterSetName = 'Name')][Parameter(ParameterSetName = 'Id')][ValidateSet('Hot', 'Cool')]$Tier)`);

test('groups rows by how many sets have them', () => {
  const { sets, groups } = matrixOf(signature());
  expect(sets.map(({ name, isDefault, unique }) => [name, isDefault, unique])).toEqual([
    ['Name', true, ['Name']],
    ['All', false, ['All']],
    ['Id', false, []],
  ]);
  expect(groups.map(({ kind, rows }) => [kind, rows.map(({ name }) => name)])).toEqual([
    ['deciding', ['Name', 'All']],
    ['some', ['Tier']],
    ['every', ['Tries']],
  ]);
  expect(groups[0].rows[0].cells).toMatchObject([{ mandatory: true, position: 0, fromPipeline: true }, null, null]);
  expect(groups[1].rows[0].constraints[0].choices).toEqual(['Hot', 'Cool']);
  expect(groups[2].rows[0]).toMatchObject({ shortType: 'int', default: '3', constraints: [{ text: '0 to 10' }] });
});

test('prints syntax as Get-Command does', () => {
  const common = '[-WhatIf] [-Confirm] [<CommonParameters>]';
  expect(syntaxLines('f', signature()).map(({ text }) => text)).toEqual([
    `f [-Name] <string[]> [-Tries <int>] [-Tier <Object>] ${common}`,
    `f -All [-Tries <int>] ${common}`,
    `f [-Tries <int>] [-Tier <Object>] ${common}`,
  ]);
});
