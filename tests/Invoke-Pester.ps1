<#
.SYNOPSIS
Runs the cmdlets' tests on one build, in a copy of the module such as Install makes.
.PARAMETER Name
Runs only the files that match, such as Input or [A-D]*.
.PARAMETER Part
Tests tagged Once do not depend on the build that is loaded, or on the PowerShell that loads it. Once runs only
those, and Each runs the others.
#>
param(
    [string] $Name = '*',
    [ValidateSet('net8.0', 'netstandard2.0')] [string] $Framework = 'net8.0',
    [ValidateSet('All', 'Each', 'Once')] [string] $Part = $(if ($Framework -eq 'net8.0') { 'All' } else { 'Each' }),
    [string] $ResultPath
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$root = Split-Path $PSScriptRoot
. "$root/module/build/Tools.ps1"
. "$root/module/build/Packaging.ps1"

# Runs that overlap each have a copy. The manifest would choose net8.0 here, so the copy's names the build.
$stage = Join-Path $root "artifacts/staged/$Framework-$Part/McpStats"
Copy-Module $stage
if ($Framework -ne 'net8.0') {
    $text = (Get-Content -LiteralPath "$root/McpStats.psd1") -replace '/net8\.0/', "/$Framework/"
    Set-Content -LiteralPath "$stage/McpStats.psd1" $text
}
Import-Module "$stage/McpStats.psd1"

$pester = Get-PackageFolder Pester 5.9.1
if (-not (Test-Path -LiteralPath $pester)) { Invoke-Dotnet restore "$PSScriptRoot/McpStats.Tests" }
Import-Module "$pester/tools/Pester.psd1"

$files = @(Get-ChildItem -LiteralPath "$PSScriptRoot/Cmdlets" | Where-Object Name -Like "$Name.Tests.ps1")
if (-not $files) { throw "No test file matches '$Name'." }
$ErrorActionPreference = 'Continue'
$run = Invoke-Pester -Configuration @{
    Run    = @{ Path = $files.FullName; PassThru = $true }
    Filter = @{ All = @{}; Each = @{ ExcludeTag = 'Once' }; Once = @{ Tag = 'Once' } }[$Part]
    Output = @{ Verbosity = 'Normal' }
}
$failed = $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount
if ($ResultPath) {
    @{ Passed = $run.PassedCount; Failed = $failed } | ConvertTo-Json | Set-Content -LiteralPath $ResultPath
}
exit [int] ($failed -gt 0 -or -not $run.PassedCount)
