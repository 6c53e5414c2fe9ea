# Seeded data files, each written once. Group i has the mean 100 + Step * i, and errors that are nearly standard normal.

function Get-DataFile([int] $Groups, [int] $Replicates, [int] $Responses = 1, [double] $Step = 0.01) {
    $path = Join-Path $work "$Groups-$Replicates-$Responses-$Step.csv"
    if (-not (Test-Path -LiteralPath $path)) {
        $random = [Random]::new(1)
        $cycle = foreach ($replicate in 1..[Math]::Min($Replicates, 5000)) {
            foreach ($group in 1..$Groups) {
                $values = foreach ($response in 1..$Responses) {
                    (100 + $Step * $group + 2 * ($random.NextDouble() + $random.NextDouble() + $random.NextDouble() - 1.5)).ToString('F4')
                }
                "G$group,$($values -join ',')"
            }
        }
        # Long files repeat their first 5,000 replicates.
        [IO.File]::WriteAllLines("$path.part", [string[]] "Group,$((1..$Responses).ForEach({ "Y$_" }) -join ',')")
        1..[Math]::Ceiling($Replicates / 5000) | ForEach-Object { [IO.File]::AppendAllLines("$path.part", [string[]] $cycle) }
        Move-Item -LiteralPath "$path.part" $path
    }
    $path
}

# 1,000 entries in three replicates, each shuffled into blocks of ten.
function Get-IncompleteBlockFile {
    $path = Join-Path $work incomplete-blocks.csv
    $rows = foreach ($rep in 1..3) {
        $plot = 0
        1..1000 | Get-Random -Count 1000 -SetSeed $rep | ForEach-Object { "E$_,$rep,$([Math]::Floor($plot++ / 10)),$($_ % 17 + $plot % 7)" }
    }
    Set-Content -LiteralPath $path (, 'Entry,Rep,Block,Yield' + $rows)
    $path
}

# Each replicate holds every entry once, in a grid whose rows and columns have random effects.
function Get-GridFile([int] $Rows, [int] $Columns, [int] $Replicates, [int] $Seed = 1) {
    $random = [Random]::new($Seed)
    $normal = { 2 * ($random.NextDouble() + $random.NextDouble() + $random.NextDouble() - 1.5) }
    $entries = 0..($Rows * $Columns - 1)
    $entryEffects = $entries.ForEach($normal)
    $lines = foreach ($replicate in 1..$Replicates) {
        $rowEffects = (1..$Rows).ForEach($normal)
        $columnEffects = (1..$Columns).ForEach($normal)
        $order = $entries | Get-Random -Count $entries.Count -SetSeed (100 * ($Seed - 1) + $replicate)
        foreach ($plot in $entries) {
            $row, $column = [Math]::Floor($plot / $Columns), ($plot % $Columns)
            $yield = 50 + $entryEffects[$order[$plot]] + $rowEffects[$row] + $columnEffects[$column] + (& $normal)
            "E$($order[$plot]),Rep$replicate,R$row,C$column,$($yield.ToString('F3'))"
        }
    }
    $path = Join-Path $work "grid-$Rows-$Columns-$Replicates-$Seed.csv"
    Set-Content -LiteralPath $path (, 'Entry,Rep,Row,Column,Yield' + $lines)
    $path
}

# Groups whose counts are all different, from 2 up. The first is the control.
function Get-UnequalFigure([int] $Groups) {
    $random = [Random]::new(1)
    $counts = 2..($Groups + 1) | Get-Random -Count $Groups -SetSeed 1
    $means = foreach ($count in $counts) { 100 + 8 * ($random.NextDouble() - 0.5) / [Math]::Sqrt($count) }
    @{ Mean = $means; Count = $counts; StandardDeviation = 1 }
}
