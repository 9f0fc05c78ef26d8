# Tells what Get-Command says of each script and function in each text. Every one is rebuilt from its binding attributes
# alone, whose arguments the parser has proved constant, so no body, default value, validator or dynamicparam is run.
using namespace System.Management.Automation
using namespace System.Management.Automation.Language

param([Parameter(Mandatory)][string]$InputPath, [Parameter(Mandatory)][string]$OutputPath)
$ErrorActionPreference = 'Stop'

$isFunction = [Delegate]::CreateDelegate([Func[Ast, bool]], [FunctionDefinitionAst], [type].GetMethod('IsInstanceOfType'))
$bindingAttribute = '^(System\.)?(Management\.Automation\.)?(CmdletBinding|Parameter|Alias)(Attribute)?$'
$switchType = '^(switch|(System\.)?(Management\.Automation\.)?SwitchParameter)$'

function Format-Attributes($Attributes) {
    foreach ($attribute in $Attributes) {
        $wanted = if ($attribute -is [AttributeAst]) { $bindingAttribute } else { $switchType }
        if ($attribute.TypeName.FullName -match $wanted) { $attribute.Extent.Text }
    }
}

function Format-Declaration($Attributes, $Parameters) {
    $declared = foreach ($parameter in $Parameters) {
        "$(Format-Attributes $parameter.Attributes) $($parameter.Name.Extent.Text)"
    }
    "$(Format-Attributes $Attributes) param($($declared -join ', '))"
}

function Read-Command([string]$Declaration, [string[]]$Names) {
    Set-Item -LiteralPath function:Test-Rebuilt -Value ([scriptblock]::Create($Declaration))
    $command = $ExecutionContext.InvokeCommand.GetCommand('Test-Rebuilt', 'Function')
    $all = $command.get_Parameters()
    $sets = foreach ($set in $command.get_ParameterSets()) {
        $members = foreach ($member in $set.Parameters) {
            if ($member.Name -notin $Names) { continue }
            [ordered]@{
                name = $member.Name
                mandatory = $member.IsMandatory
                position = if ($member.Position -ne [int]::MinValue) { $member.Position } else { $null }
                fromPipeline = $member.ValueFromPipeline
                byPropertyName = $member.ValueFromPipelineByPropertyName
                remaining = $member.ValueFromRemainingArguments
            }
        }
        [ordered]@{ name = $set.Name; members = @($members) }
    }
    [ordered]@{
        advanced = $command.CmdletBinding
        defaultSet = $command.DefaultParameterSet
        parameters = @(foreach ($name in $Names) { [ordered]@{ name = $name; aliases = @($all[$name].Aliases) } })
        sets = @($sets)
    }
}

function Read-Definition([int]$Start, [ParamBlockAst]$Block, $Listed) {
    $parameters = if ($Block) { $Block.Parameters } else { $Listed }
    $names = @(foreach ($parameter in $parameters) { $parameter.Name.VariablePath.UserPath })
    $types = foreach ($parameter in $parameters) {
        $type = @($parameter.Attributes).Where({ $_ -is [TypeConstraintAst] }, 'First')
        if ($type) { $type[0].TypeName.Extent.Text } else { '' }
    }
    $command = try { Read-Command (Format-Declaration $Block.Attributes $parameters) $names } catch { $null }
    [ordered]@{ start = $Start; types = @($types); command = $command }
}

$texts = [System.Text.Json.JsonDocument]::Parse([IO.File]::ReadAllText($InputPath)).RootElement.EnumerateArray()
$answers = foreach ($text in $texts) {
    $tree = [Parser]::ParseInput($text.GetString(), [ref]$null, [ref]$null)
    $functions = foreach ($function in $tree.FindAll($isFunction, $true)) {
        if ($function.Parent -is [FunctionMemberAst]) { continue }
        Read-Definition $function.Extent.StartOffset $function.Body.ParamBlock $function.Parameters
    }
    [ordered]@{ script = Read-Definition 0 $tree.ParamBlock; functions = @($functions) }
}
ConvertTo-Json -InputObject @($answers) -Depth 12 -Compress -EscapeHandling EscapeNonAscii | Set-Content -LiteralPath $OutputPath
