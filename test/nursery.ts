// A small folder for the tests of the window and its service. They name what they expect in it and never count its
// findings, so a new rule leaves them passing.

export const MORNING = `param([switch] $Dry)
. "$PSScriptRoot/lib/tools.ps1"
Import-Module "$PSScriptRoot/Beds/Beds.psd1"
. "$env:GARDEN/extra.ps1"

Start-Watering -Bed north -Litres 5
Start-Watering -Bed north -Row 2
Start-Watering -Row 4
Write-Note 'watered'
& "$PSScriptRoot/report.ps1" -Title Morning
`;

export const NURSERY = {
  'Beds/Beds.psd1': `@{ RootModule = 'Beds.psm1'; ModuleVersion = '1.0'; FunctionsToExport = 'Start-Watering' }`,
  'Beds/Beds.psm1': `function Start-Watering {
    <#
    .SYNOPSIS
    Opens the taps <b>slowly</b>.
    .PARAMETER Bed
    The name on the bed's sign.
    .EXAMPLE
    Start-Watering -Everywhere
    #>
    [CmdletBinding(DefaultParameterSetName = 'ByBed')]
    param(
        [Parameter(Mandatory, Position = 0, ParameterSetName = 'ByBed')]
        [ValidateSet('north', 'south')]
        [string] $Bed,

        [Parameter(Mandatory, ParameterSetName = 'ByRow')]
        [int] $Row,

        [Parameter(Mandatory, ParameterSetName = 'All')]
        [switch] $Everywhere,

        [Parameter(ParameterSetName = 'ByBed')]
        [Parameter(ParameterSetName = 'ByRow')]
        [Alias('Amount')]
        [ValidateRange(1, 50)]
        [int] $Litres = 10
    )
    Open-Tap -Litres $Litres
}

function Open-Tap([int] $Litres) { Write-Verbose "$Litres l" }
`,
  'lib/tools.ps1': `$Gardener = 'Ada'\nfunction Write-Note([string] $Text) { Write-Host $Text }\n`,
  'loop/one.ps1': `. "$PSScriptRoot/two.ps1"\n`,
  'loop/two.ps1': `. "$PSScriptRoot/one.ps1"\n`,
  'morning.ps1': MORNING,
  'morning.cmd': `pwsh -File "%~dp0morning.ps1" -Dry\r\n`,
  'report.ps1': `[CmdletBinding()]\r\nparam([string] $Title)\r\n\r\nGet-ChildItem -Path . \`\r\n    -Recursive\r\n`,
  'evening.ps1': `. "$PSScriptRoot/lib/tools.ps1"\nfunction Write-Note { 'quietly' }\nWrite-Note\nGet-Weather -City Leeds\n`,
  'photo.ps1': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 0, 0, 1, 2, 0, 0, 0, 0, 3, 0, 0, 0]),
};

/** A function whose matrix has the given size, with rows of each kind. */
export function wideFunction(name: string, parameters: number, sets: number): string {
  const declarations = Array.from({ length: parameters }, (_, index) => {
    const own = index < sets ? [index] : index % 3 === 0 ? [] : [index % sets, (index * 7 + 1) % sets];
    const attributes = [...new Set(own)].map(
      (set) => `[Parameter(${index < sets ? 'Mandatory, ' : ''}ParameterSetName = 'ByKind${set}')]`,
    );
    return `${attributes.join('')}[string] $Option${index}x`;
  });
  return `function ${name} {\n[CmdletBinding()]\nparam(\n${declarations.join(',\n')}\n)\n}\n`;
}
