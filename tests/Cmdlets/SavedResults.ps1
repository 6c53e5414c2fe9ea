# The results that each release saves in tests/Cmdlets/saved, and the ways to write and read them.
# To add a release, import it, dot-source this file and run Save-Result with a new folder.

$examples = Join-Path $PSScriptRoot ../../examples/data
$splitPlot = @{
    Path     = "$examples/split-plot.csv"
    Response = 'Yield'
    Group    = 'Variety'
    Random   = 'Block', 'Block:Variety'
}
$savedKinds = [ordered]@{
    summaries = { Measure-Group $examples/nematodes.csv }
    pairs     = { Get-TukeyInterval $examples/battery.csv }
    control   = { Get-DunnettInterval $examples/battery.csv -Control AlkName -Alternative Less }
    ranks     = { Invoke-PairwiseTest $examples/battery.csv -Method Dunn }
    decisions = { Invoke-DuncanBayesRule $examples/battery.csv -VarianceRatio 3 -Alternative Less }
    variances = { Invoke-DirichletGibbs $examples/battery.csv -Exact }
    ratios    = { Get-TukeyInterval @splitPlot -Within Nitrogen -Transform Log }
    lots      = { Get-ProportionInterval $examples/germination.csv -Response Germinated -Total Sown -Group Lot }
}
$savedFormats = @{
    csv    = @{ Read = { Import-Csv $args[0] }; Write = { $input | Export-Csv $args[0] } }
    json   = @{ Read = { Get-Content $args[0] | ConvertFrom-Json }; Write = { $input | ConvertTo-Json | Set-Content $args[0] } }
    clixml = @{ Read = { Import-Clixml $args[0] }; Write = { $input | Export-Clixml $args[0] } }
}

# A file that exists is never written again.
function Save-Result([string] $Folder) {
    New-Item $Folder -ItemType Directory -Force | Out-Null
    foreach ($kind in $savedKinds.Keys) {
        foreach ($format in $savedFormats.Keys) {
            $path = Join-Path $Folder "$kind.$format"
            if (-not (Test-Path $path)) { & $savedKinds[$kind] | & $savedFormats[$format].Write $path }
        }
    }
}
