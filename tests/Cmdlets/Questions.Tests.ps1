BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $cotton = @{ Path = "$data/cotton.csv"; Response = 'Strength'; Group = 'Blend' }
    $twoWay = @{ Path = "$data/two-way.csv"; Response = 'Value'; Group = 'A'; Block = 'B' }
    $seeds = @{ Path = "$data/germination.csv"; Response = 'Germinated'; Total = 'Sown'; Group = 'Lot' }
}

# The expected numbers come from References/questions.R.
Describe '-Transform' {
    It 'gives ratios under Log, and shows them in place of differences' {
        $pairs = Get-TukeyInterval @cotton -Transform Log
        Assert-Close $pairs[0].Ratio 1.117919230936
        Assert-Close $pairs[0].RatioLower 0.7288426399783 1e-5
        $pairs | Out-String | Should -Match 'Versus +Ratio +Lower'
    }

    It 'gives letters the geometric means, from saved pairs too' {
        $letters = Get-TukeyInterval @cotton -Transform Log | ConvertTo-Csv | ConvertFrom-Csv | Get-LetterGroup
        $means = $letters | Sort-Object Group | ForEach-Object OriginalMean
        Assert-Close ($means[1] / $means[0]) 1.117919230936
    }

    It 'refuses <Value> under <Scale>, and names its row' -ForEach @(
        @{ Scale = 'Log'; Value = 0; Says = 'LogPlusOne' }
        @{ Scale = 'Arcsine'; Value = 101; Says = 'from 0 to 100' }
        @{ Scale = 'Logit'; Value = 100; Says = 'Arcsine' }
    ) {
        'G,Y', 'a,1', "a,$Value", 'b,3', 'b,4' | Set-Content TestDrive:/scale.csv
        Assert-Refusal OutOfRange "*row 3*$Says*" { Get-TukeyInterval TestDrive:/scale.csv -Transform $Scale }
    }
}

Describe 'Get-EquivalenceVerdict' {
    # The first three intervals are 1 ± 5.37, 5.6 ± 5.37 and 7.8 ± 5.37.
    It 'judges <Form> pairs' -ForEach @(
        @{ Form = 'live'; Pass = { $input } }
        @{ Form = 'saved'; Pass = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
    ) {
        $pairs = Get-TukeyInterval @cotton | & $Pass | Select-Object -First 3
        ($pairs | Get-EquivalenceVerdict -Tolerance 7).Verdict | Should -Be Equivalent, Inconclusive, Inconclusive
        ($pairs | Get-EquivalenceVerdict -Tolerance 1).Verdict | Should -Be Inconclusive, Inconclusive, Different
    }

    It 'takes a percentage as a ratio' {
        $pair = Get-TukeyInterval @cotton -Transform Log | Select-Object -First 1
        ($pair | Get-EquivalenceVerdict -Percent 72).Verdict | Should -Be Equivalent
        ($pair | Get-EquivalenceVerdict -Percent 71).Verdict | Should -Be Inconclusive
    }

    It 'refuses what it cannot judge' {
        Assert-Refusal LogScaleNeeded '*-Transform Log*' { Get-TukeyInterval @cotton | Get-EquivalenceVerdict -Percent 5 }
        Assert-Refusal NoIntervals '*Get-TukeyInterval*' { Invoke-WallerDuncanTest @cotton | Get-EquivalenceVerdict 5 }
        Assert-Refusal NoData '*empty*' { @() | Get-EquivalenceVerdict 5 }
    }
}

Describe 'Get-BestGroup' {
    It 'has the limits of Hsu' {
        $rows = Get-BestGroup @cotton
        $rows.CouldBeBest | Should -Be $false, $false, $false, $true, $true
        Assert-Close $rows[3].Upper 0.1377150845184 1e-7
        Assert-Close $rows[0].Lower -15.93771508452 1e-8
    }

    It 'can seek the lowest' {
        (Get-BestGroup @cotton -Best Lowest).CouldBeBest | Should -Be $true, $true, $false, $false, $false
    }
}

Describe 'Get-SampleSize' {
    It 'finds the fewest replicates for a power of 0.8' {
        $size = Get-SampleSize -GroupCount 7 -StandardDeviation 3 -Difference 4
        $size.Count | Should -Be 17
        Assert-Close $size.Power 0.808945563283 1e-7
    }

    It 'plans for a margin against a control' {
        $size = Get-SampleSize -GroupCount 4 -StandardDeviation 3 -Margin 2.9 -Method Dunnett
        $size.Count | Should -Be 13
        Assert-Close $size.Margin 2.854213129262 1e-7
    }

    It 'takes the error of a pilot from <_>' -ForEach 'Get-TukeyInterval', 'Get-AnovaTable', 'Measure-Group' {
        # Five replicates gave the pilot its own margin of 5.37, so five are needed to reach 5.4.
        $size = & $_ @cotton | Get-SampleSize -Margin 5.4
        $size.Count, $size.GroupCount | Should -Be 5, 5
        Assert-Close $size.Margin (Get-TukeyInterval @cotton)[0].Margin
    }

    It 'warns of a pilot in blocks only for a plan without them' {
        $null = Get-TukeyInterval @twoWay | Get-SampleSize -Margin 2 -WarningVariable unlike 3>$null
        $null = Get-TukeyInterval @twoWay | Get-SampleSize -Margin 2 -Blocked -WarningVariable alike
        "$unlike" | Should -BeLike '*-Blocked*'
        $alike | Should -BeNullOrEmpty
    }

    It 'refuses a power that is given as a percentage' {
        Assert-Refusal UnreachableAim '*write 0.8*' {
            Get-SampleSize -GroupCount 4 -StandardDeviation 3 -Difference 4 -Power 80
        }
    }
}

Describe '-UnequalVariances' {
    It 'gives the F of Welch' {
        $line = Get-AnovaTable @cotton -UnequalVariances
        Assert-Close $line.FRatio 12.45069081098
        Assert-Close $line.ErrorDegreesOfFreedom 9.916442630641
    }

    It 'gives his intervals against a control' {
        Assert-Close (Get-DunnettInterval @cotton -Control 1 -UnequalVariances)[0].Lower -5.331052666909
    }

    It 'refuses blocks' {
        Assert-Refusal UnsupportedDesign '*-Block*' { Get-AnovaTable @twoWay -UnequalVariances }
    }
}

Describe 'The rank tests' {
    It 'refuse a block that lacks a group' {
        $rows = Import-Csv $twoWay.Path | Select-Object -Skip 1
        Assert-Refusal IncompleteBlock '*B1*' {
            $rows | Invoke-PairwiseTest -Response Value -Group A -Block B -Method Nemenyi
        }
    }

    It 'keep to the pairs of a control' {
        (Invoke-PairwiseTest @cotton -Method Dunn -Control 3).Versus | Should -Be 3, 3, 3, 3
    }
}

Describe 'Get-ProportionInterval' {
    It 'adds up the trays of each lot, without a warning' {
        $pairs = Get-ProportionInterval @seeds -WarningVariable warnings
        Assert-Close $pairs[0].Lower -0.1427700611077 1e-7
        Assert-Close $pairs[0].Upper 0.02995442776238 1e-7
        ($pairs | Get-LetterGroup).Letters | Should -Be a, a, b, c
        $warnings | Should -BeNullOrEmpty
    }

    It 'gives the same for a row of <Yes> or <No> for each seed' -ForEach @(
        @{ Yes = 'yes'; No = 'no' }, @{ Yes = $true; No = $false }, @{ Yes = 1; No = 0 }
    ) {
        $rows = foreach ($tray in Import-Csv $seeds.Path) {
            foreach ($seed in 1..$tray.Sown) {
                [pscustomobject]@{ Lot = $tray.Lot; Grew = $seed -le $tray.Germinated ? $Yes : $No }
            }
        }
        $rows | Get-ProportionInterval -Response Grew -Group Lot | Format-Pair |
            Should -Be (Get-ProportionInterval @seeds | Format-Pair)
    }

    It 'refuses a count above its total, and blocks' {
        'Lot,Grew,Sown', 'a,5,10', 'b,11,10' | Set-Content TestDrive:/counts.csv
        Assert-Refusal NotACount '*row 3*' {
            Get-ProportionInterval TestDrive:/counts.csv -Response Grew -Total Sown -Group Lot
        }
        Assert-Refusal UnsupportedDesign '*Arcsine*' { Get-ProportionInterval @seeds -Block Tray }
    }

    It 'is named when passes and failures go to a method for means' {
        $null = Get-TukeyInterval -Sample @{ A = 0, 1, 1, 0; B = 1, 1, 1, 0 } -WarningVariable warnings 3>$null
        "$warnings" | Should -BeLike '*Get-ProportionInterval*'
    }
}
