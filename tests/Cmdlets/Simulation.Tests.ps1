BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Measure-ErrorRate' {
    BeforeAll {
        $drawn = @{ GroupCount = 4; VarianceRatio = 1; Count = 4; Trials = 200 }
        $given = @{ Mean = 0, 0, 2; StandardDeviation = 1; Count = 3, 4, 5; Trials = 200 }
    }

    It "gives Duncan's error rate for t tests of 20 equal means" {
        $rate = Measure-ErrorRate Lsd -Mean (@(0) * 20) -StandardDeviation 1 -Count 1 -DegreesOfFreedom Infinity
        Assert-Close $rate.FamilywiseErrorRate 0.9183 -Absolute (4 * $rate.MonteCarloError)
        Assert-Close $rate.MeanWidth (2 * 1.959963985 * [Math]::Sqrt(2))
    }

    It 'simulates every method that the pairwise cmdlets offer, under the name that they give it' {
        $oneWay = @{ Path = "$data/two-way.csv"; Response = 'Value'; Group = 'A'; WarningAction = 'Ignore' }
        foreach ($command in Get-Command Get-PairwiseInterval, Invoke-PairwiseTest) {
            foreach ($method in [Enum]::GetNames($command.Parameters.Method.ParameterType)) {
                $design = if ($method -eq 'Nemenyi') { @{ Block = 'B' } } else { @{} }
                $pairs = & $command @oneWay @design -Method $method
                (Measure-ErrorRate $method @drawn).Description | Should -BeExactly $pairs[0].Method
            }
        }
    }

    It 'writes a row a method, with null for what has no meaning, and survives JSON' {
        $rows = Measure-ErrorRate 'Peb, wallerduncan' @drawn | ConvertTo-Json | ConvertFrom-Json
        $rows.Method | Should -BeExactly Peb, WallerDuncan
        $rows[0].FamilywiseErrorRate, $rows[1].Coverage, $rows[1].MeanWidth | Should -Be $null, $null, $null
        $rows[0].Coverage | Should -BeLessThan 0.8
    }

    It 'shows one table under a heading' {
        Measure-ErrorRate Tukey, DuncanBayes @drawn | Out-String -Width 80 | Should -BeLike '*95% level, GroupCount 4, Replicates 4, VarianceRatio 1*MCError*Tukey*DuncanBayes*'
    }

    It 'repeats itself for a seed' {
        $first, $again, $other = 7, 7, 8 | ForEach-Object { Measure-ErrorRate Hierarchical @drawn -Seed $_ }
        $again.MeanWidth | Should -Be $first.MeanWidth
        $other.MeanWidth | Should -Not -Be $first.MeanWidth
    }

    It 'passes on <Option>' -ForEach @(
        @{ Method = 'Tukey'; Option = 'ConfidenceLevel'; Value = 0.5 }
        @{ Method = 'WallerDuncan'; Option = 'LossRatio'; Value = 5 }
        @{ Method = 'Dunnett'; Option = 'Control'; Value = 2 }
        @{ Method = 'DuncanBayes'; Option = 'Alternative'; Value = 'Less' }
        @{ Method = 'DuncanBayes'; Option = 'PriorVarianceRatio'; Value = 0.1 }
        @{ Method = 'Duncan'; Option = 'HarmonicMean'; Value = $true }
        @{ Method = 'Holm'; Option = 'DegreesOfFreedom'; Value = 2 }
    ) {
        $extra = @{ $Option = $Value }
        (Measure-ErrorRate $Method @given @extra).Power | Should -Not -Be (Measure-ErrorRate $Method @given).Power
    }

    It 'refuses an unclear truth' {
        Assert-Refusal MissingParameter '*-GroupCount and -VarianceRatio*' { Measure-ErrorRate -Count 4 -GroupCount 3 }
        Assert-Refusal MissingParameter '*-StandardDeviation*' { Measure-ErrorRate -Count 4 -Mean 1, 2 }
        Assert-Refusal ConflictingParameters '-VarianceRatio*' { Measure-ErrorRate @given -VarianceRatio 1 }
        Assert-Refusal MismatchedLengths '*3 groups but -Count has 2*' { Measure-ErrorRate -Count 4, 5 -GroupCount 3 -VarianceRatio 1 }
        Assert-Refusal InvalidArgument 'Count must be a whole number*' { Measure-ErrorRate -Count 2.5 -GroupCount 3 -VarianceRatio 1 }
        Assert-Refusal InvalidArgument 'StandardDeviation must be above 0*' { Measure-ErrorRate @drawn -StandardDeviation 0 }
        Assert-Refusal InvalidArgument '*rounding*' { Measure-ErrorRate -Count 4 -Mean 0, 1e20 -StandardDeviation 1 }
        Assert-Refusal NoErrorDegreesOfFreedom '*-Count of 1*' { Measure-ErrorRate -Count 1 -GroupCount 3 -VarianceRatio 1 }
    }

    It 'refuses an option that its methods cannot honour' {
        Assert-Refusal ConflictingParameters '-PriorWeight*without -Method Bayes*' { Measure-ErrorRate Peb @drawn -PriorWeight 1 }
        Assert-Refusal ConflictingParameters '-Alternative*Tukey*' { Measure-ErrorRate Dunnett, Tukey @drawn -Alternative Less }
        Assert-Refusal ConflictingParameters '-ConfidenceLevel*' { Measure-ErrorRate WallerDuncan @drawn -ConfidenceLevel 0.9 }
        Assert-Refusal MissingParameter '*-PriorMean and -PriorWeight*' { Measure-ErrorRate Bayes @drawn }
        Assert-Refusal UnsupportedDesign 'Dunn *-DegreesOfFreedom*' { Measure-ErrorRate Dunn @drawn -DegreesOfFreedom 9 }
        Assert-Refusal InvalidArgument 'Control*1 to 4*' { Measure-ErrorRate Dunnett @drawn -Control 5 }
        Assert-Refusal InvalidConfidenceLevel '*0.95*' { Measure-ErrorRate @drawn -ConfidenceLevel 95 }
        Assert-Refusal TooFewGroups '*three*' { Measure-ErrorRate Hierarchical -Count 4 -GroupCount 2 -VarianceRatio 1 }
    }
}
