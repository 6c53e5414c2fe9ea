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
