# Large jobs, each run once in a new process.
[ordered]@{
    growth = {
        $million = Get-DataFile 20 50000
        $commands = [ordered]@{
            'PowerShell with the module, idle'         = '1'
            '1,000,000 rows'                           = "Get-TukeyInterval '$million'"
            '10,000,000 rows'                          = "Get-TukeyInterval '$(Get-DataFile 20 500000)'"
            'Import-Csv alone, 1,000,000 rows'         = "Import-Csv '$million' | Out-Null"
            'the same piped to Measure-Object -Sum'    = "Import-Csv '$million' | Measure-Object Y1 -Sum"
            'the same piped to Get-TukeyInterval'      = "Import-Csv '$million' | Get-TukeyInterval"
            '3,000 groups piped to Where-Object'       = "Get-TukeyInterval '$(Get-DataFile 3000 3)' | Where-Object Difference -GT 32"
            'letters for 1,000 groups'                 = "Get-TukeyInterval '$(Get-DataFile 1000 3)' | Get-LetterGroup"
            '1,000 entries in incomplete blocks'       = "Get-TukeyInterval '$(Get-IncompleteBlockFile)' -Response Yield -Group Entry -Block Rep, Rep:Block | Out-Null"
            'REGWQ, 1,000 groups'                      = "Invoke-PairwiseTest '$(Get-DataFile 1000 3)' -Method Regwq"
            'Games-Howell, 1,000 groups'               = "Get-PairwiseInterval '$(Get-DataFile 1000 3)' -Method GamesHowell"
            'Dunnett, 1,000 groups'                    = "Get-DunnettInterval '$(Get-DataFile 1000 3)' -Control G1"
            'Tukey simulated 100,000 times, 10 groups' = 'Measure-ErrorRate Tukey -GroupCount 10 -VarianceRatio 1 -Count 4 -Trials 100000'
            'hierarchical intervals, 300 groups'       = "Get-HierarchicalInterval '$(Get-DataFile 300 5)'"
            'robust intervals, 300 groups'             = "Get-HierarchicalInterval '$(Get-DataFile 300 5)' -Prior Robust"
            'exact equal means, 18 groups'             = "Invoke-ModelAveraging '$(Get-DataFile 18 5 1 0.25)' -Exact"
            'exact equal means, 20 groups'             = "Invoke-ModelAveraging '$(Get-DataFile 20 5 1 0.25)' -Exact"
            'sampled equal means, 500 groups'          = "Invoke-ModelAveraging '$(Get-DataFile 500 5)' -WarningAction SilentlyContinue"
        }
        foreach ($job in $commands.Keys) {
            $run = Measure-Fresh $commands[$job]
            [pscustomobject]@{ Job = $job; Time = Format-Time $run.Seconds; PeakMB = $run.Megabytes }
        }
    }
}
