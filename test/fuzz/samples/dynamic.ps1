function New-Choice([string]$Name, [string[]]$Values, [switch]$Required) {
    $attributes = [Collections.ObjectModel.Collection[Attribute]]::new()
    $attributes.Add([Parameter]@{ Mandatory = $Required; ParameterSetName = $Name })
    if ($Values) { $attributes.Add((New-Object ValidateSet -ArgumentList $Values)) }
    [Management.Automation.RuntimeDefinedParameter]::new($Name, [string], $attributes)
}

function Get-Report {
    [Diagnostics.CodeAnalysis.SuppressMessage('unknown-parameter', '')]
    [CmdletBinding(DefaultParameterSetName = 'Size')]
    param([Parameter(Position = 0, ValueFromPipeline)][ValidateRange(1, 9)][int]$Level)
    dynamicparam {
        $found = New-Object Management.Automation.RuntimeDefinedParameterDictionary
        foreach ($name in 'Size', 'Colour') { $found[$name] = New-Choice $name 'a', 'b' -Required }
        switch ($Level) { 1 { 'Deep', 'Wide' | ForEach-Object { $found.Add($_, (New-Choice -Name $_)) } } }
        return $found
    }
    process { $PSBoundParameters.Size }
}

$options = @{ Size = 'a'; Colour = 'c' }
Get-Report @options
1, 20 | Get-Report -Siz b -Deep # bindscope-disable-line invalid-value -- on purpose
