BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'A slip at the prompt' {
    It 'is answered with <Advice>' -ForEach @(
        @{ Advice = 'as -Sample'; Slip = { Get-TukeyInterval @{ a = 1, 2; b = 3, 4 } } }
        @{ Advice = 'Pipe rows in'; Slip = { Get-TukeyInterval (Import-Csv $data/battery.csv) } }
        @{ Advice = 'Leave out Format-Table'; Slip = { Import-Csv $data/battery.csv | Format-Table | Get-TukeyInterval } }
        @{ Advice = 'takes a dictionary'; Slip = { Get-ContrastInterval $data/battery.csv -Contrast 1, -1, 0, 0 } }
        @{ Advice = 'one number, not a list'; Slip = { Get-TukeyInterval $data/battery.csv -ConfidenceLevel 0, 95 } }
        @{ Advice = 'through Import-Csv'; Slip = { Get-LetterGroup pairs.csv } }
        @{ Advice = 'Select-Object Length, Extension'; Slip = { Get-ChildItem $data | Measure-Group -Response Length -Group Extension } }
        @{ Advice = 'It is a list'; Slip = { @{ G = 'a'; V = 1; X = 1, 2 } | Get-TukeyInterval -Response V -Group G -Covariate X } }
        @{ Advice = 'with -DestinationPath'; Slip = { Export-ComparisonReport $data/battery.csv } }
    ) {
        $Slip | Should -Throw "*$Advice*"
    }

    It 'such as alpha for the level draws one warning from <Name>' -ForEach @(
        @{ Name = 'Get-TukeyInterval'; With = @{ Sample = @{ a = 1, 2; b = 3, 5 } } }
        @{ Name = 'Invoke-ModelAveraging'; With = @{ Sample = @{ a = 1, 2; b = 3, 5 } } }
        @{ Name = 'Invoke-DirichletGibbs'; With = @{ Sample = @{ a = 1, 2; b = 3, 5 }; Exact = $true } }
        @{ Name = 'Measure-ErrorRate'; With = @{ Method = 'Tukey'; GroupCount = 3; VarianceRatio = 0; Count = 3; Trials = 100 } }
    ) {
        & $Name @With -ConfidenceLevel 0.05 -WarningVariable warnings -WarningAction SilentlyContinue | Out-Null
        $warnings.Message | Should -Be '-ConfidenceLevel 0.05 gives only 5% confidence. For a test at 5%, write 0.95.'
    }

    It 'such as a misplaced decimal point is named by the check of normality' {
        $checks = Get-AssumptionCheck -Sample ([ordered]@{ a = 6.5, 6.7, 6.6, 6.4; b = 7.0, 71.2, 7.1, 6.9; c = 7.4, 7.6, 7.9, 7.8 })
        $checks[2].Advice | Should -BeLike "*Farthest from the fit is 71.2 in 'b'."
    }
}

Describe 'What a user would expect' {
    It 'a report of piped rows takes its first argument as the page' {
        Import-Csv $data/battery.csv | Export-ComparisonReport TestDrive:/piped.html
        Get-Content TestDrive:/piped.html -Raw | Should -BeLike '*AlkStore*'
    }

    It 'letters show enough digits to tell the means apart' {
        Get-TukeyInterval -Sample @{ a = 100.0011, 100.0013; b = 100.0021, 100.0023 } | Get-LetterGroup | Out-String | Should -BeLike '*100.0022*100.0012*'
    }

    It 'a workbook''s time of day is labelled without a date' {
        (@{ At = [datetime] '1899-12-31 08:30'; V = 1 } | Measure-Group -Group At).Group | Should -Be '08:30:00'
    }
}
