# Ways to time ourselves and the peers. Times are in seconds.

function Get-Median([double[]] $Values) { ($Values | Sort-Object)[[Math]::Floor($Values.Count / 2)] }

# The median of several runs in this session, after as many that are not timed. The output is collected, as a user's would be.
function Measure-Warm([scriptblock] $Job, [int] $Runs = 7) {
    $times = foreach ($run in 1..(2 * $Runs)) {
        $rows = $null
        [GC]::Collect()
        $clock = [Diagnostics.Stopwatch]::StartNew()
        $rows = & $Job
        $clock.Elapsed.TotalSeconds
        if (-not $rows) { throw "No output from $Job" }
    }
    Get-Median ($times | Select-Object -Last $Runs)
}

# One run in a new process, with that process's peak memory, PowerShell's own included.
function Measure-Fresh([string] $Command) {
    $seconds, $bytes = Invoke-PowerShell -Command "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = `$WarningPreference = 'SilentlyContinue'; Import-Module '$manifest'
        (Measure-Command { `$null = $Command }).TotalSeconds.ToString([cultureinfo]::InvariantCulture); (Get-Process -Id `$PID).PeakWorkingSet64"
    if ($LASTEXITCODE) { throw "$Command failed." }
    @{ Seconds = [double] $seconds; Megabytes = [int] ([long] $bytes / 1e6) }
}

# Peers print lines of name=number. One that is not installed gives no figures, and says why.
function Invoke-Peer([string] $Program) {
    if (-not (Get-Command $Program -ErrorAction Ignore)) { Write-Host "  $Program is missing."; return @{} }
    $lines = & $Program @args 2>&1
    if ($LASTEXITCODE) { Write-Host "  $Program $($args[0]) could not run: $($lines | Select-Object -Last 2)"; return @{} }
    @($lines) -match '^\w+=' -join "`n" | ConvertFrom-StringData
}

function Format-Time($Seconds) {
    $null -eq $Seconds ? 'missing' : [double] $Seconds -lt 1e-3 ? '{0:G3} us' -f (1e6 * $Seconds) : [double] $Seconds -lt 1 ? '{0:G3} ms' -f (1e3 * $Seconds) : '{0:G3} s' -f [double] $Seconds
}

function New-Comparison([string] $Job, [double] $Ours, [string] $Peer, $Theirs) {
    [pscustomobject]@{
        Job      = $Job
        McpStats = Format-Time $Ours
        Peer     = $Peer
        PeerTime = $Peer ? (Format-Time $Theirs) : ''
        Speedup  = $null -eq $Theirs ? '' : ([double] ('{0:G3}' -f ($Theirs / $Ours))).ToString('#,0.##')
    }
}
