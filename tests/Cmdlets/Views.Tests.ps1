BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $PSStyle.OutputRendering = 'PlainText'
    $long = [ordered]@{
        'Pioneer P1197 AMXT (early sowing)' = 1, 2, 3; 'DeKalb DKC64-34RIB (late sowing)' = 4, 5, 6.5; Check = 7, 8, 9
    }

    # Labels that fit a real window are sized for it, so these tables are made as if for a file.
    function Show-Table([scriptblock] $Rows, [int] $Width = 80) {
        $shell = [powershell]::Create()
        try {
            $script = "param(`$manifest, `$long) Import-Module `$manifest; & { $Rows } | Out-String -Width $Width"
            $shell.AddScript($script).AddArgument($manifest).AddArgument($long).Invoke()[0]
        }
        finally { $shell.Dispose() }
    }
}

Describe 'A table view' {
    It 'keeps long labels on one line where there is room, and every column where there is not' {
        Show-Table { Get-TukeyInterval -Sample $long } 160 |
            Should -Match 'DeKalb DKC64-34RIB \(late sowing\) +Pioneer P1197 AMXT \(early sowing\) +3\.1667'
        Show-Table { Get-TukeyInterval -Sample $long | Sort-Object PValue } |
            Should -Match 'Check +Pioneer.* 6\.0000 +3\.2620 +8\.7380 +0\.0013 True'
        Show-Table { (Invoke-ModelAveraging -Sample $long -As Posterior).Pairs } 160 |
            Should -Match 'Check +Pioneer P1197 AMXT \(early sowing\) '
    }

    It 'keeps room for the wider numbers of a later response' {
        $rows = foreach ($label in 'A variety by names', 'C') {
            foreach ($value in 1, 2, 4) {
                [pscustomobject]@{
                    Group = $label; Small = $value + $label.Length; Large = 1e6 * ($value + $label.Length)
                }
            }
        }
        $rows | Get-TukeyInterval -Group Group -Response Small, Large -Order C, 'A variety by names' |
            Out-String -Width 80 |
            Should -Match 'A variety by names +C +17000000 +13537\d{3} +20462\d{3} '
    }

    It 'drops a column that the method leaves empty, and only then' {
        Invoke-PairwiseTest $data/battery.csv -Method Regwq | Out-String -Width 80 | Should -Match 'Margin +Significant'
        Invoke-PairwiseTest $data/battery.csv -Method Holm | Out-String -Width 80 |
            Should -Match 'Margin +PValue +Significant'
        Invoke-ModelAveraging $data/battery.csv | Out-String -Width 80 | Should -Match 'Greater +Difference'
        Invoke-ModelAveraging $data/battery.csv -Threshold 50 | Out-String -Width 80 |
            Should -Match 'Greater +Above +Difference'
    }

    It 'shows ratios and the means transformed back on the log scale' {
        $pairs = Get-TukeyInterval -Sample ([ordered] @{ A = 9, 10, (100 / 9); B = 18, 20, (200 / 9) }) -Transform Log
        $pairs | Out-String -Width 80 | Should -Match '(?s)Log scale.*Ratio +Lower +Upper.*B +A +2\.0000 '
        $pairs | Get-LetterGroup | Out-String -Width 80 | Should -Match 'B +2\.9957\d* +20\.0+ a'
    }

    It 'moves the df from the heading to a column where the pairs have their own' {
        $design = @{ Response = 'Yield'; Group = 'Variety'; Within = 'Nitrogen'; Random = 'Block', 'Block:Variety' }
        $text = Get-TukeyInterval $data/split-plot.csv @design | Out-String -Width 80
        $text | Should -Match '(?s)Yield \(Nitrogen = 0\).* DF +PValue +Significant'
        $text | Should -Not -MatchExactly ' df'
    }

    It 'leaves the rows as they are' {
        (Get-TukeyInterval $data/battery.csv)[0].PSObject.TypeNames[0] | Should -Be McpStats.Comparisons.Pair
        $named = Get-TukeyInterval -Sample $long
        $named[0] | Should -BeOfType ([McpStats.Comparisons.Pair])
        ($named | ConvertTo-Csv)[0] | Should -Be (Get-TukeyInterval $data/battery.csv | ConvertTo-Csv)[0]
        ($named | Get-LetterGroup).Letters | Should -Be a, b, c
    }

    It 'never shows two means with different letters as one number, beside a group at <_>' -ForEach @(1e3, 1e6, -1e5) {
        $sample = @{ Near = 1.00001, 1.000011; Nearer = 1.00002, 1.000021; Far = $_, ($_ + 1e-6) }
        $text = Get-TukeyInterval -Sample $sample | Get-LetterGroup | Out-String -Width 80
        $means = [regex]::Matches($text, '(?m)^Near\w* +(\S+) ([a-c])').ForEach({ [double] $_.Groups[1].Value })
        $means.Count | Should -Be 2
        $means[0] | Should -BeGreaterThan $means[1]
    }

    It 'shows the same under ConstrainedLanguage' {
        $tables = Invoke-Fresh {
            param($manifest, $data)
            Import-Module $manifest
            $ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'
            $rows = Get-TukeyInterval $data/battery.csv
            ($rows | Out-String -Width 80), ($rows | Get-LetterGroup | Out-String -Width 80)
        }
        $rows = Get-TukeyInterval $data/battery.csv
        $tables[0] | Should -Match 'AlkStore +AlkName +289\.75'
        $tables | Should -Be ($rows | Out-String -Width 80), ($rows | Get-LetterGroup | Out-String -Width 80)
    }

    It 'calls no method that ConstrainedLanguage forbids' {
        $views = Join-Path (Split-Path $manifest) module/bin/McpStats.Format.ps1xml
        $scripts = Select-Xml -LiteralPath $views -XPath //ScriptBlock
        $calls = [regex]::Matches("$($scripts.Node.InnerText)", '(?:\.|::)(\w+)\(').ForEach({ $_.Groups[1].Value })
        $calls | Sort-Object -Unique | Should -Be ToString, TrimEnd
    }
}
