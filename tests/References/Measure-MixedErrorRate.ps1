# Simulates the error rates that docs/mixed-models.md gives. The varieties never differ, so the rate is the share of
# trials in which a method declares any pair. Each trial is one response of a file, and each file loses other plots.
param([int] $Files = 20, [int] $TrialsPerFile = 500)

$ErrorActionPreference = 'Stop'
$ProgressPreference = $WarningPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../../McpStats.psd1"
$random = [Random]::new(1)
$path = [IO.Path]::GetTempFileName()

function Get-Normal([int] $Count) {
    for ($i = 0; $i -lt $Count; $i++) {
        [Math]::Sqrt(-2 * [Math]::Log(1 - $random.NextDouble())) * [Math]::Cos(2 * [Math]::PI * $random.NextDouble())
    }
}

# Five varieties on main plots in four blocks, and three doses on subplots. Blocks, main plots and subplots each have
# the variance 1. One subplot in six is lost, but the first block stays whole.
function Write-Trials {
    $lost = 15..59 | Get-Random -Count 10 -SetSeed $random.Next()
    $lines = foreach ($plot in 0..59) {
        if ($plot % 15 -eq 0) { $blockEffects = Get-Normal $TrialsPerFile }
        if ($plot % 3 -eq 0) { $mainEffects = Get-Normal $TrialsPerFile }
        $values = Get-Normal $TrialsPerFile
        for ($i = 0; $i -lt $TrialsPerFile; $i++) { $values[$i] += $blockEffects[$i] + $mainEffects[$i] }
        if ($plot -notin $lost) {
            "B$([Math]::Floor($plot / 15)),V$([Math]::Floor($plot / 3) % 5),D$($plot % 3),$($values -join ',')"
        }
    }
    Set-Content -LiteralPath $path (, "Block,Variety,Dose,$((1..$TrialsPerFile).ForEach({ "Y$_" }) -join ',')" + $lines)
}

$data = @{ Path = $path; Response = 'Y*'; Group = 'Variety' }
$mixed = $data + @{ Factor = 'Dose'; Random = 'Block', 'Block:Variety' }
$methods = [ordered]@{
    'Tukey, without -Random' = { Get-TukeyInterval @data -Factor Dose -Block Block }
    'Tukey'                  = { Get-TukeyInterval @mixed }
    'Tukey, at one dose'     = { Get-TukeyInterval @data -Within Dose -Random $mixed.Random | Where-Object By -EQ D0 }
    'F test'                 = { Get-AnovaTable @mixed | Where-Object { $_.Source -eq 'Variety' -and $_.PValue -lt 0.05 } }
    'Bonferroni'             = { Get-PairwiseInterval @mixed -Method Bonferroni }
    'Scheffe'                = { Get-PairwiseInterval @mixed -Method Scheffe }
    'Dunnett'                = { Get-DunnettInterval @mixed -Control V0 }
    'Holm'                   = { Invoke-PairwiseTest @mixed -Method Holm }
    'REGWQ'                  = { Invoke-PairwiseTest @mixed -Method Regwq }
    'Waller-Duncan'          = { Invoke-WallerDuncanTest @mixed }
    'PEB'                    = { Get-PebInterval @mixed }
}

$errors = @{}
foreach ($file in 1..$Files) {
    Write-Trials
    foreach ($name in $methods.Keys) {
        $declared = (& $methods[$name]).Where({ $_.Significant -ne $false })
        $errors[$name] += @($declared.Response | Sort-Object -Unique).Count
    }
}
Remove-Item -LiteralPath $path

foreach ($name in $methods.Keys) {
    [pscustomobject]@{ Method = $name; FamilywiseError = '{0:P1}' -f ($errors[$name] / ($Files * $TrialsPerFile)) }
}
