BeforeDiscovery {
    $cases = @(
        @{ Name = 'letters'; Command = 'Get-TukeyInterval -Mean (1..10000) -Count 2 @error9 | Get-LetterGroup' }
        @{ Name = 'Dunnett'; Command = '1..600 | ForEach-Object { Get-DunnettInterval @sizes -Control $_ }' }
        @{ Name = 'Bayes'; Command = '1..99 | ForEach-Object { Get-HierarchicalInterval @sizes }' }
        @{ Name = 'exact equal means'; Command = 'Invoke-ModelAveraging -Mean (sines 20) -Count 2 @error9 -Exact' }
        @{ Name = 'the Gibbs sampler'; Command = 'Invoke-DirichletGibbs (Get-ExampleData rhizobium) -Iterations 1e8' }
        @{ Name = 'a simulation'; Command = 'Measure-ErrorRate Tukey -Mean (1..50) -StandardDeviation 1 -Count 4 -Trials 1e8' }
    )
}

Describe 'After Ctrl+C' -Tag Once {
    BeforeAll {
        . "$PSScriptRoot/Common.ps1"
        $setup = {
            function sines($Count) { (1..$Count).ForEach({ [Math]::Sin($_) }) }
            $error9 = @{ MeanSquareError = 1; DegreesOfFreedom = 9 }
            $sizes = @{ Mean = sines 600; Count = 2..601; MeanSquareError = 1; DegreesOfFreedom = 180000 }
        }

        # The measure needs a process to itself. That has two cores, as each takes a moment to notice the stop, and it
        # does not recompile methods in the background, which would count as work.
        function Measure-Stop([string[]] $Commands) {
            $before = $env:DOTNET_PROCESSOR_COUNT, $env:DOTNET_TC_CallCountingDelayMs
            $env:DOTNET_PROCESSOR_COUNT, $env:DOTNET_TC_CallCountingDelayMs = '2', '1000000'
            try {
                $arguments = $manifest, "$PSScriptRoot/Measure-Stop.ps1", "$setup", ($Commands -join "`n"), "$TestDrive/stops.json"
                $script = {
                    param($manifest, $measure, $setup, $commands, $file)
                    $results = $commands.Split("`n").ForEach({ & $measure $manifest $_ $setup -GiveUpAfter 0.6 })
                    $results | ConvertTo-Json | Set-Content -LiteralPath $file

                    # An orderly exit would wait for any work that was not stopped.
                    [Diagnostics.Process]::GetCurrentProcess().Kill()
                }
                Invoke-PowerShell -Command $script -args $arguments
                Get-Content TestDrive:/stops.json | ConvertFrom-Json
            }
            finally { $env:DOTNET_PROCESSOR_COUNT, $env:DOTNET_TC_CallCountingDelayMs = $before }
        }
    }

    Context 'a long command' -ForEach @{ All = $cases } {
        BeforeAll {
            # The last command sets work going that nothing can stop, to show that the measure would see it.
            $runaway = '[bigint]::ModPow(7, [bigint]::Pow(5, 20000), [bigint]::Pow(3, 20000))'
            $results = Measure-Stop ($All.Command + $runaway)
        }

        It 'uses less than half a second more, for <Name>' -ForEach $All {
            $result = $results[$All.Name.IndexOf($Name)]
            $result.State, $result.Errors | Should -Be Stopped, ''
            $result.SecondsAfterStop | Should -BeLessThan 0.5
        }

        It 'is seen to go on if it ignores the stop' { $results[-1].SecondsAfterStop | Should -BeGreaterThan 0.5 }
    }
}
