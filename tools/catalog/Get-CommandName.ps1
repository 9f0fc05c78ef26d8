# Lists the names of the commands in some installed modules.
param($InputPath, $OutputPath)

$modules = foreach ($name in Get-Content -Raw $InputPath | ConvertFrom-Json) {
    @{ name = $name; commands = @((Get-Command -Module $name -CommandType Cmdlet, Function).Name -like '*-*') }
}
ConvertTo-Json @($modules) -Depth 3 | Set-Content $OutputPath
