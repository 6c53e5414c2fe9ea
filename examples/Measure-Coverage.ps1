# How often 95% intervals hold for all pairs at once, in groups of four whose true means have four different shapes.
# The defaults give a quick, rough look. docs/methods/hierarchical.md has the full table and its command.
param([int[]] $GroupCount = 5, [int] $Trials = 100)

if (-not (Get-Module McpStats)) { Import-Module "$PSScriptRoot/../McpStats.psd1" }

$ratios = 0.25, 1, 4, 16
function Format-Row([string[]] $Cells) { "| $($Cells -join ' | ') |" }

# The robust prior has a column for each variance ratio, with its coverage and its width as a share of Tukey's.
# The other methods have one column each, with their lowest coverage over those ratios.
$others = 'Tukey', 'Peb', 'Hierarchical'
$headings = @('true means', 'groups') + $ratios.ForEach({ "robust at $_" }) + 'Tukey', 'PEB', 'normal prior'
Format-Row $headings
Format-Row $headings.ForEach({ '---' })
foreach ($shape in 'Normal', 'HeavyTailed', 'TwoClusters', 'LoneWinner') {
    foreach ($groups in $GroupCount) {
        $design = @{ Distribution = $shape; GroupCount = $groups; Count = 4; Trials = $Trials }
        $rates = $ratios | ForEach-Object { Measure-ErrorRate ($others + 'Robust') @design -VarianceRatio $_ }
        $byMethod = $rates | Group-Object Method -AsHashTable -AsString

        $robustCells = foreach ($index in 0..($ratios.Count - 1)) {
            $robust, $tukey = $byMethod.Robust[$index], $byMethod.Tukey[$index]
            '{0:0.0%}, {1:F2}' -f $robust.Coverage, ($robust.MeanWidth / $tukey.MeanWidth)
        }
        $otherCells = $others.ForEach({ '{0:0.0%}' -f ($byMethod[$_].Coverage | Measure-Object -Minimum).Minimum })
        Format-Row (@($shape, $groups) + $robustCells + $otherCells)
    }
}
