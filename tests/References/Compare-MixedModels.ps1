# Compares the built module with the answers that mixed-models.R wrote, and prints the largest gap in each quantity.
#
#   Rscript tests/References/mixed-models.R artifacts/mixed 300
#   ./tests/References/Compare-MixedModels.ps1 artifacts/mixed
param([Parameter(Mandatory)] [string] $Folder)

$ErrorActionPreference = 'Stop'
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../McpStats.psd1"
$rowsOf = Import-Csv "$Folder/rows.csv" | Group-Object Design -AsHashTable
$answersOf = Import-Csv "$Folder/answers.csv" | Group-Object Design -AsHashTable

function New-Gap([string] $Quantity, $Ours, [double] $Theirs, [double] $Scale = $Theirs) {
    if ($Ours -isnot [double]) { throw "Design $($design.Design) has no one value for $Quantity." }
    [pscustomobject]@{ Quantity = $Quantity; Gap = [Math]::Abs(($Ours - $Theirs) / $Scale) }
}

$designs = Import-Csv "$Folder/designs.csv"
$withZero = 0
$gaps = foreach ($design in $designs) {
    $rows = $rowsOf[$design.Design]
    $model = @{ Response = 'Y'; Group = 'G'; Order = $rows.G | Sort-Object -Unique }
    foreach ($name in 'Block', 'Factor', 'Within', 'Covariate', 'Random') {
        if ($design.$name) { $model[$name] = -split $design.$name }
    }
    $variances = $rows | Get-VarianceComponent @model
    $means = $rows | Get-AdjustedMean @model
    $pairs = $rows | Get-TukeyInterval @model
    $tests = $rows | Get-AnovaTable @model
    if ($variances.Variance -contains 0) { $withZero++ }

    foreach ($answer in $answersOf[$design.Design]) {
        $isNamed = { $_.Group -eq $answer.Name -and "$($_.By)" -eq $answer.By -and "$($_.Versus)" -eq $answer.Versus }
        switch ($answer.Quantity) {
            Variance {
                $scale = $variances[-1].Variance + $answer.Value
                $ours = $variances | Where-Object Source -EQ $answer.Name
                New-Gap 'variance, over itself plus the error' $ours.Variance $answer.Value $scale
            }
            { $_ -in 'Mean', 'Pair' } {
                $ours = $means + $pairs | Where-Object $isNamed
                $estimate = $ours.Difference ?? $ours.Mean
                New-Gap 'mean or difference, in standard errors' $estimate $answer.Value $answer.StandardError
                New-Gap 'its standard error' $ours.StandardError $answer.StandardError
                New-Gap 'its df' $ours.DegreesOfFreedom $answer.Df
            }
            F {
                $ours = $tests | Where-Object Source -EQ $answer.Name
                New-Gap 'F' $ours.FRatio $answer.Value
                New-Gap "F's error df" $ours.ErrorDegreesOfFreedom $answer.Df
            }
        }
    }
}

"$($designs.Count) designs, $withZero of them with a variance estimated as zero"
$gaps | Group-Object Quantity | ForEach-Object {
    $sorted = $_.Group.Gap | Sort-Object
    [pscustomobject]@{
        Quantity   = $_.Name
        Count      = $_.Count
        MedianGap  = '{0:0.0e0}' -f $sorted[$_.Count / 2]
        LargestGap = '{0:0.0e0}' -f $sorted[-1]
    }
} | Format-Table
