# Runs every check on a built solution and module, and ends with the line "N passed, N failed".
# The checks do not depend on each other, so they run side by side, and each one's output is shown when it ends.
param([string[]] $Framework = ('net8.0', 'netstandard2.0'), [bool] $AnalyzersPassed = $true)

$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
. "$root/module/build/Tools.ps1"
$results = Join-Path $root artifacts/test-results
if (Test-Path -LiteralPath $results) { Remove-Item -LiteralPath $results -Recurse }
New-Item $results -ItemType Directory | Out-Null

function New-PesterStep([string] $Title, [string] $Build, [string] $Part) {
    $result = "$results/$Build-$Part.json"
    $options = '-Framework', $Build, '-Part', $Part, '-ResultPath', $result
    $command = @(Get-PowerShellHost) + '-NoProfile', '-NonInteractive', '-File', "$PSScriptRoot/Invoke-Pester.ps1" + $options
    @{ Title = $Title; Command = $command; Result = $result }
}

# The longest come first, so that the cores finish together.
$steps = @(
    foreach ($build in $Framework) { New-PesterStep "Pester on the $build build" $build Each }
    if ('net8.0' -in $Framework) { New-PesterStep 'Pester on the packages and the checkout' net8.0 Once }
    @{
        Title   = 'xunit'
        Result  = "$results/xunit.trx"
        Command = 'dotnet', 'test', "$PSScriptRoot/McpStats.Tests/bin/Release/net10.0/McpStats.Tests.dll",
                  '--logger', 'trx;LogFileName=xunit.trx', '--results-directory', $results
    }
    # The build has run the analyzers and the style rules. With just one of them named, this checks the layout and
    # the order of the usings, and does not run the rest again.
    @{
        Title   = 'Format of the solution'
        Command = 'dotnet', 'format', "$root/McpPowerShell.sln", '--verify-no-changes', '--no-restore',
                  '--diagnostics', 'IDE0055'
    }
    @{
        Title   = 'Format of the hosts'
        Command = 'dotnet', 'format', 'whitespace', "$PSScriptRoot/Hosts", '--folder', '--verify-no-changes'
    }
)

function Get-Count([hashtable] $Step) {
    if (-not $Step.Result) { return @{ Passed = [int] -not $Step.ExitCode } }
    if (-not (Test-Path -LiteralPath $Step.Result)) { return @{} }
    $text = Get-Content -LiteralPath $Step.Result -Raw
    $Step.Result -like '*.trx' ? ([xml] $text).TestRun.ResultSummary.Counters : ($text | ConvertFrom-Json)
}

$tally = @{ Passed = [int] $AnalyzersPassed; Failed = [int] -not $AnalyzersPassed }
Write-Host "Running $($steps.Count) sets of checks"
$steps | ForEach-Object -ThrottleLimit ([Environment]::ProcessorCount) -Parallel {
    $step = $_
    $program, $arguments = $step.Command
    $step.Seconds = (Measure-Command { $step.Log = & $program @arguments 2>&1 }).TotalSeconds
    $step.ExitCode = $LASTEXITCODE
    $step
} | ForEach-Object {
    Write-Host ('{0} ({1:0} s)' -f $_.Title, $_.Seconds)
    $_.Log | ForEach-Object { Write-Host "$_" }

    # A step that fails without counting a failure, as when it crashes or finds no test, counts as one.
    $count = Get-Count $_
    $passed, $failed = [int] $count.Passed, [int] $count.Failed
    $tally.Passed += $passed
    $tally.Failed += ($_.ExitCode -ne 0 -or -not $passed) ? [Math]::Max(1, $failed) : $failed
}

"$($tally.Passed) passed, $($tally.Failed) failed"
exit [int] ($tally.Failed -gt 0)
