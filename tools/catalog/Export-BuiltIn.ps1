#requires -Version 7.6
<#
.SYNOPSIS
Records what this PowerShell has built in, as the files unix.json and windows.json in a folder.

.PARAMETER WindowsHome
The folder that holds the Windows build of the same version. Its cmdlets are loaded for their metadata and never run.
#>
param([Parameter(Mandatory)][string]$Folder, [Parameter(Mandatory)][string]$WindowsHome)

$ErrorActionPreference = 'Stop'
$export = "$PSScriptRoot/../../scripts/Export-BindscopeCatalog.ps1"

# Enums that people give their own parameters. A stand-in command takes each, so that the export lists its members.
$enumParameters = Get-Content "$PSScriptRoot/enums.txt" | ForEach-Object { "[$_]`$$($_ -replace '\W')" }
Set-Item function:Use-CommonEnum "param($($enumParameters -join ', '))"

$modules = 'Archive', 'Host', 'Management', 'Security', 'ThreadJob', 'Utility' | ForEach-Object { "Microsoft.PowerShell.$_" }
Import-Module $modules
$all = @(Get-Command -Module ($modules + 'Microsoft.PowerShell.Core')) + @(Get-Command Use-CommonEnum) + @(Get-Alias)
$null = $all | & $export -Path "$Folder/unix.json"

# In a load context of their own, the Windows assemblies share this engine's attributes and nothing else of its modules.
Add-Type -TypeDefinition @'
using System.IO;
using System.Reflection;
using System.Runtime.Loader;

public class WindowsBuild(string home) : AssemblyLoadContext
{
    protected override Assembly Load(AssemblyName name)
    {
        string path = Path.Combine(home, name.Name + ".dll");
        bool shared = name.Name == "System.Management.Automation" || !File.Exists(path);
        return shared ? null : LoadFromAssemblyPath(path);
    }
}
'@
$context = [WindowsBuild]::new($WindowsHome)
$assemblies = 'Microsoft.PowerShell.Commands.Management', 'Microsoft.PowerShell.Commands.Utility',
'Microsoft.PowerShell.Commands.Diagnostics', 'Microsoft.PowerShell.Security', 'Microsoft.WSMan.Management',
'Microsoft.Management.Infrastructure.CimCmdlets'

$cmdlets = foreach ($name in $assemblies) {
    $assembly = $context.LoadFromAssemblyName($name)
    $types = try { $assembly.GetTypes() } catch { $_.Exception.InnerException.Types | Where-Object { $_ } }
    foreach ($type in $types | Where-Object { $_.IsPublic -and -not $_.IsAbstract }) {
        foreach ($cmdlet in $type.GetCustomAttributes([System.Management.Automation.CmdletAttribute], $false)) {
            [System.Management.Automation.CmdletInfo]::new("$($cmdlet.VerbName)-$($cmdlet.NounName)", $type)
        }
    }
}
$null = $cmdlets | & $export -Path "$Folder/windows.json"
