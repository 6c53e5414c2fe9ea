# Uses each library and each kind of procedure once, and prints what they give. Every PowerShell must print the same.
# It calls only the commands of Microsoft.PowerShell.Core, as the host for 7.2 has no others.
param([string] $Root)

$ErrorActionPreference = 'Stop'
$WarningPreference = 'SilentlyContinue'
Import-Module "$Root/McpStats.psd1"

function Show([string] $Name, $Values) {
    if (-not $Values) { throw "$Name gave nothing." }
    "${Name}: " + ($Values.ForEach({ [string]::Format([cultureinfo]::InvariantCulture, '{0:G8}', $_) }) -join ' ')
}

$battery = Get-ExampleData battery
$trial = @{ Path = Get-ExampleData field-trial; Response = 'Yield'; Group = 'Variety'; Block = 'Rep' }
$pairs = Get-TukeyInterval $battery
Show Tukey $pairs.Lower
Show Letters ($pairs | Get-LetterGroup).Letters
Show Workbook (Get-TukeyInterval "$Root/tests/McpStats.Tests/Tables/battery.xls").Lower
Show Anova (Get-AnovaTable @trial).SumOfSquares
Show Dunnett (Get-DunnettInterval @trial -Control A).PValue
$splitPlot = @{ Path = Get-ExampleData split-plot; Response = 'Yield'; Group = 'Variety'; Factor = 'Nitrogen' }
Show Mixed (Get-TukeyInterval @splitPlot -Random Block, Block:Variety).DegreesOfFreedom
Show Peb (Get-PebInterval $battery).Lower
Show Hierarchical (Get-HierarchicalInterval $battery).Lower
Show WallerDuncan (Invoke-WallerDuncanTest $battery).CriticalValue
Show EqualMeans (Invoke-ModelAveraging $battery).ProbabilityEqual
Show EqualVariances (Invoke-DirichletGibbs (Get-ExampleData rhizobium)).ProbabilityEqual
Show Help (Get-Help Get-TukeyInterval).Synopsis

$folder = [IO.Directory]::CreateDirectory([IO.Path]::GetTempPath() + [guid]::NewGuid())
try {
    $null = [IO.File]::WriteAllText("$folder/plot.svg", 'old')
    $null = [IO.File]::CreateSymbolicLink("$folder/link.svg", 'plot.svg')
    $pairs | Export-ComparisonPlot "$folder/link.svg" -Force
    Show Plot ([IO.File]::ReadAllText("$folder/plot.svg") -like '*<svg*AlkStore*')
    Export-ComparisonReport $battery -DestinationPath "$folder/report.html"
    Show Report ([IO.File]::ReadAllText("$folder/report.html") -like '*AlkStore*<svg*')
    $pairs | Export-ComparisonTable "$folder/table.xlsx"
    Show Table ([IO.File]::ReadAllText("$folder/table.xlsx") -like 'PK*')
}
finally { $folder.Delete($true) }
