# Dot-sourced in BeforeAll. The runner has imported the module.
$root = Split-Path (Split-Path $PSScriptRoot)
$data = Join-Path $root examples/data

# Within Absolute + Relative * |Expected|. An infinity is close only to itself. NaN never passes, and nor does a
# missing value on either side, which PowerShell would otherwise take for 0.
function Assert-Close($Actual, $Expected, [double] $Relative = 1e-9, [double] $Absolute = 0) {
    if ($Actual -isnot [ValueType] -or $Actual -is [bool] -or "$Expected" -eq '') {
        throw "Expected one number close to '$Expected', but got '$Actual'."
    }
    $value, $target = [double] $Actual, [double] $Expected
    $tolerance = $Absolute + $Relative * [Math]::Abs($target)
    $close = if ([double]::IsFinite($tolerance)) { [Math]::Abs($value - $target) -le $tolerance }
             else { [double]::IsInfinity($target) -and $value -eq $target }
    if (-not $close) { throw "Expected $target within $tolerance, but got $value." }
}

function Assert-Refusal([string] $ErrorId, [string] $Message, [scriptblock] $Command) {
    $Command | Should -Throw -ErrorId "$ErrorId,*" -ExpectedMessage $Message
}

. "$root/module/build/Tools.ps1"
$manifest = Join-Path (Get-Module McpStats).ModuleBase McpStats.psd1

# Runs a script in a new process, with the manifest and the data folder as its first arguments.
function Invoke-Fresh([scriptblock] $Script, [object[]] $Arguments = @()) {
    Invoke-PowerShell -Command $Script -args (@($manifest, $data) + $Arguments)
    $LASTEXITCODE | Should -Be 0
}

# Pairs as text, to 10 digits, for comparing results that came by different routes.
function Format-Pair {
    ($input | ForEach-Object { [string]::Format([cultureinfo]::InvariantCulture, '{0}-{1} {2:G10} {3:G10} {4:G8} {5:G10} {6:G10}', $_.Group, $_.Versus, $_.Lower, $_.Upper, $_.PValue, $_.Difference, $_.Margin) }) -join "`n"
}
