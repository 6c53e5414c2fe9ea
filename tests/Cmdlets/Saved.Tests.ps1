BeforeDiscovery {
    $cases = foreach ($version in @((Get-ChildItem $PSScriptRoot/saved).Name) + 'this build') {
        foreach ($format in 'csv', 'json', 'clixml') { @{ Version = $version; Format = $format } }
    }
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/SavedResults.ps1"
    Save-Result "$TestDrive/now"

    function Read-Saved([string] $Kind) {
        $folder = $Version -eq 'this build' ? "$TestDrive/now" : "$PSScriptRoot/saved/$Version"
        & $savedFormats[$Format].Read "$folder/$Kind.$Format"
    }

    function Get-PlotText {
        $input | Export-ComparisonPlot "$TestDrive/plot.svg" -Force
        ([xml] (Get-Content "$TestDrive/plot.svg" -Raw)).svg.text.'#text' -join '|'
    }

    function Get-Table {
        $input | Export-ComparisonTable "$TestDrive/table.md" -Force
        Get-Content "$TestDrive/table.md" -Raw
    }

    $livePlots = @{}
    foreach ($kind in 'control', 'variances') { $livePlots[$kind] = & $savedKinds[$kind] | Get-PlotText }
}

Describe 'Results that <Version> saved as <Format>' -ForEach $cases {
    It 'can be analysed again, and given letters' {
        Read-Saved summaries | Get-TukeyInterval | Format-Pair | Should -Be (Get-TukeyInterval $data/nematodes.csv | Format-Pair)
        (Read-Saved pairs | Get-LetterGroup).Letters | Should -Be a, b, bc, c
    }

    It 'keep their control and their side' {
        Read-Saved control | Get-PlotText | Should -BeExactly $livePlots.control
        Read-Saved control | Get-Table | Should -BeLike '*control*AlkName*'
        (Read-Saved control | Get-EquivalenceVerdict -Tolerance 50).NonInferior | Should -Be $false, $true, $true
        Assert-Refusal OneSidedPairs '*one-sided*' { Read-Saved decisions | Get-LetterGroup }
    }

    It 'keep what they compare' {
        (Read-Saved ranks | Get-LetterGroup).Quantity | Should -Be (, 'MeanRank' * 4)
        Read-Saved variances | Get-PlotText | Should -BeExactly $livePlots.variances
    }
}

Describe 'The newer kinds of result that <Version> saved as <Format>' -ForEach $cases.Where({ $_.Version -ne '1.0.0' }) {
    It '<_> give the same table as live ones' -ForEach 'ratios', 'lots' {
        Read-Saved $_ | Get-Table | Should -BeExactly (& $savedKinds[$_] | Get-Table)
    }
}
