BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Get-ExampleData' {
    It 'lists the files of the loaded module, each under a name of its own and with its source' {
        $files = Get-ExampleData
        $files | Should -BeOfType ([IO.FileInfo])
        $files.Name | Sort-Object | Should -Be ((Get-ChildItem $data -File).Name -ne 'README.md' | Sort-Object)
        $files.DirectoryName | Get-Unique | Should -Be (Join-Path (Split-Path $manifest) examples data)
        $files | Group-Object BaseName | Where-Object Count -GT 1 | Should -BeNullOrEmpty
        $credits = Get-Content -LiteralPath "$($files[0].DirectoryName)/README.md" -Raw
        $files.Name.Where({ -not $credits.Contains($_) }) | Should -BeNullOrEmpty
    }

    It 'finds <Expected> as <Name>' -ForEach @(
        @{ Name = 'BATTERY'; Expected = 'battery.csv' }
        @{ Name = 'battery.csv'; Expected = 'battery.csv' }
        @{ Name = 'rhizob*', 'cotton', 'rhizobium'; Expected = 'rhizobium.csv', 'cotton.csv' }
    ) {
        (Get-ExampleData $Name).Name | Should -Be $Expected
    }

    It 'refuses <_>, and lists the names' -ForEach 'batery', 'zz*', '[b', '../data/battery', 'README' {
        Assert-Refusal FileNotFound '*The names are *battery, *' { Get-ExampleData $_ }
    }

    It 'completes a name' {
        (TabExpansion2 'Get-ExampleData rhizob').CompletionMatches.CompletionText | Should -Be rhizobium
    }
}
