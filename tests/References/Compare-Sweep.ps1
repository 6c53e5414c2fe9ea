# Holds the built module against the answers that studentized_range.py and random-designs.R wrote to a folder,
# and prints the largest relative errors, which docs/accuracy.md quotes.
param([Parameter(Mandatory)] [string] $Folder)

$ErrorActionPreference = 'Stop'
$WarningPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../McpStats.psd1"
$largest = [ordered]@{}

function Add-Comparison([string] $Quantity, [double[]] $Actual, [double[]] $Expected) {
    if ($Actual.Count -ne $Expected.Count) { throw "${Quantity}: $Actual are not as many as $Expected." }
    for ($i = 0; $i -lt $Expected.Count; $i++) {
        $largest[$Quantity] = [Math]::Max([double] $largest[$Quantity], [Math]::Abs($Actual[$i] / $Expected[$i] - 1))
    }
}

$points = Import-Csv "$Folder/range.csv"
foreach ($point in $points) {
    $range = [McpStats.Numerics.StudentizedRange]::new($point.GroupCount, $point.DegreesOfFreedom)
    Add-Comparison 'range, lower tail' $range.LowerTail($point.Quantile) $point.LowerTail
    Add-Comparison 'range, upper tail' $range.UpperTail($point.Quantile) $point.UpperTail

    # Nearer to 1, the last digits of the probability decide the quantile.
    if ([double] $point.LowerTail -lt 0.99) { Add-Comparison 'range, quantile' $range.Quantile($point.LowerTail) $point.Quantile }
}

$fitted, $refused = (Import-Csv "$Folder/designs.csv").Where({ $_.Estimable -eq 'TRUE' }, 'Split')
function Get-Design($Row) {
    $design = @{ Path = "$Folder/$($Row.File)"; Response = 'Y'; Group = 'G' }
    foreach ($name in 'Block', 'Factor', 'Covariate', 'Order') { if ($Row.$name) { $design[$name] = -split $Row.$name } }
    $design
}

foreach ($row in $fitted) {
    $design = Get-Design $row
    $pairs = @(Get-TukeyInterval @design)
    $means = @($pairs[0].VersusMean) + $pairs.Where({ $_.Versus -eq $pairs[0].Versus }).GroupMean
    Add-Comparison 'adjusted means' $means (-split $row.Means)
    Add-Comparison 'standard errors' $pairs.StandardError (-split $row.Errors)

    # R lists the terms in another order.
    $sums = (Get-AnovaTable @design).SumOfSquares | Sort-Object
    Add-Comparison 'sums of squares' $sums ([double[]] (-split $row.Sums) | Sort-Object)
}

foreach ($row in $refused) {
    $design = Get-Design $row
    try { $pairs = Get-TukeyInterval @design } catch [McpStats.McpStatsException] { continue }
    throw "R cannot estimate $($row.File), but the module gave an answer."
}

"$($points.Count) points of the range, $($fitted.Count) designs fitted, and $($refused.Count) refused by both"
$largest.Keys | ForEach-Object { '{0,-18} {1:0.0e0}' -f $_, $largest[$_] }
