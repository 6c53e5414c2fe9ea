# A gate for your own Pester run: every build must be shown to be at most 5% slower than the baseline.
# Timings that are too noisy to show that are Inconclusive, and fail. So does a build that has no timings.
#   Invoke-Pester examples/BuildSpeed.Tests.ps1
param(
    [string] $Timings = "$PSScriptRoot/data/build-times.csv",

    # Name the builds here, since the timings cannot tell of a build that crashed before it wrote any.
    [string[]] $Builds = @('inlined', 'pooled', 'parallel'),

    [double] $Percent = 5
)

BeforeAll {
    if (-not (Get-Module McpStats)) { Import-Module "$PSScriptRoot/../McpStats.psd1" }

    # Each round ran every build once, so blocking on it removes the machine's drift. Lower is better, so only the
    # upper limits are needed. The chance that any build which is too slow passes is at most 5%.
    $design = @{ Response = 'Milliseconds'; Group = 'Build'; Block = 'Round'; Transform = 'Log' }
    $verdicts = Get-DunnettInterval $Timings @design -Control baseline -Alternative Less |
        Get-EquivalenceVerdict -Percent $Percent
}

Describe 'Speed' {
    It '<_> has timings' -ForEach $Builds {
        $verdicts.Group | Should -Contain $_
    }

    It "every build is at most $Percent% slower than the baseline" {
        $doubts = $verdicts | Where-Object { -not $_.NonInferior } | ForEach-Object {
            '{0} is {1}: it takes {2:N2} times as long, and could take {3:N2} times' -f
                $_.Group, $_.Verdict, $_.Ratio, $_.RatioUpper
        }
        $doubts | Should -BeNullOrEmpty
    }
}
