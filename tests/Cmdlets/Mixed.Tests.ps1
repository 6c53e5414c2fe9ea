BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $trial = @{ Path = "$data/split-plot.csv"; Response = 'Yield'; Group = 'Variety' }
    $averaged = $trial + @{ Factor = 'Nitrogen'; Random = 'Block', 'Block:Variety' }
    $within = $trial + @{ Within = 'Nitrogen'; Random = 'Block', 'Block:Variety' }
}

# The expected numbers come from References/split-plot.R.
Describe 'A split plot with lost plots' {
    It 'has the variances of lme4' {
        $rows = Get-VarianceComponent @averaged -WarningVariable warnings
        $rows.Source | Should -Be Block, Block:Variety, Error
        Assert-Close $rows[0].Variance 0.5313241 1e-5
        Assert-Close $rows[1].Variance 0.0906428 1e-5
        Assert-Close $rows[2].StandardDeviation 0.2286539 1e-5
        Assert-Close ($rows.Share | Measure-Object -Sum).Sum 1
        $warnings | Should -BeNullOrEmpty
    }

    It 'has the means of emmeans at each level, at the level asked for' {
        $rows = Get-AdjustedMean @within -ConfidenceLevel 0.9
        $rows.By | Should -Be 0, 0, 0, 60, 60, 60, 120, 120, 120
        Assert-Close $rows[4].Mean 6.578768 1e-6
        Assert-Close $rows[4].DegreesOfFreedom 4.496555 1e-5
        Assert-Close $rows[4].Lower 5.714379 1e-6
    }

    It 'gives each pair its own df' {
        $pairs = Get-TukeyInterval @averaged -WarningVariable warnings
        Assert-Close $pairs[0].DegreesOfFreedom 6.089999 1e-5
        Assert-Close $pairs[1].DegreesOfFreedom 5.942802 1e-5
        Assert-Close $pairs[1].PValue 0.001756451 1e-4
        $warnings | Should -BeNullOrEmpty
    }

    It 'tests the interaction as pbkrtest does' {
        $line = Get-AnovaTable @averaged | Where-Object Source -EQ Variety:Nitrogen
        Assert-Close $line.FRatio 1.298801 1e-5
        Assert-Close $line.ErrorDegreesOfFreedom 16.15458 1e-5
    }

    It 'names the missing term when it is analysed as a factorial in blocks' {
        $null = Get-TukeyInterval @trial -Factor Nitrogen -Block Block -WarningVariable warnings 3>$null
        "$warnings" | Should -BeLike '*Give -Random Variety:Block.'
    }

    It 'keeps the levels apart in letters, and joins them to a stratum' {
        $letters = Import-Csv $trial.Path | Select-Object *, @{ Name = 'Year'; Expression = { 2026 } } |
            Get-TukeyInterval -Response Yield -Group Variety -Within Nitrogen -Random Block, Block:Variety -By Year |
            Get-LetterGroup
        $letters.Count | Should -Be 9
        $letters.By | Select-Object -Unique | Should -Be 2026:0, 2026:60, 2026:120
    }

    It 'transforms means and limits back' {
        $row = (Get-AdjustedMean @averaged -Transform Log)[0]
        Assert-Close $row.OriginalMean ([Math]::Exp($row.Mean))
        Assert-Close $row.OriginalUpper ([Math]::Exp($row.Upper))
        (Get-AdjustedMean @averaged)[0].OriginalMean | Should -BeNullOrEmpty
    }

    It 'refuses a supplied error, and a term that is also a block' {
        Assert-Refusal UnsupportedDesign '*-Random*-MeanSquareError*' {
            Get-TukeyInterval @averaged -MeanSquareError 1 -DegreesOfFreedom 6
        }
        Assert-Refusal RandomTermAbsorbed "*'Block' is absorbed*" { Get-TukeyInterval @averaged -Block Block }
    }
}

Describe 'Without random terms' {
    It 'means have the pooled error, which is the only component' {
        $mean = (Get-AdjustedMean $data/battery.csv)[0]
        $component = Get-VarianceComponent $data/battery.csv
        $component.Source | Should -Be Error
        Assert-Close $component.Variance 2367.71 -Absolute 0.005
        Assert-Close $mean.StandardError ([Math]::Sqrt($component.Variance / 4))
        $mean.DegreesOfFreedom | Should -Be 12
    }
}
