# Simulates the error rates in designs that docs/methods/classical.md gives: of Dunnett's intervals, whose correlations
# are approximated, and of the checks of the assumptions, whose residuals are not independent. The groups never differ,
# and the errors are normal with one variance. Each trial is one response of a file.
param([int] $Trials = 10000)

$ErrorActionPreference = 'Stop'
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../McpStats.psd1"
$generator = [Random]::new(1)
$path = [IO.Path]::GetTempFileName()

# A plot is its group, its block, and its place in the block.
function Get-CompleteBlock([int] $Groups, [int] $Blocks) {
    foreach ($block in 0..($Blocks - 1)) {
        0..($Groups - 1) | ForEach-Object { "G$(($_ + $block) % $Groups),B$block,P$_" }
    }
}

# Block b holds the groups b + each offset, as in a cyclic design.
function Get-CyclicBlock([int] $Groups, [int[]] $Offsets) {
    foreach ($block in 0..($Groups - 1)) {
        $Offsets | ForEach-Object { "G$(($_ + $block) % $Groups),B$block,P$_" }
    }
}

function Select-Kept([int] $LoseOneIn) {
    $index = 0
    $input | Where-Object { ++$index % $LoseOneIn }
}

function Write-Trials([string[]] $Plots) {
    $lines = foreach ($plot in $Plots) {
        $values = for ($i = 0; $i -le $Trials; $i++) {
            $radius = [Math]::Sqrt(-2 * [Math]::Log(1 - $generator.NextDouble()))
            [Math]::Round($radius * [Math]::Cos(2 * [Math]::PI * $generator.NextDouble()), 8)
        }
        "$plot,$($values -join ',')"
    }
    Set-Content -LiteralPath $path (, "Group,Block,Place,X,$((1..$Trials).ForEach({ "Y$_" }) -join ',')" + $lines)
}

function Format-Rate($Rows) {
    $tested = @($Rows | Where-Object { $null -ne $_.PValue })
    $tested ? '{0:0.0%}' -f (@($tested.Where({ $_.Significant }).Response | Sort-Object -Unique).Count / $Trials) : ''
}

$designs = [ordered]@{
    '5 groups in 4 blocks, 2 plots lost, a covariate' = (Get-CompleteBlock 5 4 | Select-Kept 7), @{ Covariate = 'X' }
    '8 groups in 3 blocks, 4 plots lost, a covariate' = (Get-CompleteBlock 8 3 | Select-Kept 5), @{ Covariate = 'X' }
    '8 groups in cyclic blocks of 4'                  = (Get-CyclicBlock 8 0, 1, 2, 3), @{}
    'a Latin square of 6'                             = (Get-CompleteBlock 6 6), @{ Block = 'Block', 'Place' }
    '30 groups in 3 blocks'                           = (Get-CompleteBlock 30 3), @{}
}
foreach ($name in $designs.Keys) {
    $plots, $terms = $designs[$name]
    Write-Trials $plots
    $model = @{ Path = $path; Response = 'Y*'; Group = 'Group'; Block = 'Block' }
    $terms.Keys.ForEach({ $model[$_] = $terms[$_] })
    $checks = Get-AssumptionCheck @model | Group-Object Test -AsHashTable -AsString
    [pscustomobject]@{
        Design        = $name
        Dunnett       = Format-Rate (Get-DunnettInterval @model -Control G0)
        BrownForsythe = Format-Rate $checks.BrownForsythe
        Bartlett      = Format-Rate $checks.Bartlett
        ShapiroWilk   = Format-Rate $checks.ShapiroWilk
    }
}
Remove-Item -LiteralPath $path
