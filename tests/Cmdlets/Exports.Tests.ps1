BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $cotton = @{ Path = "$data/cotton.csv"; Response = 'Strength'; Group = 'Blend' }
    $svg = Join-Path $TestDrive plot.svg
    $page = Join-Path $TestDrive report.html
    $awkward = '<b>R&D</b>', "it's `"x`" `$(1+1)", "a$([char]0x2019); 'b", "tab`there", '小麦'

    function Get-Plot {
        $input | Export-ComparisonPlot $svg -Force @args
        [IO.File]::ReadAllText($svg)
    }

    function Get-PlotText { ([xml] ($input | Get-Plot @args)).svg.text.'#text' }

    # The text of each element of the page that has this tag.
    function Get-Element([string] $Tag) {
        [regex]::Matches([IO.File]::ReadAllText($page), "(?s)<$Tag(?: [^>]*)?>(.*?)</$Tag>") |
            ForEach-Object {
                $text = $_.Groups[1].Value -replace '</t[dh]><t[dh][^>]*>', '|' -replace '<[^>]+>'
                [Net.WebUtility]::HtmlDecode($text)
            }
    }

    function Assert-Reproducible {
        $before = [IO.File]::ReadAllText($page)
        $command = Get-Element code
        Remove-Item $page
        & ([scriptblock]::Create($command)) 3> $null | Should -BeNullOrEmpty
        [IO.File]::ReadAllText($page) | Should -BeExactly $before
    }
}

Describe 'Export-ComparisonPlot' {
    It 'draws <Title> from <Command>, and the same from CSV and JSON' -ForEach @(
        @{ Command = 'Get-TukeyInterval'; Title = 'differences between groups'; Shows = 'Tukey, 95%' }
        @{ Command = 'Get-PebInterval'; Title = 'differences between groups'; Shows = 'PEB (T-type), 95%' }
        @{
            Command = 'Get-BayesInterval'
            Options = @{ PriorMean = 15; PriorWeight = 1 }
            Title = 'differences between groups'
            Shows = 'Bayes (T-type), 95%'
        }
        @{
            Command = 'Get-PairwiseInterval'
            Options = @{ Method = 'GamesHowell' }
            Title = 'differences between groups'
            Shows = 'Games-Howell'
        }
        @{
            Command = 'Get-DunnettInterval'
            Options = @{ Control = '3'; Alternative = 'Less' }
            Title = 'differences between groups'
            Shows = 'An arrow marks'
        }
        @{
            Command = 'Get-ContrastInterval'
            Options = @{ Contrast = @{ ends = @{ '1' = 1; '5' = -1 } } }
            Title = 'contrasts'
            Shows = 'ends'
        }
        @{ Command = 'Get-HierarchicalInterval'; Title = 'differences between groups'; Shows = 'Hierarchical, 95%' }
        @{
            Command = 'Get-HierarchicalInterval'
            Options = @{ As = 'Group' }
            Title = 'estimated means'
            Shows = 'holds for its own row'
        }
        @{ Command = 'Invoke-WallerDuncanTest'; Title = 'means and letters'; Shows = 'Waller-Duncan, loss ratio 100' }
        @{
            Command = 'Invoke-DuncanBayesRule'
            Title = 'means and letters'
            Shows = '21.6 17.6 15.4 10.8 9.8 Letters a b b c c'
        }
        @{
            Command = 'Invoke-DuncanBayesRule'
            Options = @{ Alternative = 'Less' }
            Title = 'differences between groups'
            Shows = 'gives no interval'
        }
        @{
            Command = 'Invoke-PairwiseTest'
            Options = @{ Method = 'Dunn' }
            Title = 'mean ranks and letters'
            Shows = 'Mean rank of Strength'
        }
        @{ Command = 'Invoke-ModelAveraging'; Title = 'probability of equal means'; Shows = 'uniform prior' }
        @{
            Command = 'Invoke-ModelAveraging'
            Options = @{ As = 'Clustering' }
            Title = 'the most probable clusterings'
            Shows = '1 = 2 | 3 = 4 | 5'
        }
        @{
            Command = 'Invoke-DirichletGibbs'
            Options = @{ Exact = $true }
            Title = 'probability of equal variances'
            Shows = 'Dirichlet'
        }
        @{
            Command = 'Invoke-DirichletGibbs'
            Options = @{ Exact = $true; As = 'Group' }
            Title = 'estimated variances'
            Shows = 'logarithmic'
        }
        @{
            Command = 'Get-TukeyInterval'
            Options = @{ Transform = 'Log' }
            Title = 'ratios between groups'
            Shows = '2 / 1'
        }
        @{
            Command = 'Get-AdjustedMean'
            Options = @{ Transform = 'Log' }
            Title = 'estimated geometric means'
            Shows = 'Confidence limits, 95%'
        }
        @{ Command = 'Get-BestGroup'; Title = 'each group against the best of the others'; Shows = 'could be the best' }
        @{ Command = 'Measure-Group'; Title = 'means by Group'; Shows = 'one standard deviation' }
    ) {
        $all = $cotton + ($Options ?? @{})
        $rows = & $Command @all
        $text = $rows | Get-PlotText
        $text[0] | Should -BeExactly "Strength: $Title"
        "$text" | Should -BeLikeExactly "*$Shows*"
        $live = [IO.File]::ReadAllText($svg)
        $rows | ConvertTo-Csv | ConvertFrom-Csv | Get-Plot | Should -BeExactly $live
        $rows | ConvertTo-Json | ConvertFrom-Json | Get-Plot | Should -BeExactly $live
    }

    It 'draws <Title> from a posterior, live or saved' -ForEach @(
        @{ Options = @{}; Title = 'shrinkage of the means' }
        @{ Options = @{ Group = '3' }; Title = 'posterior of the mean of 3' }
        @{ Options = @{ Group = '3'; Versus = '4' }; Title = "posterior of 3 $([char]0x2212) 4" }
        @{ Options = @{ Kind = 'Trace' }; Title = 'trace of LogDensity' }
        @{ Options = @{ Kind = 'Equality' }; Title = 'probability of equal means' }
        @{ Options = @{ Kind = 'Clustering' }; Title = 'the most probable clusterings' }
        @{ Options = @{ Kind = 'Interval' }; Title = 'differences between groups' }
    ) {
        $posterior = Invoke-ModelAveraging @cotton -As Posterior -Iterations 100 -Chains 2 -WarningAction Ignore
        ($posterior | Get-PlotText @Options)[0] | Should -BeExactly "Strength: $Title"
        $live = [IO.File]::ReadAllText($svg)
        $posterior | ConvertTo-Json -Depth 3 | ConvertFrom-Json | Get-Plot @Options | Should -BeExactly $live
    }

    It 'gives the spike the probability of the pair that was named' {
        $posterior = Invoke-ModelAveraging @cotton -As Posterior
        $pair = $posterior.Pairs | Where-Object { $_.Group -eq 4 -and $_.Versus -eq 3 }
        $posterior | Get-PlotText -Group 3 -Versus 4 |
            Should -Contain "Equal: probability $($pair.ProbabilityEqual.ToString('F3', [cultureinfo]::InvariantCulture))"
    }

    It 'draws the same letters from pairs as from letter groups' {
        $pairs = Get-TukeyInterval @cotton
        $pairs | Get-Plot -Kind Letter |
            Should -BeExactly ($pairs | Get-LetterGroup | ConvertTo-Csv | ConvertFrom-Csv | Get-Plot)
    }

    It 'gives each response and stratum a panel' {
        $text = Get-TukeyInterval $data/field-trial.csv -Response Yield, Stand -Group Variety -By Dose | Get-PlotText
        $text -like '*: differences*' -replace ':.*' | Should -Be 'Yield (lo)', 'Stand (lo)', 'Yield (hi)', 'Stand (hi)'
    }

    It 'says how many panels it left out' {
        $rows = foreach ($site in 1..13) {
            1, 2 | ForEach-Object { [pscustomobject] @{ Site = $site; Kind = 'A'; Size = $_ } }
        }
        $rows | Get-PlotText -Response Size -Group Kind -By Site |
            Should -Contain 'Only the first 12 of 13 panels are shown.'
    }

    It 'keeps mean ranks off the axis of means, and loss ratios apart' {
        $text = @(Get-TukeyInterval @cotton; Invoke-PairwiseTest @cotton -Method Dunn; 50, 500 |
            ForEach-Object { Invoke-WallerDuncanTest @cotton -LossRatio $_ }) | Get-PlotText
        $text -like 'Difference * Strength' |
            Should -Be 'Difference in Strength', 'Difference of mean ranks in Strength'
        $text -like 'Waller*' | Should -Be 'Waller-Duncan, loss ratio 50', 'Waller-Duncan, loss ratio 500'
    }

    It 'shows the labels of observations as typed, and warns of missing values' {
        $rows = $awkward[0, 1, 4] | ForEach-Object {
            foreach ($size in 1, 2, 'NA') { [pscustomobject] @{ Kind = $_; Size = $size } }
        }
        $rows | Export-ComparisonPlot $svg -Force -WarningVariable warnings -WarningAction SilentlyContinue
        $warnings | Should -HaveCount 1
        ([xml] [IO.File]::ReadAllText($svg)).svg.text.'#text'[2..4] | Should -BeExactly $awkward[0, 1, 4]
    }

    It 'writes the same file in every culture' {
        $pairs = Get-TukeyInterval @cotton
        $expected = $pairs | Get-Plot
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'de-DE'
            $actual = $pairs | ConvertTo-Csv -UseCulture | ConvertFrom-Csv -UseCulture | Get-Plot
        }
        finally { [cultureinfo]::CurrentCulture = $culture }
        $actual | Should -BeExactly $expected
    }

    It 'refuses what it cannot draw' {
        $pairs = Get-TukeyInterval @cotton
        $posterior = Invoke-ModelAveraging @cotton -As Posterior
        Assert-Refusal NoData '*nothing to plot*' { @() | Get-Plot }
        Assert-Refusal UnexpectedInput '*no plot*' { Get-AnovaTable @cotton | Get-Plot }
        Assert-Refusal UnexpectedInput 'Formatted text*' { $pairs | Format-Table | Get-Plot }
        Assert-Refusal UnexpectedInput '*CSV cannot hold*' { $posterior | ConvertTo-Csv | ConvertFrom-Csv | Get-Plot }
        Assert-Refusal MixedInput '*pairs and clusterings*' { $pairs + $posterior.Clusterings | Get-Plot }
        Assert-Refusal UnsuitableKind '*Interval, Letter*' { $pairs | Get-Plot -Kind Trace }
        Assert-Refusal UnsuitableKind '*-Iterations*' { $posterior | Get-Plot -Kind Trace }
        Assert-Refusal UnknownGroup "*'9'*" { $posterior | Get-Plot -Group 9 }
        Assert-Refusal ConflictingParameters '-Versus*' { $pairs | Get-Plot -Versus 1 }
    }

    It 'draws error bars from saved pairs and letters, and says where it has none' {
        $saved = Import-Csv $PSScriptRoot/saved/1.0.0/pairs.csv
        "$($saved | Get-PlotText -Kind Letter)" | Should -BeLike '*one standard error for comparisons*'
        $letters = Get-TukeyInterval @cotton | Get-LetterGroup | ConvertTo-Csv | ConvertFrom-Csv
        "$($letters | Get-PlotText)" | Should -BeLike '*one standard error of the mean.'
        "$($letters | Select-Object -ExcludeProperty StandardError | Get-PlotText)" | Should -BeLike '*no error bars*'
    }

    It 'draws an interaction from the letters, the adjusted means or the pairs of -Within' {
        $design = @{
            Path = "$data/split-plot.csv"
            Response = 'Yield'
            Group = 'Variety'
            Within = 'Nitrogen'
            Random = 'Block:Variety'
        }
        $pairs = Get-TukeyInterval @design
        $title = 'Yield: means at each level of Nitrogen'
        ($pairs | Get-PlotText -Kind Interaction)[0] | Should -BeExactly $title
        ($pairs | Get-LetterGroup | Get-PlotText)[0] | Should -BeExactly $title
        (Get-AdjustedMean @design | ConvertTo-Csv | ConvertFrom-Csv | Get-PlotText)[0] | Should -BeExactly $title
        ($pairs | Get-PlotText)[0] | Should -BeExactly 'Yield (Nitrogen = 0): differences between groups'
    }

    It 'writes the verdicts of equivalence beside their intervals' {
        $pairs = Get-TukeyInterval @cotton | Get-EquivalenceVerdict -Tolerance 7.52
        ($pairs | ConvertTo-Csv | ConvertFrom-Csv | Get-PlotText) -match '^(Equivalent|Inconclusive|Different)$' |
            Should -Be $pairs.Verdict
    }

    It 'takes a size and axis titles, and warns if the size is too small to read' {
        $pairs = Get-TukeyInterval @cotton
        $plot = [xml] ($pairs |
            Get-Plot -Width 340 -Height 500 -XAxisTitle 'lb/in²' -YAxisTitle Blends -WarningAction Stop)
        $plot.svg.width, $plot.svg.height, $plot.svg.viewBox | Should -Be 340, 500, '0 0 340 500'
        $plot.svg.text.'#text' -match '^(lb|Blends|Difference)' | Should -Be 'lb/in²', Blends
        $pairs | Export-ComparisonPlot $svg -Force -Height 120 3>&1 | Should -BeLike '*shrunk*'
        Assert-Refusal ConflictingParameters '-XAxisTitle*' { Invoke-ModelAveraging @cotton | Get-Plot -XAxisTitle x }
    }

    It 'draws the observations of -Data behind the means' {
        $rows = Import-Csv $data/cotton.csv
        $pairs = Get-TukeyInterval @cotton
        ([xml] ($pairs | Get-Plot -Data $rows -Group Blend)).svg.circle | Should -HaveCount (25 + 5)
        Assert-Refusal MixedInput "*group '5'*" { $pairs | Get-Plot -Data $rows[0..19] -Group Blend }
        Assert-Refusal ConflictingParameters '-Data*' { $pairs | Get-Plot -Data $rows -Kind Interval }
        Assert-Refusal UnsuitableKind '*-Within*' { $pairs | Get-Plot -Kind Interaction }
    }

    It 'reads -Data from a file, or by the parameters of the analysis' {
        $pairs = Get-TukeyInterval @cotton
        $fromRows = $pairs | Get-Plot -Data (Import-Csv $cotton.Path) -Group Blend
        $pairs | Get-Plot -Data $cotton.Path -Group Blend | Should -BeExactly $fromRows
        $pairs | Get-Plot -Data (Get-Item $cotton.Path) -Group Blend | Should -BeExactly $fromRows
        $pairs | Get-Plot -Data @{ Path = $cotton.Path; Gro = 'Blend'; ConfidenceLevel = 0.9 } |
            Should -BeExactly $fromRows

        Assert-Refusal ConflictingParameters '-Group*' { $pairs | Get-Plot -Data $cotton -Group Blend }
        Assert-Refusal UnknownColumn "*'Blends'*" { $pairs | Get-Plot -Data $cotton.Path -Group Blends }
        Assert-Refusal InvalidArgument '-Data*Cube*' { $pairs | Get-Plot -Data ($cotton + @{ Transform = 'Cube' }) }
    }

    It 'draws each level of -Within with its own observations, on the scale of the data' {
        $design = @{
            Path = "$data/split-plot.csv"; Response = 'Yield'; Group = 'Variety'; Within = 'Nitrogen'; Transform = 'Log'
        }
        $pairs = Get-TukeyInterval @design
        $fromRows = $pairs | Get-Plot -Data (Import-Csv $design.Path) -Group Variety -By Nitrogen
        ([xml] $fromRows).svg.circle | Should -HaveCount (34 + 9)
        $pairs | Get-Plot -Data $design | Should -BeExactly $fromRows
    }

    It 'leaves out an empty title, but still names the picture' {
        $plot = [xml] (Get-TukeyInterval @cotton | Get-Plot -Title '')
        $plot.svg.title | Should -BeExactly 'Strength: differences between groups'
        $plot.svg.text.'#text' | Should -Not -Contain $plot.svg.title
    }

    It 'merges the labels of -Data as the analysis did' {
        $rows = Import-Csv $data/battery.csv
        $rows[1].Type = 'alkname'
        $pairs = $rows | Get-TukeyInterval -IgnoreCase
        ([xml] ($pairs | Get-Plot -Data $rows -IgnoreCase -WarningAction Stop)).svg.circle | Should -HaveCount (16 + 4)
        $pairs | Export-ComparisonPlot $svg -Force -Data $rows 3>&1 | Should -BeLike '*-IgnoreCase*'
    }

    It "makes the manual's picture" {
        & $root/examples/Export-IntervalPlot.ps1 $svg
        [IO.File]::ReadAllText($svg) | Should -BeExactly ([IO.File]::ReadAllText("$root/docs/images/intervals.svg"))
    }
}

Describe 'Export-ComparisonReport' {
    It 'opens with the finding, and has every section in order' {
        Export-ComparisonReport $data/battery.csv $page -Force
        (Get-Element p)[0] | Should -BeLikeExactly (
            '?AlkStore? has the highest*860.5. That is 289.8 above the next, ?AlkName? (95% limits 187.6 to 391.9), and ' +
            '427.5 above the lowest, ?HDName? (95% limits 325.3 to 529.7). By these limits, 4 of the 6 pairs differ*' +
            'than every other group.*F = 60.24 on 3 and 12 df, p < 0.0001.')
        Get-Element aside | Should -BeNullOrEmpty
        Get-Element h2 | Should -Be 'Table of means', 'The data', 'Analysis of variance', 'Assumptions',
            'Means and letters', 'Intervals', 'Probabilities of equal means', 'Probabilities of equal variances',
            'Warnings', 'Methods', 'To reproduce this page'
        $rows = Get-Element tr
        $rows | Should -Contain 'Type|3|427915|142638|60.24|<0.0001'
        $rows | Should -Contain 'AlkStore|AlkName|289.8|187.6|391.9|<0.0001|yes'
        $rows | Should -Contain 'HDName|433.0|c'
        $rows | Should -Contain 'HDStore|496 bc'
        Get-Element figure | Should -HaveCount 6
        [IO.File]::ReadAllText($page) | Should -Not -Match '<script|<link|src=|url\(|@import|href="[^#]'
    }

    It 'gives the intervals of <Method>, and cites <Author>' -ForEach @(
        @{ Method = 'GamesHowell'; Author = 'Games'; Pairs = { Get-PairwiseInterval @args -Method GamesHowell } }
        @{ Method = 'Peb'; Author = 'Kim, W.-C.'; Pairs = { Get-PebInterval @args } }
        @{ Method = 'Hierarchical'; Author = 'Neath'; Pairs = { Get-HierarchicalInterval @args } }
    ) {
        Export-ComparisonReport @cotton -DestinationPath $page -Method $Method -ConfidenceLevel 0.9 -Force
        $cells = @((Get-Element tr) -like '5|1|*')[0].Split('|')
        Assert-Close ([double] $cells[3]) (& $Pairs @cotton -ConfidenceLevel 0.9)[3].Lower -Absolute 0.005
        (Get-Element li) -like "$Author*" | Should -HaveCount 1
        (Get-Element li) -like 'Tukey*' | Should -HaveCount 0
    }

    It 'takes the robust prior, for the hierarchical method only' {
        Export-ComparisonReport @cotton -DestinationPath $page -Method Hierarchical -Prior Robust -Force
        $cells = @((Get-Element tr) -like '5|1|*')[0].Split('|')
        Assert-Close ([double] $cells[3]) (Get-HierarchicalInterval @cotton -Prior Robust)[3].Lower -Absolute 0.005
        @(Get-Element pre)[-1] | Should -BeLike 'Get-HierarchicalInterval*-Prior Robust*'
        Assert-Refusal ConflictingParameters '-Prior*' {
            Export-ComparisonReport @cotton -DestinationPath $page -Prior Robust -Force
        }
    }

    It 'claims no difference where there is none, and doubts unequal variances' {
        $sample = [ordered] @{ A = 9.9, 10, 10.1, 10; B = -20, 0, 21, 40 }
        Export-ComparisonReport -Sample $sample -DestinationPath $page -Force
        $finding = (Get-Element div) -join ' '
        $finding |
            Should -BeLike '*Taken at face value, the two do not differ*does not show the groups to be equal*may not have equal variances*'
    }

    It 'keeps the digits of a small difference beside a large spread' {
        $sample = [ordered] @{ A = 1.001, 1.002, 1.003; B = 1.021, 1.022, 1.023; C = -900, 0, 900 }
        Export-ComparisonReport -Sample $sample -Method GamesHowell -DestinationPath $page -Force
        (Get-Element tr) -like 'B|A|0.0200*|yes' | Should -HaveCount 1
        Export-ComparisonReport -Sample $sample -DestinationPath $page -Force
        (Get-Element tr) -like 'A|3|*|0.0010' | Should -HaveCount 1
    }

    It 'gives ratios and geometric means under -Transform Log' {
        $sample = [ordered] @{ A = 1, 10, 100; B = 1000, 10000, 100000 }
        Export-ComparisonReport -Sample $sample -Transform Log -DestinationPath $page -Force
        # The limits are 1000 × 10^(± t(0.975, 4) √(2/3)).
        (Get-Element p)[0] |
            Should -BeLike '*geometric mean is 10000* for ?B?. That is 1000 times that of ?A? (95% limits 5.41 to 1849??)*'
    }

    It 'puts an interaction and a warning about the reading beside the finding' {
        $rows = foreach ($cell in 'A,lo,1', 'A,hi,9', 'B,lo,9', 'B,hi,1') { "$cell.1", "$cell.3", "$cell.4" }
        'Kind,Dose,Size', 'A,lo,NA' + $rows | ConvertFrom-Csv |
            Export-ComparisonReport $page -Response Size -Group Kind -Factor Dose -Force -WarningVariable warnings 3> $null
        $finding = @(Get-Element div)[0]
        $finding | Should -BeLike '*Taken at face value*Read these results with care*interaction of ?Kind? with ?Dose?*'
        $finding.Contains($warnings[0].Message) | Should -BeTrue
    }

    It 'states a mixed model, and compares the groups at each level of -Within' {
        $design = @{
            Path = "$data/split-plot.csv"
            Response = 'Yield'
            Group = 'Variety'
            Within = 'Nitrogen'
            Random = 'Block', 'Block:Variety'
        }
        Export-ComparisonReport @design -DestinationPath $page -Force
        $pair = Get-TukeyInterval @design | Where-Object {
            $_.By -eq 60 -and $_.Group -eq 'Corda' -and $_.Versus -eq 'Brava'
        }
        $limits = [string]::Format([cultureinfo]::InvariantCulture,
            '{0:F3} above the next, ?Brava? (95% limits {1:F3} to {2:F3})', $pair.Difference, $pair.Lower, $pair.Upper)
        (Get-Element p)[1] | Should -BeLike "At Nitrogen = 60: ?Corda?*$limits*"
        $variance = (Get-VarianceComponent @design)[0].Variance.ToString('G4', [cultureinfo]::InvariantCulture)
        (Get-Element tr) -like "Block|$variance|*%" | Should -HaveCount 1
        (Get-Element p) -like '*mixed model*REML*random intercepts for Block and Block:Variety*' | Should -HaveCount 2
        Get-Element text | Should -Contain 'Yield: means at each level of Nitrogen'
        Assert-Reproducible
    }

    It 'gives probabilities of equality at even odds that all are equal' {
        Export-ComparisonReport @cotton -DestinationPath $page -Force
        $means = Invoke-ModelAveraging @cotton -AllEqualProbability 0.5 -As Clustering -Top 1
        $variances = Invoke-DirichletGibbs @cotton -AllEqualProbability 0.5 -Exact -As Clustering -Top 1
        (Get-Element p) -like '*even odds that all the * are equal.' | Should -HaveCount 2
        foreach ($best in $means, $variances) {
            Get-Element tr |
                Should -Contain "$($best.Clustering)|$($best.Probability.ToString('F3', [cultureinfo]::InvariantCulture))"
        }
    }

    It 'gives the command for its table of means, by <_>' -ForEach 'Tukey', 'GamesHowell', 'Peb', 'Hierarchical' {
        Import-Csv $data/battery.csv |
            Export-ComparisonReport $page -Method $_ -Seed 3 -ConfidenceLevel 0.9 -Title T -Force 3> $null
        $shown = [regex]::Match([IO.File]::ReadAllText($page), '(?s)<table style.*?</table>').Value
        & ([scriptblock]::Create(@(Get-Element pre)[-1].Replace('-table.xlsx', "-$_.html"))) 3> $null
        $shown | Should -BeLike '*AlkStore*'
        [IO.File]::ReadAllText("$TestDrive/report-$_.html").Contains($shown) | Should -BeTrue
    }

    It 'says why a section does not apply' {
        Export-ComparisonReport $data/field-trial.csv $page -Response Yield -Group Variety -Block Rep -Force
        (Get-Element p) -like 'This section does not apply.*-Block*' | Should -HaveCount 1
        (Get-Element li) -like 'Kim, H*' | Should -HaveCount 0
    }

    It 'lists every warning, and goes on past a stratum that fails' {
        $rows = 'Site,Kind,Size', 'n,A,1', 'n,A,5', 'n,A,NA', 'n,B,2', 'n,B,4', 'n,C,1', 'n,C,6', 's,A,1', 's,A,2' |
            ConvertFrom-Csv
        $options = @{ Response = 'Size'; Group = 'Kind'; By = 'Site'; Method = 'Peb'; DestinationPath = $page }
        $rows | Export-ComparisonReport @options -Force -WarningVariable warnings -ErrorVariable faults 2> $null 3> $null
        $warnings.Count | Should -BeGreaterThan 1
        ((Get-Element ul) -like "*$($warnings[-1].Message)*")[-1].Trim() -split '\n' |
            Should -BeExactly $warnings.Message
        $faults.FullyQualifiedErrorId | Should -BeLike 'TooFewGroups,*'
        (Get-Element p) -like 'This could not be analysed. *two groups*' | Should -HaveCount 1
    }

    It 'keeps every group in its tables where a figure leaves some out' {
        Export-ComparisonReport -Mean (1..120) -Count 3 -MeanSquareError 1 -DegreesOfFreedom 240 -DestinationPath $page -Force
        (Get-Element tr) -match '^\d+\|[\d.]+\|[a-z]' | Should -HaveCount 120
        (Get-Element text) -join ' ' | Should -BeLike '*Only the highest 60 of 120 means*'
        (Get-Element p) -like '*30 largest of the 7,140*' | Should -HaveCount 1
    }

    Context 'the command on the page' {
        BeforeAll {
            $rows = 0..14 | ForEach-Object {
                [pscustomobject] @{ "Kind's" = $awkward[$_ % 5]; '<i>Size' = $_ * $_ / 7; Note = 'private' }
            }
        }

        It 'writes the page again from a file, whatever its names hold' {
            $file = Join-Path $TestDrive "it's [1] `$x.csv"
            $rows | Export-Csv -LiteralPath $file
            $options = @{ Response = '<i>Size'; Group = "Kind's"; Order = $awkward[4..0]; Title = $awkward[0] }
            Export-ComparisonReport -LiteralPath $file @options -Seed -3 -DestinationPath $page -Force 3> $null
            Get-Element h1 | Should -BeExactly $awkward[0]
            Get-Element td | Should -Contain $awkward[1]
            [IO.File]::ReadAllText($page) | Should -Not -Match '<b>|<i>'
            Assert-Reproducible
        }

        It 'repeats piped rows, without the columns that were not used' {
            $rows | Export-ComparisonReport -Response '<i>Size' -Group "Kind's" -DestinationPath $page -Force 3> $null
            Get-Element code | Should -Not -Match private
            Assert-Reproducible
        }

        It 'keeps the types of piped numbers' {
            1..6 | ForEach-Object { [pscustomobject] @{ Dose = (1.10d, 2.50d)[$_ % 2]; Size = [float] ($_ / 7) } } |
                Export-ComparisonReport -Response Size -Group Dose -DestinationPath $page -Force
            Assert-Reproducible
        }

        It 'repeats samples with the labels <Labels>' -ForEach @{ Labels = 'A', "B'", 'C' },
            @{ Labels = 'AA', 'Aa', 'aa' } {
            $sample = [Collections.Specialized.OrderedDictionary]::new()
            $Labels | ForEach-Object { $sample.Add($_, @(-1e-5, 2.5, (3 + $sample.Count))) }
            Export-ComparisonReport -Sample $sample -DestinationPath $page -Force 3> $null
            Assert-Reproducible
        }

        It 'repeats published figures' {
            $figures = @{ Mean = -1.5, 2, 1e-7, 4, 5; Count = 4; MeanSquareError = 1 / 3; DegreesOfFreedom = 15 }
            Export-ComparisonReport @figures -Label $awkward -Method Hierarchical -DestinationPath $page -Force
            Assert-Reproducible
        }
    }
}

Describe 'The file of <Name>' -ForEach @(
    @{
        Name = 'a plot'
        Extension = 'svg'
        Write = { param($Rows, $File) $Rows | Export-ComparisonPlot $File -Response Life -Group Type @args }
    }
    @{
        Name = 'a table'
        Extension = 'md'
        Write = {
            param($Rows, $File)
            $Rows | Get-TukeyInterval -Response Life -Group Type | Export-ComparisonTable $File @args
        }
    }
    @{
        Name = 'a report'
        Extension = 'html'
        Write = {
            param($Rows, $File)
            $Rows | Export-ComparisonReport -DestinationPath $File -Response Life -Group Type @args
        }
    }
) {
    BeforeEach {
        $rows = Import-Csv $data/battery.csv
        $folder = New-Item (Join-Path $TestDrive (New-Guid)) -ItemType Directory
        $file = Join-Path $folder "out[1].$Extension"
    }

    It 'is not written under -WhatIf' {
        & $Write $rows $file -WhatIf -PassThru | Should -BeNullOrEmpty
        $folder.GetFiles() | Should -HaveCount 0
    }

    It 'is replaced only with -Force' {
        [IO.File]::WriteAllText($file, 'old')
        Assert-Refusal FileExists '*-Force*' { & $Write $rows $file }
        & $Write $rows $file -Force -WhatIf
        [IO.File]::ReadAllText($file) | Should -BeExactly old
        (& $Write $rows $file -Force -PassThru).FullName | Should -BeExactly $file
        [IO.File]::ReadAllText($file) | Should -BeLike '*AlkStore*'
        $folder.GetFiles() | Should -HaveCount 1
    }

    It 'stays whole after a failure' {
        [IO.File]::WriteAllText($file, 'old')
        $rows[-1].Life = 'dead'
        { & $Write $rows $file -Force } | Should -Throw '*dead*'
        [IO.File]::ReadAllText($file) | Should -BeExactly old
        $folder.GetFiles() | Should -HaveCount 1
    }

    It 'needs the right extension and a folder that exists' {
        Assert-Refusal WrongExtension "*.$Extension*" { & $Write $rows "$folder/data.txt" -Force }
        Assert-Refusal FolderNotFound '*missing*' { & $Write $rows "$folder/missing/out.$Extension" }
    }
}

Describe 'Get-LetterGroup -Diagram' {
    It 'writes a diagram for each analysis' {
        $diagrams = @(Get-TukeyInterval @cotton; Invoke-WallerDuncanTest @cotton) | Get-LetterGroup -Diagram
        $diagrams | Should -HaveCount 2
        ($diagrams[1] -split '\r?\n')[3..7] -replace [char]0x2500, '-' |
            Should -BeExactly '      5     4     3     2    1', '   21.6  17.6  15.4  10.8  9.8', 'a  ----',
                'b        ----------', 'c                    ---------'
    }
}

Describe 'OxyPlot' {
    It 'loads with the first plot, and not before' {
        $loaded = Start-Job -ArgumentList (Join-Path (Get-Module McpStats).ModuleBase McpStats.psd1), $data, $svg {
            param($Manifest, $Data, $Svg)
            function Test-Loaded { [AppDomain]::CurrentDomain.GetAssemblies().GetName().Name -contains 'OxyPlot' }
            Import-Module $Manifest
            Test-Loaded
            $pairs = Get-TukeyInterval $Data/battery.csv
            $null = $pairs | Get-LetterGroup -Diagram
            Test-Loaded
            $pairs | Export-ComparisonPlot $Svg -Force
            Test-Loaded
        } | Receive-Job -Wait -AutoRemoveJob
        $loaded | Should -Be $false, $false, $true
    }
}
