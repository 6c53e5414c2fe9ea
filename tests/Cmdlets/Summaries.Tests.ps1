BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Measure-Group' {
    It 'gives each group''s count, mean and standard deviation' {
        $groups = Measure-Group -Sample ([ordered]@{ B = 1, 3, 5; A = 8 })
        $groups.ForEach({ "$($_.Group) $($_.Count) $($_.Mean) $($_.StandardDeviation)" }) | Should -Be 'B 3 3 2', 'A 1 8 '
    }

    It 'merges shards from jobs to the one-pass answer' {
        $jobs = foreach ($shard in 0, 1) {
            Start-Job {
                Import-Module $using:manifest
                Import-Csv "$using:data/field-trial.csv" | Where-Object { $_.Stand % 2 -eq $using:shard } | Measure-Group -Response Yield -Group Variety
            }
        }
        $jobs | Receive-Job -Wait -AutoRemoveJob | Get-TukeyInterval -Order A, B, C, D | Format-Pair |
            Should -Be (Get-TukeyInterval $data/field-trial.csv -Response Yield -Group Variety | Format-Pair)
    }

    It 'refuses blocks, which it could only ignore' {
        Assert-Refusal ConflictingParameters '-Block*' { Measure-Group $data/two-way.csv -Response Value -Group A -Block B }
    }
}

Describe 'Get-AnovaTable' {
    It 'names each term by its column, and adjusts it for the others' {
        $table = Get-AnovaTable $data/field-trial.csv -Response yield -Group variety -Factor dose -Block rep
        $table.Source | Should -Be Variety, Dose, Variety:Dose, Rep, Error
        $table.DegreesOfFreedom | Should -Be 3, 1, 3, 2, 11

        # From car's Anova in R.
        Assert-Close $table[0].FRatio ((350.29064614 / 3) / (112.62769231 / 11))
        $table[4].PValue | Should -BeNullOrEmpty
    }
}

Describe 'Get-LetterGroup' {
    It 'keeps methods apart' {
        $letters = (Get-TukeyInterval $data/battery.csv) + (Get-PebInterval $data/battery.csv) | Get-LetterGroup
        $letters | Should -HaveCount 8
        $letters[0..3].Letters | Should -Be a, b, bc, c
    }

    It 'refuses filtered pairs and rows of another kind' {
        Assert-Refusal MissingPair '*Do not filter*' { Get-TukeyInterval $data/battery.csv | Where-Object Significant | Get-LetterGroup }
        Assert-Refusal UnexpectedInput '*no Versus*' { Measure-Group $data/battery.csv | Get-LetterGroup }
    }
}
