# Times the built module beside its peers, in one run on one machine, and prints the tables of docs/performance.md.
param([string] $Name = '*')

$ErrorActionPreference = 'Stop'
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
$root = Split-Path (Split-Path $PSScriptRoot)
$work = (New-Item "$root/artifacts/benchmarks" -ItemType Directory -Force).FullName
$manifest = "$root/McpStats.psd1"
. "$root/module/build/Tools.ps1"
. "$PSScriptRoot/Timing.ps1"
. "$PSScriptRoot/Data.ps1"
Import-Module $manifest

$processor = (Test-Path /proc/cpuinfo) ? (Get-Content /proc/cpuinfo).Where({ $_ -like 'model name*' }, 'First') -replace '.*: ' : $env:PROCESSOR_IDENTIFIER
"$processor, $([Environment]::ProcessorCount) cores, $([Runtime.InteropServices.RuntimeInformation]::OSDescription), PowerShell $($PSVersionTable.PSVersion)"
$tables = (& "$PSScriptRoot/Peers.ps1"), (& "$PSScriptRoot/Trials.ps1"), (& "$PSScriptRoot/Growth.ps1")
if (-not ($tables.Keys -like $Name)) { throw "No job matches '$Name'. The jobs are $($tables.Keys -join ', ')." }
foreach ($jobs in $tables) {
    $jobs.Keys -like $Name | ForEach-Object { Write-Host "Timing $_"; & $jobs[$_] } | Format-Table -AutoSize | Out-String -Width 200
}
