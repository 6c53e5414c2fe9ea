<#
.SYNOPSIS
Builds, tries, tests, packs or installs McpStats. It needs only the .NET SDK.
.PARAMETER Task
Build      makes module/bin, after which Import-Module ./McpStats.psd1 works.
Demo       compares the groups of an example file, or of yours. It takes the parameters of Get-TukeyInterval.
Shell      opens a prompt with the module loaded.
Test       runs the analyzers, the format check, xunit and Pester.
TestHosts  runs the Pester tests on PowerShell 7.4, and smoke tests on 7.2 and under mono. -Name picks Pester files.
Package    writes McpStats.VERSION.nupkg and the library McpStats.Core.VERSION.nupkg to artifacts, or to -Path.
Install    copies the module to your own modules folder, or to -Path, where PowerShell finds it by itself.
Benchmark  times the module beside R, SciPy, JAGS and C. -Name picks jobs by wildcard.
.PARAMETER WindowsPowerShell
Makes Install use the modules folder of Windows PowerShell 5.1, which does not look in that of PowerShell 7.
.PARAMETER Framework
The builds to make. The default is both, but Demo, Shell and Benchmark make only the one that they load.
.EXAMPLE
dotnet tool exec PowerShell --yes -- ./build.ps1 Demo trial.csv -Response Yield -Group Variety
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Position = 0)]
    [ValidateSet('Build', 'Demo', 'Shell', 'Test', 'TestHosts', 'Package', 'Install', 'Benchmark')]
    [string] $Task = 'Build',
    [Parameter(Position = 1)] [string] $Path,
    [string] $Name = '*',
    [switch] $WindowsPowerShell,
    [ValidateSet('net8.0', 'netstandard2.0')] [string[]] $Framework,
    [Parameter(ValueFromRemainingArguments)] [object[]] $DemoArguments = @()
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. "$PSScriptRoot/module/build/Tools.ps1"
. "$PSScriptRoot/module/build/Packaging.ps1"
$manifest = Join-Path $PSScriptRoot McpStats.psd1
$bin = Join-Path $PSScriptRoot module/bin

if ($DemoArguments -and $Task -ne 'Demo') { throw "The task $Task does not take '$DemoArguments'." }
if ($WindowsPowerShell -and ($Task -ne 'Install' -or $Path)) { throw '-WindowsPowerShell is for Install without -Path.' }
if ($Framework -and ($Task -in 'TestHosts', 'Package' -or $WindowsPowerShell)) {
    throw 'This task needs both builds, so leave out -Framework.'
}
if (-not $Framework) { $Framework = $Task -in 'Demo', 'Shell', 'Benchmark' ? 'net8.0' : 'net8.0', 'netstandard2.0' }

# The analyzers take longer than the compiler, so only Test runs them.
function Build-Module {
    Write-Host "Building for $($Framework -join ' and ')"
    $only = $Framework.Count -eq 1 ? '--framework', $Framework[0] : @()
    Invoke-Dotnet build "$PSScriptRoot/src/McpStats.PowerShell" --configuration Release @only '-p:RunAnalyzers=false'
    Update-ModuleFolder
}

# Lays the compiled assemblies out in module/bin, and writes their views and help.
function Update-ModuleFolder {
    foreach ($target in $Framework) {
        if (Test-Path -LiteralPath "$bin/$target") { Remove-Item -LiteralPath "$bin/$target" -Recurse }
        New-Item "$bin/$target/lib" -ItemType Directory | Out-Null
        $compiled = "$PSScriptRoot/src/McpStats.PowerShell/bin/Release/$target"
        foreach ($file in Get-ChildItem -LiteralPath $compiled -Filter *.dll) {
            $isPublic = $file.BaseName -in 'McpStats.Core', 'McpStats.PowerShell'
            $file | Copy-Item -Destination ($isPublic ? "$bin/$target" : "$bin/$target/lib")
        }
    }
    & "$PSScriptRoot/module/build/Write-Format.ps1" "$bin/McpStats.Format.ps1xml"
    Copy-Item -LiteralPath "$PSScriptRoot/module/views/McpStats.Types.ps1xml" $bin
    $assembly = "$bin/$($Framework[0])/McpStats.PowerShell.dll"
    Invoke-PowerShell -File "$PSScriptRoot/module/build/Write-Help.ps1" $assembly $bin
    if ($LASTEXITCODE) { throw 'The help could not be built.' }
}

# The processes of a test run end too soon to gain from profiling or from compiling most methods twice.
function Invoke-WithQuickJit([scriptblock] $Work) {
    $before = $env:DOTNET_TieredPGO, $env:DOTNET_TC_CallCountThreshold
    $env:DOTNET_TieredPGO, $env:DOTNET_TC_CallCountThreshold = '0', '2000'
    try { & $Work }
    finally { $env:DOTNET_TieredPGO, $env:DOTNET_TC_CallCountThreshold = $before }
}

function Test-Everything {
    Write-Host 'Building the solution, with the analyzers and nullable checks'
    $build = 'build', "$PSScriptRoot/McpPowerShell.sln", '--configuration', 'Release', '--verbosity', 'quiet', '--nologo'
    dotnet @build
    $analyzersPassed = -not $LASTEXITCODE

    # What an analyzer finds fails the run, but the tests may still have something to say.
    if (-not $analyzersPassed) { Invoke-Dotnet @build '-p:RunAnalyzers=false' }
    Update-ModuleFolder
    & "$PSScriptRoot/tests/Invoke-Tests.ps1" -Framework $Framework -AnalyzersPassed $analyzersPassed
}

switch ($Task) {
    Build { Build-Module }
    Demo {
        Build-Module
        Import-Module $manifest
        try {
            $words = @(if ($Path) { $Path }) + $DemoArguments
            $options = ConvertTo-Splat (Get-Command Get-TukeyInterval) $words
            & "$PSScriptRoot/examples/Compare-Groups.ps1" @options
        }
        catch {
            $Host.UI.WriteErrorLine("$_")
            exit 1
        }
    }
    Shell {
        Build-Module
        $program, $leading = Get-PowerShellHost
        $import = "Import-Module '$($manifest -replace "'", "''")'"
        $greeting = 'McpStats is loaded. Get-Command -Module McpStats lists its cmdlets.'
        & $program $leading -NoLogo -NoExit -Command "$import; '$greeting'"
    }
    Test {
        Invoke-WithQuickJit { Test-Everything }
        exit $LASTEXITCODE
    }
    TestHosts {
        Build-Module
        Invoke-WithQuickJit { & "$PSScriptRoot/tests/Invoke-HostTests.ps1" -Name $Name }
        exit $LASTEXITCODE
    }
    Package {
        Build-Module
        $folder = $Path ? $Path : "$PSScriptRoot/artifacts"
        "Wrote $(New-Package $folder)"
        "Wrote $(New-CorePackage $folder)"
    }
    Install {
        $folder = $Path ? $Path : (Get-UserModuleFolder -WindowsPowerShell:$WindowsPowerShell)
        Build-Module
        "Installed in $(Install-Copy $folder)"
        if ($IsWindows -and -not $Path -and -not $WindowsPowerShell) {
            'Windows PowerShell 5.1 looks in another folder. To install there too, run this again with -WindowsPowerShell.'
        }
    }
    Benchmark {
        Build-Module
        # One word, or the wildcard would expand to file names.
        Invoke-PowerShell -File "$PSScriptRoot/tests/Benchmarks/Invoke-Benchmark.ps1" "-Name:$Name"
        exit $LASTEXITCODE
    }
}
