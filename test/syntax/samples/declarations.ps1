param($First, [switch]$Quiet, [string[]]$Second)

function Test-Listed([int]$A, [switch]$S, $B) { }
filter Test-Filter { param([Parameter(ValueFromPipeline)]$Item) }
function Test-Unpositioned { [CmdletBinding(PositionalBinding = $false)] param($A, $B) }
function Test-OnePosition { param($A, [Parameter(Position = 3)]$B) }
function Test-Remaining { param($A, [Parameter(ValueFromRemainingArguments)]$Rest) }
function Test-Refused { param([Alias('B')]$A, $B) }
function Test-Sets {
    [CmdletBinding(DefaultParameterSetName = 'None')]
    param(
        [Parameter(ParameterSetName = 'Id', Mandatory = $true, Position = 0)]
        [Parameter(ParameterSetName = 'Both', ValueFromPipelineByPropertyName)]
        [Alias('Key', 'k')][int]$Id = $(throw 'never run'),
        [Parameter(ParameterSetName = 'Both', Mandatory = $false)][string]$Name,
        [System.Management.Automation.SwitchParameter]$Force
    )
    function Test-Nested { param([Parameter()]$Inner) }
}
class Shelf { [void] Add($item) { } }
