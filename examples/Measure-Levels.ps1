# How often the tests for unequal variances, ranks, proportions and the best group make a false finding at the 5% level.
# The default gives a quick, rough look. docs/methods/questions.md has the full table and its command.
param([int] $Trials = 200)

if (-not (Get-Module McpStats)) { Import-Module "$PSScriptRoot/../McpStats.psd1" }

$counts = 3, 5, 10, 30
function Format-Row([string[]] $Cells) { "| $($Cells -join ' | ') |" }

# In each case no group truly differs, or for the best group, one leads by next to nothing.
$four = @{ Mean = 0, 0, 0, 0; StandardDeviation = 1 }
$uneven = @{ Mean = 0, 0, 0, 0; StandardDeviation = 1, 1, 2, 4; UnequalVariances = $true }
$cases = [ordered]@{
    "Welch's F, 4 groups"                      = @{ Method = 'Anova' } + $uneven
    "Welch's F, 12 groups of one variance"     = @{ Method = 'Anova'; Mean = @(0) * 12; StandardDeviation = 1; UnequalVariances = $true }
    'Dunnett, with a steady control'           = @{ Method = 'Dunnett'; Control = 1 } + $uneven
    'Dunnett, with the most variable control'  = @{ Method = 'Dunnett'; Control = 4 } + $uneven
    'Nemenyi'                                  = @{ Method = 'Nemenyi' } + $four
    'Dunn, against a control'                  = @{ Method = 'Dunn'; Control = 1 } + $four
    'proportions, all 50%'                     = @{ Proportion = @(0.5) * 4 }
    'proportions, all 10%'                     = @{ Proportion = @(0.1) * 4 }
    'the best group, ruled out'                = @{ Method = 'BestGroup'; Mean = 0, 0, 0, 1e-6; StandardDeviation = 1 }
}

$headings = @('test') + $counts.ForEach({ "n = $_" })
Format-Row $headings
Format-Row $headings.ForEach({ '---' })
foreach ($name in $cases.Keys) {
    $case = $cases[$name]
    $cells = foreach ($count in $counts) {
        '{0:0.0%}' -f (Measure-ErrorRate @case -Count $count -Trials $Trials).FamilywiseErrorRate
    }
    Format-Row (@($name) + $cells)
}
