# The jobs that other software also does.
[ordered]@{
    range     = {
        Invoke-Dotnet build "$PSScriptRoot/Kernels" --configuration Release --verbosity quiet --nologo | Out-Null
        $ours = dotnet run --project "$PSScriptRoot/Kernels" --configuration Release --no-build -- $work |
            Out-String | ConvertFrom-StringData
        $r = Invoke-Peer Rscript "$PSScriptRoot/peers/range.R"

        # Debian's SciPy belongs to the system's Python, which need not be the first on the path.
        $python = (Test-Path /usr/bin/python3) ? '/usr/bin/python3' : 'python3'
        $scipy = Invoke-Peer $python "$PSScriptRoot/peers/range.py"
        New-Comparison 'studentized range tail' $ours.Tail 'R ptukey' $r.Tail
        New-Comparison 'studentized range tail' $ours.Tail 'SciPy sf' $scipy.Tail
        New-Comparison 'its quantile' $ours.Quantile 'R qtukey' $r.Quantile
        New-Comparison 'its quantile' $ours.Quantile 'SciPy ppf' $scipy.Quantile
    }
    pairs     = {
        $path = Get-DataFile 300 5
        $ours = Measure-Warm { Get-TukeyInterval $path }
        $theirs = Invoke-Peer Rscript "$PSScriptRoot/peers/tukey.R" $path
        New-Comparison 'Tukey, 300 groups of 5' $ours 'R TukeyHSD' $theirs.Seconds
    }
    responses = {
        $path = Get-DataFile 6 5 1000 0.5
        $ours = Measure-Warm { Get-TukeyInterval $path -Response * -Group Group }
        $theirs = Invoke-Peer Rscript "$PSScriptRoot/peers/tukey.R" $path
        New-Comparison 'Tukey, 1,000 responses' $ours 'R TukeyHSD loop' $theirs.Seconds
    }
    rows      = {
        $path = Get-DataFile 20 50000
        $ours = Measure-Warm { Get-TukeyInterval $path }
        $theirs = Invoke-Peer Rscript "$PSScriptRoot/peers/fread.R" $path
        New-Comparison 'Tukey, 1,000,000 rows' $ours "data.table on $($theirs.Threads) threads" $theirs.Seconds
    }
    gibbs     = {
        $model = @{
            Path          = "$root/examples/data/rhizobium.csv"
            PriorRate     = 0.05
            Concentration = 2.605
            PriorMean     = 14, 15, 20, 24, 29, 19
        }

        # Each side's time is scaled to an error of 0.001, by its mean squared error against the exact probabilities.
        $exact = (Invoke-DirichletGibbs @model -Exact).ProbabilityEqual
        $squares = foreach ($seed in 1..40) {
            $sampled = (Invoke-DirichletGibbs @model -Seed $seed).ProbabilityEqual
            0..14 | ForEach-Object { [Math]::Pow($sampled[$_] - $exact[$_], 2) }
        }
        $ours = (Measure-Warm { Invoke-DirichletGibbs @model }) * ($squares | Measure-Object -Average).Average / 1e-6
        $theirs = Invoke-Peer Rscript "$PSScriptRoot/peers/jags.R" $model.Path @exact
        New-Comparison 'Gibbs, to an error of 0.001' $ours 'JAGS' $theirs.Seconds
    }
    exact     = {
        $null = Invoke-Peer cc "$PSScriptRoot/peers/subsets.c" -O3 -march=native -o "$work/subsets"
        foreach ($groups in 16, 18) {
            $path = Get-DataFile $groups 5 1 0.25
            $ours = Measure-Warm { Invoke-ModelAveraging $path -Exact } 3
            $theirs = Invoke-Peer "$work/subsets" $groups
            New-Comparison "exact equal means, $groups groups" $ours 'bare C loop' $theirs.Seconds
        }
    }
    start     = {
        $import = "Import-Module '$manifest'"
        $commands = '1', $import, "$import; (Get-TukeyInterval '$root/examples/data/battery.csv').Count"

        # The three starts take turns, so that a busy spell slows them alike.
        $rounds = foreach ($round in 1..31) {
            , $commands.ForEach({ (Measure-Command { Invoke-PowerShell -Command $_ } -InputObject $_).TotalSeconds })
        }
        $empty, $imported, $answered = foreach ($index in 0..2) { Get-Median $rounds.ForEach({ $_[$index] }) }
        New-Comparison 'start and import' $imported 'an empty start' $empty
        New-Comparison 'start, import and a first answer' $answered 'an empty start' $empty
    }
}
