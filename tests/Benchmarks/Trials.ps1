# Large field trials, beside lme4 and multcomp.

[ordered]@{
    mixed   = {
        $path = Get-GridFile 8 34 2
        $ours = Measure-Warm { Get-TukeyInterval $path -Response Yield -Group Entry -Block Rep -Random Rep:Row, Rep:Column }
        $theirs = Invoke-Peer Rscript "$PSScriptRoot/peers/lmer.R" $path
        New-Comparison 'mixed model, 272 entries, all pairs' $ours "lmer's fit alone" $theirs.Seconds

        $model = '-Response Yield -Group Entry -Block Rep -Random Rep:Row'
        $run = Measure-Fresh "Get-TukeyInterval '$(Get-GridFile 100 10 3)' $model | Out-Null"
        Write-Host "  1,000 entries in random blocks of ten take $(Format-Time $run.Seconds) and $($run.Megabytes) MB in a new process."
    }
    dunnett = {
        # Each timed run has new loadings, since a table that is kept would make the second run free.
        $design = @{ Response = 'Yield'; Group = 'Entry'; Block = 'Rep', 'Rep:Row', 'Rep:Column'; Control = 'E0' }
        $paths = [Collections.Generic.Queue[string]]::new([string[]] (1..6).ForEach({ Get-GridFile 8 34 2 -Seed $_ }))
        $path = $paths.Peek()
        $ours = Measure-Warm { Get-DunnettInterval $paths.Dequeue() @design } 3
        $theirs = Invoke-Peer Rscript "$PSScriptRoot/peers/multcomp.R" $path
        New-Comparison 'Dunnett, 272 entries in rows and columns' $ours "multcomp's limits alone" $theirs.Seconds

        $figures = [Collections.Generic.Queue[hashtable]]::new([hashtable[]] (600..605).ForEach({ Get-UnequalFigure $_ }))
        $ours = Measure-Warm { $next = $figures.Dequeue(); Get-DunnettInterval @next -Control 1 } 3
        New-Comparison 'Dunnett, 600 groups of different sizes' $ours '' $null
    }
}
