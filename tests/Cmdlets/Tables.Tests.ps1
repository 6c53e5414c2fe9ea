BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $battery = Get-TukeyInterval $data/battery.csv

    # The lines of the table as CSV, with | between the fields.
    function Get-Table {
        $file = $input | Export-ComparisonTable TestDrive:/table.csv -Force -PassThru @args
        (Get-Content $file) -replace '","', '|' -replace '^"|",*$'
    }
}

Describe 'Export-ComparisonTable' {
    It 'writes the means with their letters, then the SED, the LSD, the df and the notes' {
        $lines = $battery | Get-Table -GroupHeading Type
        $lines[0..7] | Should -BeExactly 'Type|Life', 'AlkName|571 b', 'AlkStore|861 a', 'HDName|433 c',
            'HDStore|496 bc', 'SED|34', 'LSD|102', 'df|12'
        $lines[8] | Should -BeLike '*share a letter do not differ significantly (Tukey, 95% confidence level).'
        ($battery | Get-Table -Digits 2 -Title 'Table 1')[0, 2, 7] |
            Should -BeExactly 'Table 1', 'AlkName|570.75 b', 'LSD|102.15'
    }

    It 'takes the pairs of <Name>, live or saved' -ForEach @(
        @{ Name = 'Dunnett'; Shows = 'AlkStore|861 `*'; Pairs = { Get-DunnettInterval @args -Control HDName } }
        @{ Name = 'Games-Howell'; Shows = 'df|5.0 to 6.0'; Pairs = { Get-PairwiseInterval @args -Method GamesHowell } }
        @{ Name = 'REGWQ'; Shows = 'LSD|88 to 102'; Pairs = { Invoke-PairwiseTest @args -Method Regwq } }
        @{ Name = 'Dunn'; Shows = 'Group|Life, mean rank'; Pairs = { Invoke-PairwiseTest @args -Method Dunn } }
        @{ Name = 'Waller-Duncan'; Shows = '*loss ratio 100)*'; Pairs = { Invoke-WallerDuncanTest @args } }
        @{ Name = 'the hierarchical model'; Shows = '*(Hierarchical, 95%*'; Pairs = { Get-HierarchicalInterval @args } }
        @{ Name = 'logarithms'; Shows = 'AlkStore|859 a|6.756'; Pairs = { Get-TukeyInterval @args -Transform Log } }
    ) {
        $rows = & $Pairs $data/battery.csv
        $live = $rows | Get-Table
        $live -like $Shows | Should -HaveCount 1
        $rows | ConvertTo-Csv | ConvertFrom-Csv | Get-Table | Should -BeExactly $live
        $rows | ConvertTo-Json | ConvertFrom-Json | Get-Table | Should -BeExactly $live
    }

    It 'takes pairs that version 1.0.0 saved' {
        Import-Clixml $PSScriptRoot/saved/1.0.0/pairs.clixml | Get-Table | Should -BeExactly ($battery | Get-Table)
    }

    It 'gives each response a column and each stratum a block, with the groups in one order' {
        $lines = Get-TukeyInterval $data/field-trial.csv -Response Yield, Stand -Group Variety -By Dose | Get-Table
        $lines[0] | Should -BeExactly 'Group|Yield|Stand'
        $lines[1..16] -replace '\|.*' -join ' ' | Should -BeExactly 'lo A B C D SED LSD df hi A B C D SED LSD df'
    }

    It 'puts the blocks in order of size if their levels are numbers' {
        $rows = Import-Csv $data/split-plot.csv | Sort-Object Nitrogen
        $lines = $rows | Get-TukeyInterval -Response Yield -Group Variety -Within Nitrogen | Get-Table
        $lines -like 'Nitrogen = *' | Should -Be 'Nitrogen = 0', 'Nitrogen = 60', 'Nitrogen = 120'
    }

    It 'takes a heading for each response, and no other number of them' {
        $pairs = Get-TukeyInterval $data/field-trial.csv -Response Yield, Stand -Group Variety -By Dose
        ($pairs | Get-Table -ResponseHeading 'Grain (q/ha)', =Plants)[0] |
            Should -BeExactly "Group|Grain (q/ha)|'=Plants"
        ($pairs | Get-Table -ResponseHeading @())[0] | Should -BeExactly 'Group|Yield|Stand'
        Assert-Refusal InvalidArgument "*'Yield' and 'Stand'*" { $pairs | Get-Table -ResponseHeading Grain }

        $unnamed = Get-TukeyInterval -Sample @{ A = 1, 2; B = 4, 7 } -Transform Log
        ($unnamed | Get-Table -ResponseHeading Mass)[0] | Should -BeExactly 'Group|Mass|Mass, log scale'
    }

    It 'writes a workbook with the full mean beside its letters' {
        $battery | Export-ComparisonTable TestDrive:/table.xlsx
        $zip = [IO.Compression.ZipFile]::OpenRead("$TestDrive/table.xlsx")
        try { $sheet = [xml] [IO.StreamReader]::new($zip.GetEntry('xl/worksheets/sheet1.xml').Open()).ReadToEnd() }
        finally { $zip.Dispose() }
        $sheet.worksheet.sheetData.row[1].c.InnerText | Should -BeExactly AlkName, '570.75', b
    }

    It 'warns if -Digits hides a difference, and not otherwise' {
        $close = Get-TukeyInterval -Sample ([ordered] @{ A = 1.01, 1.011; B = 1.03, 1.031 })
        $close | Export-ComparisonTable TestDrive:/close.md -Force -Digits 1 3>&1 |
            Should -BeLike "'A' and 'B' differ*-Digits*"
        $close | Export-ComparisonTable TestDrive:/close.md -Force -Digits 2 3>&1 | Should -BeNullOrEmpty
    }

    It 'goes on past an analysis without letters, and says that it is left out' {
        $pairs = Get-TukeyInterval $data/field-trial.csv -Response Yield, Stand -Group Variety | Select-Object -Skip 1
        $pairs | Export-ComparisonTable TestDrive:/part.md -ErrorVariable faults -ErrorAction SilentlyContinue
        $faults.FullyQualifiedErrorId | Should -BeLike 'MissingPair,*'
        Get-Content TestDrive:/part.md -Raw | Should -BeLike '| Group | Stand *Left out*Yield*'
    }

    It 'refuses what has no table, and keeps the old file' {
        $before = $battery | Get-Table
        Assert-Refusal NoData '*no pairs*' { @() | Get-Table }
        Assert-Refusal MissingPair '*Do not filter*' { $battery | Where-Object Significant | Get-Table }
        Assert-Refusal UnexpectedInput '*without Get-LetterGroup*' { $battery | Get-LetterGroup | Get-Table }
        Assert-Refusal UnexpectedInput '*not verdicts*' { Invoke-ModelAveraging $data/battery.csv | Get-Table }
        Assert-Refusal ConflictingPairs '*two results*' {
            1, 5 | ForEach-Object { Get-DunnettInterval -Sample @{ A = 1, 2; B = $_, 7 } -Control A } | Get-Table
        }
        Get-Content TestDrive:/table.csv | Should -HaveCount $before.Count
    }
}
