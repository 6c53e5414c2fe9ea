# Mixed models: a row-column trial beside lme4, and an incomplete block trial in a new process.

# Each replicate holds every entry once, in a grid whose rows and columns have random effects.
function Get-GridFile([int] $Rows, [int] $Columns, [int] $Replicates) {
    $random = [Random]::new(1)
    $normal = { 2 * ($random.NextDouble() + $random.NextDouble() + $random.NextDouble() - 1.5) }
    $entries = 0..($Rows * $Columns - 1)
    $entryEffects = $entries.ForEach($normal)
    $lines = foreach ($replicate in 1..$Replicates) {
        $rowEffects = (1..$Rows).ForEach($normal)
        $columnEffects = (1..$Columns).ForEach($normal)
        $order = $entries | Get-Random -Count $entries.Count -SetSeed $replicate
        foreach ($plot in $entries) {
            $row, $column = [Math]::Floor($plot / $Columns), ($plot % $Columns)
            $yield = 50 + $entryEffects[$order[$plot]] + $rowEffects[$row] + $columnEffects[$column] + (& $normal)
            "E$($order[$plot]),Rep$replicate,R$row,C$column,$($yield.ToString('F3'))"
        }
    }
    $path = Join-Path $work "grid-$Rows-$Columns-$Replicates.csv"
    Set-Content -LiteralPath $path (, 'Entry,Rep,Row,Column,Yield' + $lines)
    $path
}

[ordered]@{
    mixed = {
        $path = Get-GridFile 8 34 2
        $ours = Measure-Warm { Get-TukeyInterval $path -Response Yield -Group Entry -Block Rep -Random Rep:Row, Rep:Column }
        $theirs = Invoke-Peer Rscript "$PSScriptRoot/peers/lmer.R" $path
        New-Comparison 'mixed model, 272 entries, all pairs' $ours "lmer's fit alone" $theirs.Seconds

        $model = '-Response Yield -Group Entry -Block Rep -Random Rep:Row'
        $run = Measure-Fresh "Get-TukeyInterval '$(Get-GridFile 100 10 3)' $model | Out-Null"
        Write-Host "  1,000 entries in random blocks of ten take $(Format-Time $run.Seconds) and $($run.Megabytes) MB in a new process."
    }
}
