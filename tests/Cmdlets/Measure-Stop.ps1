<#
.SYNOPSIS
Stops a long command as Ctrl+C does, and measures the processor time that this process goes on to use.
.DESCRIPTION
The prompt may return while threads still work, so the measure runs until the process is idle. It counts processor
time, which a busy machine does not stretch. Nothing else should be running in the process.
.PARAMETER Setup
Makes the command's input, before the measure starts.
.PARAMETER After
The seconds of processor time that the command gets before it is stopped.
#>
param([string] $Manifest, [string] $Command, [string] $Setup, [double] $After = 0.4, [double] $GiveUpAfter = 1.5)

function Get-Used { [Diagnostics.Process]::GetCurrentProcess().TotalProcessorTime.TotalSeconds }

function Get-FreeWorker {
    $workers, $ports = 0, 0
    [Threading.ThreadPool]::GetAvailableThreads([ref] $workers, [ref] $ports)
    $workers
}

$shell = [powershell]::Create()
$shell.AddCommand('Import-Module').AddArgument($Manifest).AddStatement().AddScript("$Setup; `$null").Invoke() | Out-Null
$shell.Commands.Clear()
[GC]::Collect()
$allWorkers = Get-FreeWorker

$start = Get-Used
$run = $shell.AddScript("$Command | Out-Null").BeginInvoke()
while (-not $run.IsCompleted -and (Get-Used) - $start -lt $After) { [Threading.Thread]::Sleep(20) }

$stop = Get-Used
$null = $shell.BeginStop($null, $null)
do {
    $before = Get-Used
    [Threading.Thread]::Sleep(100)
    $used = Get-Used
    $isIdle = $run.IsCompleted -and $used - $before -lt 0.025 -and (Get-FreeWorker) -ge $allWorkers
} until ($isIdle -or $used - $stop -gt $GiveUpAfter)

[pscustomobject]@{
    State            = "$($shell.InvocationStateInfo.State)"
    SecondsAfterStop = $used - $stop
    Errors           = "$($shell.Streams.Error.ReadAll())"
    Stages           = @($shell.Streams.Progress.ReadAll().StatusDescription | Select-Object -Unique)
}
