# A gate for your own Pester run: every build must be shown to be at most 5% slower than the baseline.
# A build fails if it is shown to be slower than that, or if it has no timings. If its timings are too noisy to tell,
# it is Inconclusive.
#   Invoke-Pester examples/BuildSpeed.Tests.ps1
param(
    [string] $Timings = "$PSScriptRoot/data/build-times.csv",

    # Name the builds here, since the timings cannot tell of a build that crashed before it wrote any.
    [string[]] $Builds = @('inlined', 'pooled', 'parallel'),

    [double] $Percent = 5
)

BeforeAll {
    if (-not (Get-Module McpStats)) { Import-Module "$PSScriptRoot/../McpStats.psd1" }

    # Each round ran every build once, so blocking on it removes the machine's drift.
    $design = @{ Response = 'Milliseconds'; Group = 'Build'; Block = 'Round'; Transform = 'Log'; Control = 'baseline' }

    # The upper limits can show that builds are fast enough, and the lower limits that they are too slow.
    # The chance that any build which is too slow passes is at most 5%.
    $upper = Get-DunnettInterval $Timings @design -Alternative Less | Get-EquivalenceVerdict -Percent $Percent
    $lower = Get-DunnettInterval $Timings @design -Alternative Greater | Get-EquivalenceVerdict -Percent $Percent
    $tooSlow = @($lower | Where-Object Verdict -eq Different | ForEach-Object Group)
    $inconclusive = @($upper | Where-Object { -not $_.NonInferior -and $_.Group -notin $tooSlow } | ForEach-Object Group)
}

Describe 'Speed' {
    It "<_> is at most $Percent% slower than the baseline" -ForEach $Builds {
        $pair = $upper | Where-Object Group -eq $_
        $pair | Should -Not -BeNullOrEmpty -Because "$_ must have timings"

        $finding = '{0} takes {1:N2} times as long, and could take {2:N2} times' -f $_, $pair.Ratio, $pair.RatioUpper
        if ($_ -in $inconclusive) { Set-ItResult -Inconclusive -Because $finding }
        $pair.NonInferior | Should -BeTrue -Because $finding
    }

    It 'every build that was timed is named above' {
        $upper.Group | Should -BeIn $Builds
    }

    # Pester lets a run with inconclusive tests pass, and so noise could hide a slow build.
    It 'no build is Inconclusive' {
        $inconclusive | Should -BeNullOrEmpty -Because 'an Inconclusive build needs more rounds, or a quieter machine'
    }
}
