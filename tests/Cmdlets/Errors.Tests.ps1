BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'The page of errors' {
    BeforeAll {
        $listed = foreach ($line in Get-Content $root/docs/errors.md) {
            if ($line -match '^## (\w+)$') { $category = $Matches[1] }
            if ($line -cmatch '^\| ([A-Z]\w+) \| .+\. \|$') { @{ Id = $Matches[1]; Category = $category } }
        }

        # An error is made by the constructor, or by a method that returns McpStatsException and says only "new".
        # The first argument is an id, or a variable whose id was given to a helper named Fault, Refusal or Refuse.
        $construction = 'new McpStatsException\(|McpStatsException \w+(?:\([^;{]*?\))? =>?\s+new\('
        $helper = '(?:Fault|Refusal)\(|Refuse\(\s*row,'
        $sources = Get-ChildItem $root/src -Filter *.cs -Recurse | Where-Object FullName -NotMatch '[\\/]obj[\\/]' |
            Get-Content -Raw
        function Find-InSource([string] $Pattern) {
            $sources.ForEach({ [regex]::Matches($_, $Pattern) }).ForEach({ $_.Groups[1].Value }) | Sort-Object -Unique
        }
    }

    It 'lists each id of the source once, and no other' -Tag Once {
        $raised = Find-InSource "(?:$construction|$helper)\s*""(\w+)"""
        $raised.Where({ $_ -cnotin $listed.Id }) | Should -BeNullOrEmpty -Because 'docs/errors.md needs a line for each'
        $listed.Id.Where({ $_ -cnotin $raised }) | Should -BeNullOrEmpty -Because 'the source raises no such error'
        $listed.Count | Should -Be $raised.Count
    }

    It 'misses no id that the source computes' -Tag Once {
        Find-InSource "(?:$construction)\s*([^\s""][^,]*)," | Where-Object { $_ -notmatch '^(errorId|id|\w+\.ErrorId)$' } |
            Should -BeNullOrEmpty
        Find-InSource '(\w+)\((?:Row row, )?string errorId,' |
            Where-Object { $_ -notin 'McpStatsException', 'Fault', 'Refusal', 'Refuse' } | Should -BeNullOrEmpty
    }

    It 'puts each id under the category that it is raised with' {
        $records = (Get-Command Get-TukeyInterval).ImplementingType.Assembly.GetType('McpStats.PowerShell.Hosting.ErrorRecords')
        $categoryOf = $records.GetMethod('CategoryOf', [Reflection.BindingFlags] 'NonPublic, Static')
        $listed.Where({ "$($categoryOf.Invoke($null, @($_.Id)))" -ne $_.Category }).Id | Should -BeNullOrEmpty
    }
}

Describe 'An error' {
    BeforeAll {
        $battery = "$data/battery.csv"
        'G,Y', 'a,1', 'a,2', 'b,3', 'b,oops' | Set-Content TestDrive:/text.csv
        'G,Y', 'a,1', 'a,1', 'b,3', 'b,3' | Set-Content TestDrive:/constant.csv
        'kept' | Set-Content TestDrive:/kept.md
    }

    It '<Id> has the category <Category> and the target <Target>' -ForEach @(
        @{ Id = 'FileNotFound'; Category = 'ObjectNotFound'; Target = '*absent.csv'; Call = { Measure-Group absent.csv } }
        @{ Id = 'UnknownGroup'; Category = 'ObjectNotFound'; Target = 'Nil'; Call = { Get-DunnettInterval $battery -Control Nil } }
        @{ Id = 'InvalidConfidenceLevel'; Category = 'InvalidArgument'; Target = '95'
           Call = { Get-TukeyInterval $battery -ConfidenceLevel 95 } }
        @{ Id = 'NotANumber'; Category = 'InvalidData'; Target = 'Y'
           Call = { Get-TukeyInterval TestDrive:/text.csv -Response Y -Group G } }
        @{ Id = 'NoVariation'; Category = 'InvalidData'; Target = '*constant.csv'
           Call = { Get-TukeyInterval TestDrive:/constant.csv } }
        @{ Id = 'OutOfRange'; Category = 'InvalidData'; Target = 'b'
           Call = { Get-TukeyInterval -Sample @{ a = 1, 2; b = 3, -4 } -Transform Log } }
        @{ Id = 'UnsupportedDesign'; Category = 'InvalidOperation'; Target = 'Block'
           Call = { Get-AnovaTable $data/two-way.csv -Response Value -Group A -Block B -UnequalVariances } }
        @{ Id = 'FileExists'; Category = 'ResourceExists'; Target = '*kept.md'
           Call = { Get-TukeyInterval $battery | Export-ComparisonTable TestDrive:/kept.md } }
    ) {
        $record = $Call | Should -Throw -ErrorId "$Id,*" -PassThru
        $record.CategoryInfo.Category | Should -Be $Category
        "$($record.TargetObject)" | Should -BeLike $Target
    }

    It 'in one analysis of several names that analysis, and the place within it' {
        $rows = 'Site,G,Y', 'n,a,1', 'n,a,2', 'n,b,3', 'n,b,5', 's,a,1', 's,a,2', 's,b,3', 's,b,-5' | ConvertFrom-Csv
        $pairs = $rows | Get-TukeyInterval -Response Y -Group G -By Site -Transform Log -ErrorVariable faults 2>$null -ErrorAction Continue
        $pairs.By | Should -Be n
        $faults.TargetObject | Should -Be 'Y (s)'
        $faults.Exception.Target | Should -Be Y
    }
}

Describe 'Warnings' {
    BeforeAll {
        function Get-Warning([scriptblock] $Call) { @(& $Call 3>&1).Where({ $_ -is [Management.Automation.WarningRecord] }).Message }
        $unequal = @{ Mean = 1, 2, 3, 4; Count = 2, 2, 50, 50; MeanSquareError = 1; DegreesOfFreedom = 100 }
        $even = @{ Mean = 1, 2, 3, 4; Count = 5, 5, 5, 4; MeanSquareError = 1; DegreesOfFreedom = 15 }
        $trial = @{ Path = "$data/field-trial.csv"; Group = 'Variety'; MeanSquareError = 1; DegreesOfFreedom = 6 }
    }

    It 'that are merged over responses say of each only what it says alone' {
        # No F is significant, and PEB's warning quotes it. Two responses share an F, and there are more texts than are written.
        $effects = 0.36, 0.36, 0.39, 0.42, 0.45, 0.48, 0.51, 0.54
        $rows = foreach ($row in 0..29) {
            $cells = [ordered]@{ G = "g$($row % 3)" }
            foreach ($i in 0..7) { $cells["Y$i"] = $effects[$i] * ($row % 3) + 2 * ($row % 2) }
            [pscustomobject] $cells
        }
        $alone = foreach ($i in 0..7) { Get-Warning { $rows | Get-PebInterval -Response "Y$i" -Group G } }
        $merged = Get-Warning { $rows | Get-PebInterval -Response Y* -Group G }

        $alone | Should -HaveCount 8
        $merged[0..4] | Should -Be (0, 2, 3, 4, 5).ForEach({ "Y${_}: $($alone[$_])" })
        $alone[1] | Should -Be $alone[0]
        $merged[5] | Should -Be "The warning for Y0 holds also for 'Y1'."
        $merged[6] | Should -BeLike "*with other details*'Y6'*'Y7'*"
        $merged | Should -HaveCount 7
    }

    It 'tell of very unequal counts under <_>' -ForEach 'Regwq', 'NewmanKeuls', 'Duncan' {
        $method = $_
        Get-Warning { Invoke-PairwiseTest @unequal -Method $method } | Should -BeLike '*counts are very unequal*'
        Get-Warning { Invoke-PairwiseTest @unequal -Method $method -HarmonicMean } | Should -BeLike '*-HarmonicMean*too often*'
        Get-Warning { Invoke-PairwiseTest @even -Method $method -HarmonicMean } | Should -BeNullOrEmpty
    }

    It 'tell of one -MeanSquareError for several responses' {
        @(Get-Warning { Get-TukeyInterval @trial -Response Yield, Stand }) -like '*-MeanSquareError*Yield*Stand*' | Should -HaveCount 1
        @(Get-Warning { Get-TukeyInterval @trial -Response Stand }) -like '*-MeanSquareError*' | Should -BeNullOrEmpty
    }

    It 'tell of one -MeanSquareError for several lines of an analysis of variance' {
        @(Get-Warning { Get-AnovaTable @trial -Response Stand -Block Rep }) -like 'Every term*-Random*' | Should -HaveCount 1
        @(Get-Warning { Get-AnovaTable @trial -Response Stand }) -like 'Every term*' | Should -BeNullOrEmpty
    }
}

Describe 'A neutral value in a splat' {
    It 'is not an option given, with <Form>' -ForEach @(
        @{ Form = 'a file'; Given = { @{ Path = "$data/battery.csv" } } }
        @{ Form = 'samples'; Given = { @{ Sample = @{ a = 1, 2; b = 3, 5 } } } }
        @{ Form = 'published figures'; Given = { @{ Mean = 1, 2; Count = 3; StandardDeviation = 1 } } }
    ) {
        $source = & $Given
        $neutral = @{ Wide = $false; FillDown = $false; IgnoreCase = $false; VisibleOnly = $false }
        'Block', 'Factor', 'Within', 'Covariate', 'Random', 'By', 'Order', 'Exclude', 'MissingValue', 'Label' |
            ForEach-Object { $neutral[$_] = @() }
        Get-TukeyInterval @source @neutral | Format-Pair | Should -Be (Get-TukeyInterval @source | Format-Pair)
    }

    It 'is not refused by a method that has no use for the option' {
        Invoke-PairwiseTest $data/battery.csv -Method Holm -HarmonicMean:$false | Should -HaveCount 6
        Measure-Group $data/battery.csv -Block @() -Random @() | Should -HaveCount 4
    }
}
