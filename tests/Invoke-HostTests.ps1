# Tries the built module on the older runtimes that it supports, and ends with the line "N passed, N failed".
# The programs in Hosts bring their own runtimes from NuGet. Only mono must be installed.
param([string] $Name = '*')

$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
. "$root/module/build/Tools.ps1"
$tally = @{ Passed = 0; Failed = 0 }

function Build-Host([string] $Project) {
    $folder = "$root/artifacts/hosts/$Project"
    Invoke-Dotnet build "$PSScriptRoot/Hosts/$Project" --configuration Release --output $folder
    $folder
}

function Invoke-Check([string] $Title, [scriptblock] $Check) {
    Write-Host $Title
    try {
        & $Check | Out-Host
        $tally.Passed++
    }
    catch {
        $Host.UI.WriteErrorLine("$_")
        $tally.Failed++
    }
}

# A smoke test must print on the older runtime what it prints on this one.
function Assert-SameOutput([scriptblock] $Here, [scriptblock] $There) {
    $expected = & $Here
    if ($LASTEXITCODE -or -not $expected) { throw 'The smoke test fails on this runtime too.' }
    $actual = & $There
    if ($LASTEXITCODE -or -not $actual) { throw 'The smoke test failed.' }
    $differences = Compare-Object $expected $actual -CaseSensitive
    if ($differences) { throw "The results differ:`n$($differences.InputObject -join "`n")" }
    "All $($expected.Count) lines agree."
}

Invoke-Check 'Smoke test on PowerShell 7.2, with the netstandard2.0 build' {
    $folder = Build-Host PowerShell72
    $smoke = "$PSScriptRoot/Hosts/Smoke.ps1"
    Assert-SameOutput { Invoke-PowerShell -File $smoke $root } { & "$folder/PowerShell72" $smoke $root }
}

Invoke-Check 'Smoke test under mono, with the netstandard2.0 core' {
    if (-not (Get-Command mono -ErrorAction Ignore)) { throw 'mono is not installed.' }
    Invoke-Dotnet build "$PSScriptRoot/Hosts/Library" --configuration Release
    $built, $data = "$PSScriptRoot/Hosts/Library/bin/Release", "$root/examples/data"
    Assert-SameOutput { dotnet "$built/net10.0/Library.dll" $data } { mono "$built/net472/Library.exe" $data }
}

Invoke-Check 'Pester on PowerShell 7.4, with the net8.0 build' {
    $folder = Build-Host PowerShell74

    # Otherwise 7.4 would find the built-in modules of this PowerShell before its own.
    $modulePath, $env:PSModulePath = $env:PSModulePath, $null
    try { & "$folder/pwsh" -NoProfile -NonInteractive -File "$PSScriptRoot/Invoke-Pester.ps1" "-Name:$Name" -Part Each }
    finally { $env:PSModulePath = $modulePath }
    if ($LASTEXITCODE) { throw 'Some tests failed.' }
}

"$($tally.Passed) passed, $($tally.Failed) failed"
exit [int] ($tally.Failed -gt 0)
