# Simulates the error rates that docs/designs.md gives. The treatments never differ, so a rate is the share of trials in
# which a method declares any pair. Each trial is one response of a file, and each file loses other plots.
param(
    [string[]] $Method = '*',
    [string[]] $Exclude = @(),
    [ValidateSet('WholeTrial', 'LostPlots', 'Combinations')] [string[]] $Layout = ('WholeTrial', 'LostPlots'),
    [int] $Files = 20,
    [int] $TrialsPerFile = 200
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../McpStats.psd1"
$generator = [Random]::new(1)
$subplots, $mainPlots = [IO.Path]::GetTempFileName(), [IO.Path]::GetTempFileName()

function Get-Normal {
    for ($i = 0; $i -lt $TrialsPerFile; $i++) {
        [Math]::Sqrt(-2 * [Math]::Log(1 - $generator.NextDouble())) * [Math]::Cos(2 * [Math]::PI * $generator.NextDouble())
    }
}

# Five varieties on main plots in four blocks, and three doses on subplots. Blocks, main plots and subplots each have
# the variance 1. One file lacks ten of the 60 subplots, none from the first block. The other has the whole trial's
# main plot means, whose analysis in blocks needs no approximation.
function Write-Trials {
    $lost = 15..59 | Get-Random -Count 10 -SetSeed $generator.Next()
    $responses = (1..$TrialsPerFile).ForEach({ "Y$_" }) -join ','
    $subplotLines, $mainLines = @("Block,Variety,Dose,$responses"), @("Block,Variety,$responses")
    foreach ($mainPlot in 0..19) {
        if ($mainPlot % 5 -eq 0) { $blockEffects = Get-Normal }
        $mainEffects = Get-Normal
        $means = [double[]]::new($TrialsPerFile)
        $labels = "B$([Math]::Floor($mainPlot / 5)),V$($mainPlot % 5)"
        foreach ($dose in 0..2) {
            $values = Get-Normal
            for ($i = 0; $i -lt $TrialsPerFile; $i++) {
                $values[$i] += $blockEffects[$i] + $mainEffects[$i]
                $means[$i] += $values[$i] / 3
            }
            if (3 * $mainPlot + $dose -notin $lost) { $subplotLines += "$labels,D$dose,$($values -join ',')" }
        }
        $mainLines += "$labels,$($means -join ',')"
    }
    Set-Content -LiteralPath $subplots $subplotLines
    Set-Content -LiteralPath $mainPlots $mainLines
}

$random = 'Block', 'Block:Variety'
$layouts = @{
    WholeTrial   = @{ Path = $mainPlots; Response = 'Y*'; Group = 'Variety'; Block = 'Block' }
    LostPlots    = @{ Path = $subplots; Response = 'Y*'; Group = 'Variety'; Factor = 'Dose'; Random = $random }
    Combinations = @{ Path = $subplots; Response = 'Y*'; Group = 'Variety', 'Dose'; Random = $random }
}

# Each gives the rows that declare a difference. Model averaging declares one when equality has less than 5%, and
# Hsu's method errs when it rules out the first group, which is as good as any.
$methods = [ordered]@{
    'F test'              = { Get-AnovaTable @design | Where-Object Source -EQ ($design.Group -join ':') |
                                Where-Object PValue -LT 0.05 }
    'Tukey'               = { Get-TukeyInterval @design }
    'Bonferroni'          = { Get-PairwiseInterval @design -Method Bonferroni }
    'Scheffe'             = { Get-PairwiseInterval @design -Method Scheffe }
    'Dunnett'             = { Get-DunnettInterval @design -Control $first }
    'Hsu'                 = { Get-BestGroup @design | Where-Object Group -EQ $first | Where-Object CouldBeBest -EQ $false }
    'REGWQ'               = { Invoke-PairwiseTest @design -Method Regwq }
    'Newman-Keuls'        = { Invoke-PairwiseTest @design -Method NewmanKeuls }
    "Duncan's range"      = { Invoke-PairwiseTest @design -Method Duncan }
    'Waller-Duncan'       = { Invoke-WallerDuncanTest @design }
    "Duncan's rule"       = { Invoke-DuncanBayesRule @design }
    'Bayes'               = { Get-BayesInterval @design -PriorMean 0 -PriorWeight 1 }
    'PEB'                 = { Get-PebInterval @design }
    'hierarchical'        = { Get-HierarchicalInterval @design }
    'robust hierarchical' = { Get-HierarchicalInterval @design -Prior Robust }
    'model averaging'     = { Invoke-ModelAveraging @design | Where-Object ProbabilityEqual -LT 0.05 | Select-Object Response }
}
$onlyWithLostPlots = [ordered]@{
    'Tukey at one dose'    = {
        Get-TukeyInterval $subplots -Response Y* -Group Variety -Within Dose -Random $random | Where-Object By -EQ D0
    }
    'Tukey without Random' = { Get-TukeyInterval $subplots -Response Y* -Group Variety -Factor Dose -Block Block }
}

$names = foreach ($name in @($methods.Keys) + $onlyWithLostPlots.Keys) {
    if ($Method.Where({ $name -like $_ }) -and -not $Exclude.Where({ $name -like $_ })) { $name }
}
$declared = @{}
foreach ($file in 1..$Files) {
    Write-Trials
    foreach ($kind in $Layout) {
        $design = $layouts[$kind]
        $first = $kind -eq 'Combinations' ? 'V0:D0' : 'V0'
        foreach ($name in $names.Where({ $methods[$_] -or $kind -eq 'LostPlots' })) {
            $rows = @(& ($methods[$name] ?? $onlyWithLostPlots[$name])).Where({ $_.Significant -ne $false })
            $declared["$name, $kind"] += @($rows.Response | Sort-Object -Unique).Count
        }
    }
}
Remove-Item -LiteralPath $subplots, $mainPlots

foreach ($name in $names) {
    $line = [ordered]@{ Method = $name }
    foreach ($kind in $Layout) {
        $count = $declared["$name, $kind"]
        $line[$kind] = $null -eq $count ? '' : '{0:0.0%}' -f ($count / ($Files * $TrialsPerFile))
    }
    [pscustomobject] $line
}
