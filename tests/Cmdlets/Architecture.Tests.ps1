Describe 'In <Project>' -Tag Once -ForEach @(
    @{ Project = 'Core'; Prefix = 'McpStats'; Folders = 'Numerics', 'Experiments', 'Comparisons', 'Procedures', 'Overviews', 'Assumptions', 'Intervals', 'Decisions', 'Clusterings', 'Planning', 'Simulation' }
    @{ Project = 'Tables'; Prefix = 'McpStats.Tables'; Folders = 'Cells', 'Binding', 'Files' }
    @{ Project = 'Reports'; Prefix = 'McpStats.Reports'; Folders = 'Text', 'Journal', 'Drawing', 'Plots', 'Pages' }
    @{ Project = 'PowerShell'; Prefix = 'McpStats.PowerShell'; Folders = 'Input', 'Hosting', 'Output', 'Commands' }
) {
    It 'each folder uses only those before it' {
        $source = "$PSScriptRoot/../../src/McpStats.$Project"
        (Get-ChildItem $source -Directory).Name -notmatch '^(bin|obj)$' | Sort-Object | Should -Be ($Folders | Sort-Object)
        for ($i = 0; $i -lt $Folders.Count - 1; $i++) {
            $later = $Folders[($i + 1)..$Folders.Count] -join '|'
            Get-ChildItem "$source/$($Folders[$i])" -Recurse -File | Select-String "\b$Prefix\.($later)\b" -CaseSensitive | Should -BeNullOrEmpty
        }
    }
}

Describe 'The core''s messages' -Tag Once {
    BeforeAll {
        $lines = Get-ChildItem "$PSScriptRoot/../../src/McpStats.Core" -Recurse -Filter *.cs |
            Where-Object FullName -NotMatch '[\\/](bin|obj)[\\/]' | Get-Content
        $cmdlets = Get-Command -Module McpStats
        $parameters = $cmdlets.Parameters.Keys | Sort-Object -Unique
    }

    It 'name no cmdlet and no parameter' {
        $pattern = '"[^"]*(\b({0})\b|[ ("]-({1})\b)' -f ($cmdlets.Name -join '|'), ($parameters -join '|')
        @($lines) -cmatch $pattern | Should -BeNullOrEmpty
    }

    It 'mention only procedures that a cmdlet runs, and options that are parameters' {
        $run = $cmdlets.ImplementingType.GetCustomAttributes($false).Procedure.Name
        $mentions = [regex]::Matches("$lines", 'Mention\.(Procedure|Option)\(\s*(?:"(\w+)"|nameof\((?:\w+\.)*(\w+)\))')
        $mentions.Count | Should -BeGreaterThan 50
        $unknown = foreach ($mention in $mentions) {
            $name = $mention.Groups[2].Value + $mention.Groups[3].Value
            if ($name -notin ($mention.Groups[1].Value -eq 'Procedure' ? $run : $parameters)) { $name }
        }
        $unknown | Should -BeNullOrEmpty
    }
}
