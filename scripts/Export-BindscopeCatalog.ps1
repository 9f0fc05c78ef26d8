#requires -Version 5.1
<#
.SYNOPSIS
Writes the signatures of your modules' commands to a catalogue file that Bindscope can load.

.DESCRIPTION
Bindscope needs no PowerShell, so it can't see the modules that you have installed. Run this in the PowerShell where
they are, then give the file to Bindscope with --catalog.

The modules are imported, as they would be if you used them. None of their commands is called, though PowerShell asks
each for its dynamic parameters. The file holds names, types and validation. It holds no code, help or default values.

.PARAMETER Module
Names or paths of modules. Names may have wildcards.

.PARAMETER Command
Commands, as Get-Command returns them.

.PARAMETER Path
The file to write. One that exists is replaced only when the new one is complete.

.EXAMPLE
./Export-BindscopeCatalog.ps1 ActiveDirectory, Az.* -Path ./modules.catalog.json

.EXAMPLE
Get-Command -Noun Mailbox* | ./Export-BindscopeCatalog.ps1 -Path ./exchange.catalog.json
#>
[CmdletBinding(DefaultParameterSetName = 'Module')]
param(
    [Parameter(Mandatory, Position = 0, ParameterSetName = 'Module')]
    [string[]]$Module,

    [Parameter(Mandatory, ValueFromPipeline, ParameterSetName = 'Command')]
    [System.Management.Automation.CommandInfo[]]$Command,

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty()]
    [string]$Path = 'modules.catalog.json'
)

begin {
    Set-StrictMode -Off
    $found = [System.Collections.Generic.List[object]]::new()
    $enums = @{}
    $hidden = [System.Reflection.BindingFlags]'Instance, NonPublic, Public'

    function Get-ExportedCommand([string]$Name) {
        $wanted = if ($Name -match '[\\/]|\.(psd1|psm1|dll)$') {
            Convert-Path -LiteralPath $Name -ErrorAction Ignore
        }
        else {
            @(Get-Module -Name $Name) + @(Get-Module -Name $Name -ListAvailable) | ForEach-Object Name | Sort-Object -Unique
        }
        if (-not $wanted) { throw "No module matches '$Name'. Get-Module -ListAvailable lists those that are installed." }

        foreach ($each in $wanted) {
            try {
                $loaded = @(Get-Module | Where-Object Name -EQ $each)
                if (-not $loaded) {
                    $loaded = @(Import-Module -Name $each -PassThru -Global -DisableNameChecking -ErrorAction Stop)
                }
                foreach ($info in $loaded) { $info.ExportedCommands.Values }
            }
            catch {
                Write-Warning "$each is left out, because it could not be imported: $_"
            }
        }
    }

    function ConvertTo-CommandEntry($Info) {
        $metadata = [System.Management.Automation.CommandMetadata]::new($Info)
        $compiled = $Info -is [System.Management.Automation.CmdletInfo]
        $entry = [ordered]@{ name = $Info.Name; module = [string]$Info.ModuleName }
        $entry.kind = if ($compiled) { 'cmdlet' } elseif ($Info.CmdletBinding) { 'advanced' } else { 'simple' }

        $default = $metadata.DefaultParameterSetName
        if ($default -and $default -ne '__AllParameterSets') { $entry.defaultSet = $default }
        Add-List $entry supports @('ShouldProcess', 'Paging', 'Transactions' | Where-Object { $metadata."Supports$_" })
        Add-List $entry outputTypes @($Info.OutputType | ForEach-Object Name | Select-Object -Unique)

        $parameters = @($metadata.Parameters.Values | ForEach-Object { ConvertTo-ParameterEntry $_ })
        if (Test-DynamicParameter $Info) {
            # Other arguments may bring out other parameters, so those seen here may not be all.
            $entry.open = $true
            $dynamic = try { $Info.Parameters.Values | Where-Object IsDynamic } catch { Write-Verbose "$($Info.Name): $_" }
            $parameters += @($dynamic | Where-Object { $_ } | ForEach-Object { ConvertTo-ParameterEntry $_ })
        }
        Add-List $entry parameters $parameters
        $entry
    }

    function Test-DynamicParameter($Info) {
        if ($Info -is [System.Management.Automation.CmdletInfo]) {
            return [System.Management.Automation.IDynamicParameters].IsAssignableFrom($Info.ImplementingType)
        }
        $ast = $Info.ScriptBlock.Ast
        [bool]($ast.DynamicParamBlock -or $ast.Body.DynamicParamBlock)
    }

    function ConvertTo-ParameterEntry($Parameter) {
        $entry = [ordered]@{ name = $Parameter.Name; type = Get-TypeName $Parameter.ParameterType }
        $attributes = @($Parameter.Attributes)
        Add-List $entry aliases @($Parameter.Aliases)
        Add-List $entry sets @($Parameter.ParameterSets.GetEnumerator() | ForEach-Object { ConvertTo-SetEntry $_.Key $_.Value })
        Add-List $entry validators @($attributes | ForEach-Object { ConvertTo-ValidatorEntry $_ })

        $kinds = @($attributes | ForEach-Object { $_.GetType().Name })
        Add-List $entry allows @('Null', 'EmptyString', 'EmptyCollection' | Where-Object { $kinds -contains "Allow${_}Attribute" })

        # Every typed parameter of a function has an ArgumentTypeConverterAttribute, which is plain conversion.
        $transforms = @($attributes | Where-Object {
                $_ -is [System.Management.Automation.ArgumentTransformationAttribute] -and
                $_.GetType().Name -ne 'ArgumentTypeConverterAttribute'
            })
        if ($transforms) { $entry.transformed = $true }
        if ($Parameter.IsDynamic) { $entry.dynamic = 'the command offers it' }
        $entry
    }

    function ConvertTo-SetEntry([string]$Name, $Set) {
        $entry = [ordered]@{}
        if ($Name -ne '__AllParameterSets') { $entry.name = $Name }
        if ($Set.IsMandatory) { $entry.mandatory = $true }
        if ($Set.Position -ne [int]::MinValue) { $entry.position = $Set.Position }
        if ($Set.ValueFromPipeline) { $entry.fromPipeline = $true }
        if ($Set.ValueFromPipelineByPropertyName) { $entry.byPropertyName = $true }
        if ($Set.ValueFromRemainingArguments) { $entry.remaining = $true }
        $entry
    }

    function ConvertTo-ValidatorEntry($Attribute) {
        if ($Attribute -isnot [System.Management.Automation.ValidateArgumentsAttribute]) { return }
        $type = $Attribute.GetType()
        $kind = $type.Name -replace 'Attribute$'
        $other = [ordered]@{ kind = 'other'; text = $kind }
        if ($type.Namespace -ne 'System.Management.Automation') { return $other }

        switch ($kind) {
            ValidateSet {
                # What a generator returns today says nothing of tomorrow.
                $generators = $type.GetFields($hidden) | Where-Object { $_.FieldType.Name -eq 'IValidateSetValuesGenerator' }
                if ($generators | Where-Object { $_.GetValue($Attribute) }) { return $other }
                [ordered]@{ kind = 'set'; values = [string[]]$Attribute.ValidValues; ignoreCase = $Attribute.IgnoreCase }
            }
            ValidatePattern {
                $options = [string[]]("$($Attribute.Options)" -split ', ' -ne 'None')
                [ordered]@{ kind = 'pattern'; pattern = $Attribute.RegexPattern; options = $options }
            }
            ValidateRange { ConvertTo-RangeEntry $Attribute $other }
            ValidateLength { [ordered]@{ kind = 'length'; min = $Attribute.MinLength; max = $Attribute.MaxLength } }
            ValidateCount { [ordered]@{ kind = 'count'; min = $Attribute.MinLength; max = $Attribute.MaxLength } }
            ValidateDrive { [ordered]@{ kind = 'drive'; drives = [string[]]$Attribute.ValidRootDrives } }
            ValidateNotNull { @{ kind = 'notNull' } }
            ValidateNotNullOrEmpty { @{ kind = 'notNullOrEmpty' } }
            ValidateNotNullOrWhiteSpace { @{ kind = 'notNullOrWhiteSpace' } }
            ValidateTrustedData { }
            default { $other }
        }
    }

    function ConvertTo-RangeEntry($Attribute, $Otherwise) {
        $min = $Attribute.MinRange
        $max = $Attribute.MaxRange
        if ($null -eq $min) {
            $property = $Attribute.GetType().GetProperty('RangeKind', $hidden)
            if (-not $property) { return $Otherwise }
            return [ordered]@{ kind = 'sign'; sign = [string]$property.GetValue($Attribute) }
        }
        $types = @($min, $max | ForEach-Object { [string][type]::GetTypeCode($_.GetType()) })
        if ($min -is [enum] -or $types -notmatch '^(S?Byte|U?Int\d+|Single|Double|Decimal)$') { return $Otherwise }
        if ([double]::IsInfinity($min) -or [double]::IsInfinity($max)) { return $Otherwise }
        [ordered]@{ kind = 'range'; min = $min; max = $max; whole = -not ($types -match 'Single|Double|Decimal') }
    }

    function Get-TypeName([type]$Type) {
        Register-Enum $Type
        # The name of a type that scripts can't see comes with its assembly's.
        [Microsoft.PowerShell.ToStringCodeMethods]::Type($Type) -replace ', [^,]+, Version=[^,]+, Culture=[^,]+, PublicKeyToken=\w+'
    }

    function Register-Enum([type]$Type) {
        if ($Type.HasElementType) { return Register-Enum $Type.GetElementType() }
        foreach ($argument in $Type.GenericTypeArguments) { Register-Enum $argument }
        if (-not $Type.IsEnum -or $enums.ContainsKey($Type.FullName)) { return }

        # A converter other than PowerShell's own may take text that names no member.
        $converters = $Type.GetCustomAttributes([System.ComponentModel.TypeConverterAttribute], $false)
        if ($converters | Where-Object ConverterTypeName -NotLike 'System.Management.Automation.*') { return }
        $members = @($Type.GetFields('Public, Static') | ForEach-Object {
                [ordered]@{ name = $_.Name; value = $_.GetRawConstantValue() }
            })
        $enums[$Type.FullName] = [ordered]@{ name = $Type.FullName; flags = $Type.IsDefined([FlagsAttribute], $false); members = $members }
    }

    function Add-List($Entry, [string]$Key, [object[]]$Items) {
        if ($Items.Count) { $Entry[$Key] = [System.Collections.Generic.List[object]]::new($Items) }
    }

    # One entry a line, so that a catalogue kept under version control has readable differences.
    function Format-JsonList([string]$Key, [object[]]$Entries) {
        $lines = @($Entries | ForEach-Object { ConvertTo-Json -InputObject $_ -Depth 10 -Compress })
        "`"$Key`": [`n" + ($lines -join ",`n") + "`n]"
    }
}

process {
    foreach ($info in $Command) { $found.Add($info) }
}

end {
    foreach ($name in $Module) {
        foreach ($info in Get-ExportedCommand $name) { $found.Add($info) }
    }

    $commands = [System.Collections.Generic.List[object]]::new()
    $aliases = [System.Collections.Generic.List[object]]::new()
    $all = @($found | Sort-Object -Property ModuleName, Name, CommandType -Unique)
    $done = 0
    foreach ($info in $all) {
        if ($done++ % 50 -eq 0) {
            Write-Progress -Activity 'Reading signatures' -Status $info.Name -PercentComplete (100 * ($done - 1) / $all.Count)
        }
        try {
            if ($info -is [System.Management.Automation.AliasInfo]) {
                if ($info.Definition) { $aliases.Add([ordered]@{ name = $info.Name; target = $info.Definition }) }
            }
            elseif ($info -is [System.Management.Automation.CmdletInfo] -or $info -is [System.Management.Automation.FunctionInfo]) {
                # Get-Command lists a module's commands without importing it, and those have no parameters yet.
                if (-not ($info.ImplementingType -or "$($info.ScriptBlock)") -and $info.ModuleName) {
                    $info = Get-Command -Name "$($info.ModuleName)\$($info.Name)" -ErrorAction Stop
                }
                $commands.Add((ConvertTo-CommandEntry $info))
            }
        }
        catch {
            Write-Warning "$($info.Name) is left out, because its parameters could not be read: $_"
        }
    }
    Write-Progress -Activity 'Reading signatures' -Completed
    if (-not $commands.Count) { throw 'No commands were found, so nothing was written.' }

    $parts = @(
        '"format": "bindscope-catalog"'
        '"version": 1'
        '"powerShell": "{0}"' -f $PSVersionTable.PSVersion
        Format-JsonList commands $commands
        Format-JsonList aliases $aliases
        Format-JsonList enums @($enums.Keys | Sort-Object | ForEach-Object { $enums[$_] })
    )
    $target = $PSCmdlet.GetUnresolvedProviderPathFromPSPath($Path)
    $draft = "$target.$PID.tmp"
    try {
        [System.IO.File]::WriteAllText($draft, "{`n" + ($parts -join ",`n") + "`n}`n")
        if ([System.IO.File]::Exists($target)) { [System.IO.File]::Replace($draft, $target, [NullString]::Value) }
        else { [System.IO.File]::Move($draft, $target) }
    }
    catch {
        throw "$target could not be written: $($_.Exception.GetBaseException().Message)"
    }
    finally {
        if ([System.IO.File]::Exists($draft)) { [System.IO.File]::Delete($draft) }
    }
    Get-Item -LiteralPath $target -Force
}
