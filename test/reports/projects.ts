import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { analyse } from '../check.ts';

export function sampleFiles() {
  const entries = readdirSync('sample', { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  return paths.map((path) => [relative('sample', path).replaceAll('\\', '/'), readFileSync(path, 'utf8')]);
}

export const sample = analyse(Object.fromEntries(sampleFiles()));

export const AWKWARD_FILE = '=2+2 "é" <img src=x> [a](b) 100%#&amp;\\N.ps1';

/** Every place where a user's text reaches a report holds something that would do harm if it were not escaped. */
export const awkward = analyse({
  [AWKWARD_FILE]: `
function Get-Odd {
    <#
    .SYNOPSIS
    </script><script>alert(1)</script> | **bold** [link](javascript:alert(1)) https://example.com @kim \u202E\u0007
    #>
    [CmdletBinding()]
    param(
        [Parameter(ParameterSetName = '<img src=y>|x')][ValidateSet('<b>', '\`\`\`')][Alias('+cmd')]\${@SUM(1)} = '</style>',
        [Parameter(ParameterSetName = '-1;=2')]$Other
    )
}
Get-Odd -'@' '<img src=z> {0} [a](b)' # \`\`\` \u001B[31m \uD800
Get-Item '<img src=z>' -Colour
. "$PSScriptRoot/<img src=w>.ps1"
. "$PSScriptRoot/loop.ps1"`,
  'loop.ps1': '. "$PSScriptRoot/back.ps1"',
  'back.ps1': '. "$PSScriptRoot/loop.ps1"',
});

export const commandOf = (project, name) => project.commands.find(({ definition }) => definition.name === name);
