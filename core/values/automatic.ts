import type { Variable } from '../syntax/tree.ts';

const AUTOMATIC = new Set(
  `$ ? ^ _ args consolefilename enabledexperimentalfeatures error errorview event eventargs eventsubscriber
  executioncontext false foreach formatenumerationlimit home host input iscoreclr islinux ismacos iswindows lastexitcode
  matches maximumhistorycount myinvocation nestedpromptlevel null ofs outputencoding pid profile psboundparameters pscmdlet
  pscommandpath psculture psdebugcontext psdefaultparametervalues psedition psemailserver pshome psise psitem
  psnativecommandargumentpassing psscriptroot pssenderinfo pssessionapplicationname pssessionconfigurationname
  pssessionoption psstyle psuiculture psversiontable pwd sender shellid stacktrace switch testdrive this true`.split(
    /\s+/,
  ),
);

/** PowerShell, or Pester, provides the variable with this lower-case name. */
export function isAutomatic(key: string): boolean {
  return AUTOMATIC.has(key) || key.endsWith('preference');
}

/** `$_` or `$PSItem` */
export function isPipedItem({ key }: Variable): boolean {
  return key === '_' || key === 'psitem';
}
