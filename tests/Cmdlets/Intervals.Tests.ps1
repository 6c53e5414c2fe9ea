BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Get-TukeyInterval' {
    It 'writes pairs in order, with the later group first' {
        $pairs = Get-TukeyInterval $data/battery.csv -Response Life -Group Type
        $pairs.ForEach({ "$($_.Group)-$($_.Versus)" }) | Should -Be 'AlkStore-AlkName', 'HDName-AlkName', 'HDStore-AlkName', 'HDName-AlkStore', 'HDStore-AlkStore', 'HDStore-HDName'
        Assert-Close $pairs[0].Margin 102.15 -Absolute 0.005
        $pairs[0].Response | Should -Be Life
        $pairs[0].By | Should -BeNullOrEmpty
    }

    It 'honours the level' {
        # q(4, 12) at 0.99 is 5.502 in Harter's tables.
        Assert-Close (Get-TukeyInterval $data/battery.csv -ConfidenceLevel 0.99)[0].CriticalValue (5.502 / [Math]::Sqrt(2)) -Absolute 0.0004
    }

    It 'refuses a level in percent, with a hint' {
        Assert-Refusal InvalidConfidenceLevel '*write 0.95*' { Get-TukeyInterval $data/battery.csv -ConfidenceLevel 95 }
    }
}

Describe 'Get-PebInterval' {
    It 'reproduces Table 4.2 from piped text' {
        $pair = (Import-Csv $data/nematodes.csv | Get-PebInterval -Response Kill -Group Rate)[0]
        Assert-Close $pair.Lower -0.524 -Absolute 0.0005
        Assert-Close $pair.ObservedDifference (25 / 3)
        Assert-Close $pair.PriorMean (1155 / 13)
    }

    It 'warns when F is not significant' {
        Get-PebInterval $data/two-way.csv -Response Value -Group B -Block A -WarningVariable warnings -WarningAction SilentlyContinue | Out-Null
        $warnings | Should -HaveCount 1
        $warnings[0].Message | Should -BeLike 'F = 3.129 is not significant*Get-HierarchicalInterval*'
    }

    It 'points to the robust prior only where there are groups enough for it' {
        $advice = foreach ($means in (1, 2, 3, 2), (1, 2, 2), (1, 2)) {
            Get-PebInterval -Mean $means -Count 3 -StandardDeviation 1 3>&1 | Where-Object Message | ForEach-Object { $_.Message -replace '.*Use ' }
        }
        $advice | Should -Be 'Get-HierarchicalInterval -Prior Robust or Get-TukeyInterval.', 'Get-HierarchicalInterval or Get-TukeyInterval.', 'Get-TukeyInterval.'
    }

    It 'takes a tail probability in place of a level, but not both' {
        # Tables of t give 2.650 for 0.01 on 13 df.
        Assert-Close (Get-PebInterval $data/nematodes.csv -TailProbability 0.01)[0].CriticalValue 2.650 -Absolute 0.0005
        Assert-Refusal ConflictingParameters '-ConfidenceLevel*' { Get-PebInterval $data/nematodes.csv -TailProbability 0.01 -ConfidenceLevel 0.9 }
    }

    It 'keeps the labels in the first columns of a CSV file' {
        (Get-PebInterval $data/nematodes.csv | ConvertTo-Csv)[0] | Should -BeLike '"Group","Versus",*'
    }
}

Describe 'Get-BayesInterval' {
    It 'takes a prior and a level' {
        Assert-Close (Get-BayesInterval $data/nematodes.csv -PriorMean 89 -PriorWeight 0.7)[0].Upper 14.76948911349
    }

    It 'takes a tail probability in place of a level, but not both' {
        Assert-Close (Get-BayesInterval $data/battery.csv -PriorMean 600 -PriorWeight 0.5 -TailProbability 0.01)[0].Lower 138.7494716805
        Assert-Refusal ConflictingParameters '-ConfidenceLevel*' { Get-BayesInterval $data/battery.csv -PriorMean 600 -PriorWeight 0.5 -TailProbability 0.01 -ConfidenceLevel 0.9 }
    }

    It 'warns of a prior mean that is not on the scale of -Transform' {
        $warned = 600, [Math]::Log(600) | ForEach-Object {
            Get-BayesInterval $data/battery.csv -Transform Log -PriorMean $_ -PriorWeight 0.5 -WarningVariable warnings -WarningAction SilentlyContinue | Out-Null
            "$warnings"
        }
        $warned[0] | Should -BeLike '-PriorMean is 600, but on the Log scale the means average 6.3*'
        $warned[1] | Should -BeNullOrEmpty
    }

    It 'refuses a negative weight' {
        Assert-Refusal InvalidArgument 'PriorWeight*-1*' { Get-BayesInterval $data/battery.csv -PriorMean 600 -PriorWeight -1 }
    }
}

Describe 'Get-StudentizedRange' {
    It 'gives quantiles and tails that agree' {
        $point = Get-StudentizedRange -Probability 0.95 -GroupCount 4 -DegreesOfFreedom 12
        Assert-Close $point.Quantile 4.19866 -Absolute 0.000005
        Assert-Close (Get-StudentizedRange -Quantile $point.Quantile -GroupCount 4 -DegreesOfFreedom 12).UpperTail 0.05
    }

    It 'reads numbers that are given as text' {
        (Get-StudentizedRange -Quantile '1,5' -GroupCount 3 -DegreesOfFreedom Infinity).Quantile | Should -Be 1.5
    }

    It 'refuses <Fault>' -ForEach @(
        @{ Fault = 'one group'; Id = 'InvalidArgument'; Arguments = @{ Quantile = 1; GroupCount = 1; DegreesOfFreedom = 5 } }
        @{ Fault = 'too few degrees of freedom'; Id = 'InvalidArgument'; Arguments = @{ Quantile = 1; GroupCount = 3; DegreesOfFreedom = 0.5 } }
        @{ Fault = 'a probability of 1'; Id = 'InvalidArgument'; Arguments = @{ Probability = 1; GroupCount = 3; DegreesOfFreedom = 5 } }
        @{ Fault = 'neither value'; Id = 'MissingParameter'; Arguments = @{ GroupCount = 3; DegreesOfFreedom = 5 } }
    ) {
        Assert-Refusal $Id * { Get-StudentizedRange @Arguments }
    }
}
