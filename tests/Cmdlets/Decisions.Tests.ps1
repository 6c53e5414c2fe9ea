BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Invoke-DuncanBayesRule' {
    BeforeAll { $two = @{ Mean = 10, 12; Count = 2; MeanSquareError = 1; DegreesOfFreedom = 'Infinity' } }

    It 'writes decisions without intervals, which survive JSON' {
        $pair = (Invoke-DuncanBayesRule $data/cotton.csv -Response Strength -Group Blend -VarianceRatio 3 | ConvertTo-Json | ConvertFrom-Json)[1]
        Assert-Close $pair.Margin 4.477099737702
        $pair.Decision | Should -BeExactly Greater
        $pair.Lower, $pair.PValue, $pair.ConfidenceLevel | Should -Be $null, $null, $null
    }

    It 'lowers the critical value by a prior difference' {
        $pair = Invoke-DuncanBayesRule @two -Alternative Greater -VarianceRatio 3 -PriorDifference 1.5
        Assert-Close $pair.CriticalValue (1.987 - 0.5) -Absolute 0.0005
    }

    It 'takes rule (5.3) with -PairwiseError' {
        $pair = (Invoke-DuncanBayesRule -Mean 0, 1, 9 -Count 2 -MeanSquareError 1 -DegreesOfFreedom 14 -VarianceRatio 3 -PairwiseError)[0]
        Assert-Close $pair.Margin 2.136 -Absolute 0.0005
    }

    It 'warns of a prior difference that is not on the scale of -Transform' {
        $timings = @{ Sample = [ordered]@{ Old = 50, 52, 55; New = 56, 58, 61 }; Transform = 'Log'; Alternative = 'Greater'; VarianceRatio = 9 }
        $warned = 5, 0.1 | ForEach-Object {
            Invoke-DuncanBayesRule @timings -PriorDifference $_ -WarningVariable warnings -WarningAction SilentlyContinue | Out-Null
            "$warnings"
        }
        $warned[0] | Should -BeLike '-PriorDifference 5 is taken on the scale of -Transform Log*'
        $warned[1] | Should -BeNullOrEmpty
    }

    It 'refuses a prior difference that it cannot honour' {
        Assert-Refusal ConflictingParameters '*-Alternative*' { Invoke-DuncanBayesRule @two -VarianceRatio 3 -PriorDifference 1 }
        Assert-Refusal MissingParameter '*-VarianceRatio*' { Invoke-DuncanBayesRule @two -Alternative Less -PriorDifference 1 }
        Assert-Refusal TwoGroupsNeeded '*there are 4*' { Invoke-DuncanBayesRule $data/battery.csv -Alternative Less -VarianceRatio 3 -PriorDifference 1 }
    }

    It 'has no letters when it is one-sided, even by way of CSV' {
        $pairs = Invoke-DuncanBayesRule $data/battery.csv -Alternative Greater | ConvertTo-Csv | ConvertFrom-Csv
        Assert-Refusal OneSidedPairs '*-Alternative*' { $pairs | Get-LetterGroup }
    }

    It 'breaks a long heading between its figures' {
        Invoke-DuncanBayesRule $data/nematodes.csv | Out-String -Width 80 | Should -Match 'pairwise errors\),\r?\n {13}LossRatio 100, VarianceRatio 7.6342'
    }

    It 'warns when it can decide nothing' {
        $pair = Invoke-DuncanBayesRule -Sample @{ A = 1, 5, 9; B = 2, 5, 9 } -WarningVariable warnings -WarningAction SilentlyContinue
        $pair.Decision | Should -Be Undecided
        $warnings[0].Message | Should -BeLike '*at most 1*'
        $pair | Out-String | Should -BeLike '*Inf*Undecided*'
    }
}

Describe 'Invoke-WallerDuncanTest' {
    It 'feeds letters, also by way of CSV' {
        $pairs = Invoke-WallerDuncanTest $data/cotton.csv -Response Strength -Group Blend -LossRatio 50
        Assert-Close $pairs[0].Margin 2.978295139954
        ($pairs | ConvertTo-Csv | ConvertFrom-Csv | Get-LetterGroup).Letters | Should -Be a, b, b, c, c
    }

    It 'gives one margin with -HarmonicMean' {
        (Invoke-WallerDuncanTest $data/nematodes.csv).Margin | Select-Object -Unique | Should -HaveCount 2
        (Invoke-WallerDuncanTest $data/nematodes.csv -HarmonicMean).Margin | Select-Object -Unique | Should -HaveCount 1
    }

    It 'warns where the error has too few degrees of freedom for F to guard it' {
        $atFour = 0, 100 | ForEach-Object { Get-WallerDuncanCriticalValue -GroupCount 3 -DegreesOfFreedom 4 -FRatio $_ }
        Assert-Close $atFour[0] $atFour[1]
        $warned = 4, 5 | ForEach-Object {
            Invoke-WallerDuncanTest -Mean 1, 2, 3 -Count 3 -MeanSquareError 1 -DegreesOfFreedom $_ -WarningVariable warnings -WarningAction SilentlyContinue | Out-Null
            $warnings.Count
        }
        $warned | Should -Be 1, 0
    }

    It 'refuses a loss ratio below 1' {
        Assert-Refusal InvalidArgument 'LossRatio must be at least 1*' { Invoke-WallerDuncanTest $data/battery.csv -LossRatio 0.05 }
    }
}

Describe 'The critical values' {
    It 'are plain numbers, with a loss ratio of 100 by default' {
        Assert-Close (Get-DuncanCriticalValue -DegreesOfFreedom Infinity -VarianceRatio 3) 1.987 -Absolute 0.0005
        Get-DuncanCriticalValue -DegreesOfFreedom 1 -VarianceRatio 3 | Should -Be ([double]::PositiveInfinity)
        Assert-Close (Get-WallerDuncanCriticalValue -GroupCount 6 -DegreesOfFreedom 24 -FRatio 5000) 1.836586252606
    }
}

Describe 'Get-HierarchicalInterval' {
    It 'gives the same pairs for the same seed, and feeds letters' {
        $first, $again, $other = 7, 7, 8 | ForEach-Object { , (Get-HierarchicalInterval $data/battery.csv -Seed $_) }
        $again.Upper | Should -Be $first.Upper
        $other[0].CriticalValue | Should -Not -Be $first[0].CriticalValue
        ($first | Get-LetterGroup).Letters | Should -Be a, b, bc, c
    }

    It 'writes groups and parameters' {
        Assert-Close (Get-HierarchicalInterval $data/nematodes.csv -As Group -ConfidenceLevel 0.9)[0].Lower 78.32167550586
        Get-HierarchicalInterval $data/nematodes.csv -As Group | Out-String | Should -BeLike '*95% level*A1*82.189*'
        (Get-HierarchicalInterval $data/nematodes.csv -As Parameter).Parameter | Should -Be Mu0, Sigma, Tau
    }

    It 'shows the Monte Carlo error of the robust prior' {
        Get-HierarchicalInterval $data/battery.csv -Prior Robust | Out-String | Should -BeLike '*Robust hierarchical*MCError*'
        Get-HierarchicalInterval $data/battery.csv -Prior Robust -As Group | Out-String | Should -BeLike '*MCError*Highest*Lowest*'
    }

    It 'needs three groups, or four under the robust prior' {
        Assert-Refusal TooFewGroups '*three*' { Get-HierarchicalInterval -Sample @{ A = 1, 2, 3; B = 4, 6, 5 } }
        Assert-Refusal TooFewGroups '*four*' { Get-HierarchicalInterval -Mean 1, 2, 3 -Count 3 -StandardDeviation 1 -Prior Robust }
    }
}

Describe 'Get-ContrastInterval' {
    BeforeAll { $brands = @{ Path = "$data/battery.csv"; Contrast = @{ Brand = @{ AlkStore = 1; AlkName = -1 } } } }

    It 'gives a contrast of two groups the margin of <Command>' -ForEach @(
        @{ Method = 'Tukey'; Command = 'Get-TukeyInterval'; Options = @{ ConfidenceLevel = 0.9 } }
        @{ Method = 'Peb'; Command = 'Get-PebInterval'; Options = @{ ConfidenceLevel = 0.9 } }
        @{ Method = 'WallerDuncan'; Command = 'Invoke-WallerDuncanTest'; Options = @{ LossRatio = 500 } }
        @{ Method = 'DuncanBayes'; Command = 'Invoke-DuncanBayesRule'; Options = @{ LossRatio = 50; VarianceRatio = 3; PairwiseError = $true } }
    ) {
        Assert-Close (Get-ContrastInterval @brands -Method $Method @Options).Margin (& $Command $brands.Path @Options)[0].Margin
    }

    It 'refuses an option of another method' {
        Assert-Refusal ConflictingParameters '-ConfidenceLevel*' { Get-ContrastInterval @brands -Method WallerDuncan -ConfidenceLevel 0.9 }
        Assert-Refusal ConflictingParameters '-LossRatio*' { Get-ContrastInterval @brands -Method Peb -LossRatio 50 }
        Assert-Refusal ConflictingParameters '-VarianceRatio*' { Get-ContrastInterval @brands -Method WallerDuncan -VarianceRatio 3 }
    }
}

Describe 'A Bayesian method with -Random, -Within and -Transform' {
    BeforeAll {
        $design = @{ Response = 'Yield'; Group = 'Variety'; Within = 'Dose'; WarningAction = 'SilentlyContinue' }

        # The second replicate is made a little more fertile, so that a method which ignored -Random would show it.
        $rows = Import-Csv $data/field-trial.csv
        $rows.Where({ $_.Rep -eq 'II' }).ForEach({ $_.Yield = 1.15 * $_.Yield })
        $logs = $rows | Select-Object Variety, Dose, Rep, @{ Name = 'Yield'; Expression = { [Math]::Log($_.Yield) } }
    }

    It '<Command> <Options.Method><Options.Prior> honours all three' -ForEach @(
        @{ Command = 'Get-BayesInterval'; Options = @{ PriorMean = 4; PriorWeight = 0.1 } }
        @{ Command = 'Get-PebInterval'; Options = @{} }
        @{ Command = 'Get-HierarchicalInterval'; Options = @{ As = 'Group' } }
        @{ Command = 'Get-HierarchicalInterval'; Options = @{ Prior = 'Robust' } }
        @{ Command = 'Invoke-DuncanBayesRule'; Options = @{} }
        @{ Command = 'Invoke-WallerDuncanTest'; Options = @{} }
        @{ Command = 'Get-ContrastInterval'; Options = @{ Method = 'Peb'; Contrast = @{ c = @{ A = 2; B = -1; C = -1 } } } }
        @{ Command = 'Get-ContrastInterval'; Options = @{ Method = 'WallerDuncan'; Contrast = @{ c = @{ A = 2; B = -1; C = -1 } } } }
    ) {
        function Get-Reach($Row) { $Row.Margin ?? $Row.Upper - $Row.Estimate }
        $mixed = $rows | & $Command @design @Options -Random Rep -Transform Log

        $mixed.ForEach({ "$($_.Within) $($_.By) $($_.Transform)" }) | Select-Object -Unique | Should -Be 'Dose lo Log', 'Dose hi Log'
        Assert-Close (Get-Reach $mixed[0]) (Get-Reach ($logs | & $Command @design @Options -Random Rep)[0]) -Relative 1e-6
        $withoutRandom = ($logs | & $Command @design @Options)[0]
        [Math]::Abs((Get-Reach $mixed[0]) / (Get-Reach $withoutRandom) - 1) | Should -BeGreaterThan 0.1
        $mixed[0].Method | Should -BeLike '*on the df of the F test'
    }
}
