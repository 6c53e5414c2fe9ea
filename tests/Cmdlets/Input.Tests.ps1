BeforeDiscovery {
    $forms = @(
        @{ Form = 'piped text'; Run = { param($Analyse) Import-Csv $data/battery.csv | & $Analyse } }
        @{ Form = 'a piped file'; Run = { param($Analyse) Get-Item $data/battery.csv | & $Analyse } }
        @{ Form = 'dictionaries'; Run = { param($Analyse) Import-Csv $data/battery.csv | ForEach-Object { @{ Type = $_.Type; Life = [int] $_.Life } } | & $Analyse } }
        @{ Form = 'a DataTable'; Run = { param($Analyse) $table | & $Analyse } }
        @{ Form = 'a sample'; Run = { param($Analyse) & $Analyse -Sample $sample } }
        @{ Form = 'wide rows'; Run = { param($Analyse) $wide | & $Analyse -Wide } }
        @{ Form = 'imported rows'; Run = { param($Analyse) Import-Measurement $data/battery.csv | & $Analyse } }
        @{ Form = 'summaries'; Run = { param($Analyse) $summaries | & $Analyse } }
        @{ Form = 'figures'; Run = { param($Analyse) & $Analyse -Mean $summaries.Mean -Count 4 -Label $summaries.Group -StandardDeviation $summaries.StandardDeviation } }
    )
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $summaries = Measure-Group $data/battery.csv
    $sample = [ordered]@{}
    $table = [Data.DataTable]::new()
    $table.Columns.AddRange(([Data.DataColumn]::new('Type'), [Data.DataColumn]::new('Life', [decimal])))
    foreach ($row in Import-Csv $data/battery.csv) {
        $sample[$row.Type] += @([double] $row.Life)
        $table.Rows.Add($row.Type, $row.Life) | Out-Null
    }
    $wide = foreach ($index in 0..3) {
        $row = [ordered]@{}
        $sample.Keys | ForEach-Object { $row[$_] = $sample[$_][$index] }
        [pscustomobject] $row
    }
}

Describe 'Every form of data' {
    It '<Form> gives <Cmdlet> what the file does' -ForEach @(
        foreach ($cmdlet in 'Get-TukeyInterval', 'Get-PebInterval', 'Get-HierarchicalInterval', 'Invoke-DuncanBayesRule', 'Invoke-WallerDuncanTest') { $forms.ForEach({ $_ + @{ Cmdlet = $cmdlet } }) }
    ) {
        & $Run $Cmdlet | Format-Pair | Should -Be (& $Cmdlet $data/battery.csv | Format-Pair)
    }

    It 'reads piped text with a decimal comma as a decimal' {
        ('1,5', '2,5' | ForEach-Object { [pscustomobject]@{ G = 'A'; V = $_ } } | Measure-Group).Mean | Should -Be 2
    }

    It 'reads every row of a long pipeline' {
        $groups = 1..3000 | ForEach-Object { [pscustomobject]@{ G = "g$($_ % 2)"; V = $_ } } | Measure-Group
        $groups.Count | Should -Be 2
        $groups.Mean | Should -Be 1500, 1501
    }

    It 'takes a group of one, and labels with hyphens, commas and digits' {
        $letters = Get-TukeyInterval -Sample ([ordered]@{ 'a-b' = 1, 2, 3; 'c, d' = 20; '007' = 40, 41 }) | Get-LetterGroup
        $letters.ForEach({ "$($_.Group) $($_.Letters)" }) | Should -Be '007 a', 'c, d b', 'a-b c'
    }

    It 'takes an error term in place of the data''s own' {
        $pair = (Get-TukeyInterval $data/battery.csv -MeanSquareError 200 -DegreesOfFreedom 3)[0]
        $pair.StandardError, $pair.DegreesOfFreedom | Should -Be 10, 3
    }
}

Describe 'Paths' {
    BeforeAll {
        Set-Content "TestDrive:/part1.csv" 'G,V', 'A,1', 'B,5'
        Set-Content "TestDrive:/part2.csv" 'V;G', '2;A', '9;B'
        Set-Content -LiteralPath "TestDrive:/run[1].csv" 'G,V', 'A,7'
        Push-Location TestDrive:
    }
    AfterAll { Pop-Location }

    It 'resolves from the current location, and pools what a wildcard matches' {
        (Measure-Group part*.csv).Mean | Should -Be 1.5, 7
    }

    It 'opens a file with brackets in its name' {
        (Measure-Group -LiteralPath 'run[1].csv').Mean, (Measure-Group 'run[1].csv').Mean, (Measure-Group 'run`[1`].csv').Mean |
            Should -Be 7, 7, 7
    }

    It 'matches a wildcard in a folder with brackets, and takes each file as a group' {
        $null = [IO.Directory]::CreateDirectory("$TestDrive/runs [2]")
        Set-Content -LiteralPath 'runs [2]/new.txt' 1, 3
        Set-Content -LiteralPath 'runs [2]/old.txt' 7
        foreach ($pattern in 'runs `[2`]/*.txt', 'runs [2]/*.txt') {
            (Measure-Group $pattern -Group FileName).ForEach({ "$($_.Group) $($_.Mean)" }) | Should -Be 'new 2', 'old 7'
        }
    }

    It 'opens piped files, and says how to analyse their own properties' {
        (Get-ChildItem part*.csv | Measure-Group -Response V -Group FileName).Mean | Should -Be 3, 5.5
        Assert-Refusal UnknownColumn '*Select-Object Length, Extension*' {
            Get-ChildItem part*.csv | Measure-Group -Response Length -Group Extension
        }
    }

    It 'completes column names once a path is given' {
        (TabExpansion2 'Get-TukeyInterval part2.csv -Group ').CompletionMatches.CompletionText | Should -Be V, G
        (TabExpansion2 "Get-AnovaTable -Path '$data/field-trial.csv' -Block r").CompletionMatches.CompletionText | Should -Be Rep
    }
}

Describe 'Piped objects' {
    BeforeAll {
        $runs = foreach ($i in 1..1200) { [pscustomobject]@{ Build = 'AB'[$i % 2]; Time = [timespan]::FromSeconds(2.5 + $i % 2) } }
    }

    It 'give the milliseconds of a time span, or what a path leads to' {
        ($runs | Measure-Group).Mean | Should -Be 3500, 2500
        ($runs | Measure-Group -Response Time.TotalSeconds -WarningVariable warnings).Mean | Should -Be 3.5, 2.5
        $warnings | Should -BeNullOrEmpty
    }

    It 'draw a warning for one component of a time span' {
        $runs | Measure-Group -Response Time.Seconds -WarningVariable warnings -WarningAction SilentlyContinue | Out-Null
        "$warnings" | Should -BeLike '*-Response Time.TotalSeconds*'
    }

    It 'give the milliseconds of a time span that went through <Format>' -ForEach @(
        @{ Format = 'JSON'; Trip = { $input | ConvertTo-Json | ConvertFrom-Json } }
        @{ Format = 'CSV'; Trip = { $input | ConvertTo-Csv | ConvertFrom-Csv } }
    ) {
        ($runs[0..3] | & $Trip | Measure-Group -Response Time -Group Build).Mean | Should -Be 3500, 2500
    }

    It 'draw no warning for the whole lengths of a list of time spans' {
        $row = [pscustomobject]@{ Build = 'A'; Times = $runs[0, 1].Time }
        ($row | Measure-Group -Response Times.TotalSeconds -Group Build -WarningVariable warnings).Mean | Should -Be 3
        $warnings | Should -BeNullOrEmpty
    }

    It 'give an observation for each item of a list' {
        $results = '[{"name":"a","times":[1,2,6],"runs":[{"t":4},{"t":6}]},{"name":"b","times":[7],"runs":[{"t":1}]}]' | ConvertFrom-Json
        ($results | Measure-Group -Response times, runs.t -Group name).ForEach({ "$($_.Count) $($_.Mean)" }) | Should -Be '3 3', '1 7', '2 5', '1 1'
    }

    It 'lose a row by a label in a column that is not analysed, however late it comes' {
        $rows = foreach ($i in 1..1200) { @{ G = 'a'; V = $i -eq 1100 ? 1e6 : 1; Site = $i -eq 1100 ? 'Flooded' : 'Dry' } }
        ($rows | Measure-Group -Response V -Group G -Exclude Flooded).Mean | Should -Be 1
    }
}

Describe 'Parameters' {
    It 'keep the spelling of labels that are typed as numbers' {
        $groups = Measure-Group -Label 1.0, 0.50, 007, 1 -Mean 1, 2, 3, 4 -Count 2 -StandardDeviation 1 -Order 0.50, 1.0 -Exclude 007, 1
        $groups.Group -join ' ' | Should -BeExactly '0.50 1.0'
    }

    It 'find a label from a number that has lost its spelling' {
        $order = 0.5, 1
        (Measure-Group -Sample ([ordered]@{ '1.0' = 1; '0.50' = 2 }) -Order $order).Group -join ' ' | Should -BeExactly '0.50 1.0'
    }

    It 'take neutral values from a splat' {
        $neutral = @{ Wide = $false; FillDown = $false; VisibleOnly = $false }
        'Path', 'Response', 'Group', 'Random', 'Mean', 'Count', 'Label', 'StandardDeviation', 'Exclude' | ForEach-Object { $neutral[$_] = @() }
        (Measure-Group -Sample @{ a = 1, 3 } @neutral).Mean | Should -Be 2
    }

    It 'find a control that is typed as a number' {
        (Get-DunnettInterval -Sample ([ordered]@{ '1.0' = 2, 3; '0.50' = 1, 2 }) -Control 0.50).Versus |
            Should -BeExactly '0.50'
    }

    It 'take the encoding <_> as Import-Csv does' -ForEach @(
        'oem', 'ansi', 'default', 'unicode', 'bigendianunicode', 'utf7', 'utf8NoBOM', 'utf32', 'bigendianutf32', 1252
    ) {
        [pscustomobject]@{ G = "Caf$([char] 0xE9)"; V = 1 } | Export-Csv TestDrive:/encoded.csv -Encoding $_ 3>$null
        (Measure-Group TestDrive:/encoded.csv -Encoding $_).Group | Should -BeExactly "Caf$([char] 0xE9)"
    }

    It 'say with -Verbose how piped rows were read' {
        $told = Import-Csv $data/battery.csv | Get-AnovaTable -Verbose 4>&1
        "$($told[0])" | Should -BeLike '*piped rows*Used 16 rows*'
    }

    It 'say with -Verbose how a file was read' {
        Set-Content TestDrive:/told.csv 'Trial', '', 'G;V', 'a;1,5', 'a;NA', 'b;2'
        $told = Measure-Group TestDrive:/told.csv -Verbose -WarningAction Ignore 4>&1 | Where-Object { $_ -is [Management.Automation.VerboseRecord] }
        "$told" | Should -BeLike '*header in row 3; delimiter semicolon; decimal comma*Used 2 rows and left out 1.'
    }
}

Describe 'Import-Measurement' {
    BeforeAll {
        Set-Content TestDrive:/north.csv 'Plot;Variety;Dose;Yield;Note', '007;A;0;1,5 kg;wet', '008;;;NA;', '009;B;50;-999;', '010;;;2 kg;'
        Set-Content TestDrive:/south.txt 4, 5
    }

    It 'gives numbers as numbers, and fills down only labels' {
        $rows = Import-Measurement TestDrive:/north.csv -FillDown -MissingValue -999 -WarningVariable warnings
        $rows.ForEach({ $_.PSObject.Properties.Value -join '|' }) | Should -Be '007|A|0|1.5|wet', '008|A|0||', '009|B|50||', '010|B|50|2|'
        $rows[0].Yield, $rows[1].Dose | Should -BeOfType double
        $warnings | Should -BeNullOrEmpty
    }

    It 'names the file of each row when there are several' {
        (Get-Item TestDrive:/south.txt, TestDrive:/north.csv | Import-Measurement -MissingValue -999).FileName | Should -Be south, south, north, north, north, north
        (Get-Item TestDrive:/south.txt | Import-Measurement)[0].PSObject.Properties.Name | Should -Be Value
    }

    It 'says when its columns of times end up in different units' {
        Set-Content TestDrive:/times.csv 'A,B,C', '421 us,400 us,0.475 ms', '0.5 ms,410 us,480 us'
        $rows = Import-Measurement TestDrive:/times.csv -WarningVariable warnings -WarningAction SilentlyContinue
        $rows[1].A, $rows[1].C | Should -Be 500, 0.48
        "$warnings" | Should -BeLike "*'A' are given in us*'C' in ms*"

        $null = Import-Measurement TestDrive:/times.csv -Exclude C -WarningVariable warnings
        $warnings | Should -BeNullOrEmpty
    }

    It 'reads the example <Name> without a warning' -ForEach @(
        (Get-ChildItem "$PSScriptRoot/../../examples/data/*.csv").ForEach({ @{ Name = $_.Name } })
    ) {
        $rows = Import-Measurement $data/$Name -WarningVariable warnings
        $rows | Should -HaveCount (Import-Csv $data/$Name).Count
        $warnings | Should -BeNullOrEmpty
    }

    It 'keeps a typo as text, and names it' {
        Set-Content TestDrive:/typo.csv 'G,V,V', 'a,1,4', 'a,3.O,5', 'b,2,6'
        $rows = Import-Measurement TestDrive:/typo.csv -WarningVariable warnings -WarningAction SilentlyContinue
        $rows[1].V, $rows[1].'V (2)' | Should -Be '3.O', 5
        "$warnings" | Should -BeLike "'3.O' in column 'V', row 3*"
    }
}

Describe 'Bad input' {
    It 'refuses <Fault>' -ForEach @(
        @{ Fault = 'one group'; Id = 'TooFewGroups'; Message = "*only 'A'*"; Run = { Get-TukeyInterval -Sample @{ A = 1, 2 } } }
        @{ Fault = 'no replication'; Id = 'NoErrorDegreesOfFreedom'; Message = '*Replicate*'; Run = { Get-TukeyInterval -Sample @{ A = 1; B = 2 } } }
        @{ Fault = 'no variation'; Id = 'NoVariation'; Message = '*constant*'; Run = { Get-TukeyInterval -Sample @{ A = 0.1, 0.1, 0.1; B = 2, 2 } } }
        @{ Fault = 'an unknown column'; Id = 'UnknownColumn'; Message = "*'Lfe'*'Type', 'Life'*"; Run = { Get-TukeyInterval $data/battery.csv -Response Lfe -Group Type } }
        @{ Fault = 'text'; Id = 'NotANumber'; Message = "*'x'*'B'*"; Run = { Get-TukeyInterval -Sample @{ A = 1, 2; B = 3, 'x' } } }
        @{ Fault = 'infinity'; Id = 'NotFinite'; Message = "*'B'*"; Run = { Get-TukeyInterval -Sample @{ A = 1, 2; B = 3, [double]::PositiveInfinity } } }
        @{ Fault = 'mismatched lengths'; Id = 'MismatchedLengths'; Message = '*3 values*-Count has 2*'; Run = { Get-TukeyInterval -Mean 1, 2, 3 -Count 4, 4 -StandardDeviation 1, 1, 1 } }
        @{ Fault = 'a missing file'; Id = 'FileNotFound'; Message = '*nowhere.csv*'; Run = { Get-TukeyInterval nowhere.csv } }
        @{ Fault = 'an empty file'; Id = 'EmptyFile'; Message = '*empty.csv*'; Run = { Get-TukeyInterval (New-Item TestDrive:/empty.csv) } }
        @{ Fault = 'an empty pipeline'; Id = 'NoData'; Message = '*pipeline*'; Run = { @() | Get-TukeyInterval } }
        @{ Fault = 'lines of text'; Id = 'UnexpectedInput'; Message = '*Import-Csv*'; Run = { Get-Content $data/battery.csv | Get-TukeyInterval } }
        @{ Fault = 'two forms'; Id = 'ConflictingParameters'; Message = '-Sample*-Path*'; Run = { Get-TukeyInterval $data/battery.csv -Sample @{ A = 1 } } }
        @{ Fault = 'blocks of summaries'; Id = 'UnsupportedDesign'; Message = '*-Block*'; Run = { $summaries | Get-TukeyInterval -Block Count } }
        @{ Fault = 'an unknown group'; Id = 'UnknownGroup'; Message = "*'Zinc'*"; Run = { Get-TukeyInterval $data/battery.csv -Order Zinc } }
    ) {
        Assert-Refusal $Id $Message $Run
    }
}

Describe 'Many analyses' {
    It 'writes them in order, and goes on after one that fails' {
        $rows = foreach ($site in 1..80) {
            foreach ($plot in 1..4) { [pscustomobject]@{ Site = $site; G = 'AB'[$plot % 2]; V = $site -eq 7 ? 0 : $plot * $site } }
        }
        $pairs = $rows | Get-TukeyInterval -Response V -Group G -By Site -ErrorVariable faults -ErrorAction SilentlyContinue
        $sites = (1..80) -ne 7

        $pairs.By | Should -Be $sites
        $pairs.Difference | Should -Be $sites
        $faults | Should -HaveCount 1
        "$faults" | Should -BeLike 'V (7): There is no variation*'
    }

    It 'makes letters for each' {
        $letters = Get-TukeyInterval $data/field-trial.csv -Response * -Group Variety -By Dose | Get-LetterGroup
        $letters | Should -HaveCount 16
        $letters[0, 4, 8, 12].ForEach({ "$($_.Response) $($_.By) $($_.Letters[0])" }) | Should -Be 'Stand lo a', 'Yield lo a', 'Stand hi a', 'Yield hi a'
    }

    It 'says once what many of them warn of' {
        $rows = foreach ($site in 1..9) { 1, 2, 4, 3 | ForEach-Object { [pscustomobject]@{ Site = $site; G = 'AB'[$_ % 2]; V = $_ } } }
        $rows | Get-PebInterval -Response V -Group G -By Site -WarningVariable warnings -WarningAction SilentlyContinue | Out-Null
        $warnings | Should -HaveCount 2
        $warnings[1].Message | Should -BeLike '*holds also for*V (9)*'
    }
}
