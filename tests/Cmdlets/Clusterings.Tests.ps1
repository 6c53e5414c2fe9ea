BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $cotton = @{ Path = "$data/cotton.csv"; Response = 'Strength'; Group = 'Blend' }
    $rhizobium = @{ Path = "$data/rhizobium.csv"; Response = 'Nitrogen'; Group = 'Treatment' }
}

Describe 'Invoke-ModelAveraging' {
    It 'reproduces the tail probabilities of Neath and Cavanaugh' {
        $pair = (Invoke-ModelAveraging @cotton -Contiguous -Threshold 5)[-1]
        $pair.Group, $pair.Versus, $pair.Response, $pair.MonteCarloError | Should -Be 5, 4, Strength, 0
        Assert-Close $pair.ProbabilityEqual 0.12 -Absolute 0.00015
        Assert-Close $pair.ProbabilityAbove 0.3929 -Absolute 0.00015
    }

    It 'lists every clustering when -Top is large' {
        $all = Invoke-ModelAveraging @cotton -Prior Dirichlet -Concentration 2 -As Clustering -Top 1000
        $all | ForEach-Object Rank | Should -Be (1..52)
        Assert-Close ($all.Probability | Measure-Object -Sum).Sum 1
        Assert-Close $all.Where({ $_.ClusterCount -eq 1 })[0].PriorProbability (1 / 15)
    }

    It 'gives a blocked trial the answer of its published figures' {
        $rows = foreach ($i in 0..11) { [pscustomobject]@{ Variety = $i % 3; Rep = [int][Math]::Floor($i / 3); Yield = $i * $i % 7 + $i } }
        $design = @{ Response = 'Yield'; Group = 'Variety'; Block = 'Rep' }
        $means = ($rows | Measure-Group -Response Yield -Group Variety).Mean
        $published = Invoke-ModelAveraging -Mean $means -Count 4 -MeanSquareError ($rows | Get-AnovaTable @design)[-1].MeanSquare -DegreesOfFreedom 6
        Assert-Close ($rows | Invoke-ModelAveraging @design)[1].ProbabilityEqual $published[1].ProbabilityEqual
    }

    It 'samples when asked for chains, and otherwise says that it has none' {
        (Invoke-ModelAveraging @cotton -Iterations 1000 -Chains 2 -As Diagnostic).Draws | Should -Be (, 2000 * 4)
        Invoke-ModelAveraging @cotton -As Diagnostic -WarningVariable warned -WarningAction SilentlyContinue | Should -BeNullOrEmpty
        $warned | Should -BeLike '*exact*'
    }

    It 'keeps a posterior whole through JSON and a remote session' {
        $posterior = Invoke-ModelAveraging -Sample ([ordered]@{ A = 1, 2, 3; B = 3, 4, 6 }) -Iterations 50 -Chains 1 -As Posterior -WarningAction SilentlyContinue
        $serializer = [Management.Automation.PSSerializer]
        foreach ($copy in ($posterior | ConvertTo-Json -WarningAction Stop | ConvertFrom-Json), $serializer::Deserialize($serializer::Serialize($posterior, 1))) {
            Assert-Close $copy.Densities[150].BestDensity $posterior.Densities[150].BestDensity
            Assert-Close $copy.Pairs[0].Difference $posterior.Pairs[0].Difference
            $copy.Traces[49].Iteration | Should -Be 50
        }
    }

    It 'warns of a default prior that rules out equality, and not of one that was chosen' {
        $twelve = @{ Mean = @(0) * 12; StandardDeviation = @(1) * 12; Count = 4; As = 'Group'; WarningAction = 'SilentlyContinue' }
        Invoke-ModelAveraging @twelve -WarningVariable warned | Out-Null
        "$warned" | Should -BeLike '*-AllEqualProbability 0.5*'
        Invoke-ModelAveraging @twelve -Prior Uniform -WarningVariable warned | Out-Null
        $warned | Should -BeNullOrEmpty
    }

    It 'gives the prior and the Bayes factor of each pair at even odds that all are equal' {
        $pair = (Invoke-ModelAveraging @cotton -AllEqualProbability 0.5)[1]
        $alpha = (Get-DirichletPrior -GroupCount 5 -AllEqualProbability 0.5).Concentration
        Assert-Close $pair.PriorProbabilityEqual (1 / (1 + $alpha))
        Assert-Close $pair.BayesFactor ((1 / $pair.ProbabilityEqual - 1) / $alpha)
    }

    It 'weighs a list of candidates by their BIC' {
        $rows = Invoke-ModelAveraging @cotton -Candidate '1 = 2 | 3 = 4', '1,2,3,4,5' -CandidateWeight 1, 3 -As Clustering
        $rows.Clustering | Should -Be '1 = 2 | 3 = 4 | 5', '1 | 2 | 3 | 4 | 5'
        Assert-Close $rows[1].RelativeProbability (3 * [Math]::Exp(($rows[0].Bic - $rows[1].Bic) / 2))
    }

    It 'gives ratios on the log scale' {
        $pair = (Invoke-ModelAveraging @cotton -Transform Log)[3]
        $pair.Transform | Should -Be Log
        Assert-Close $pair.RatioLower ([Math]::Exp($pair.Lower))
        (Invoke-ModelAveraging @cotton)[3].Ratio | Should -BeNullOrEmpty
    }

    It 'has no letters, and says what to use instead' {
        Assert-Refusal UnexpectedInput '*-As Clustering*' { Invoke-ModelAveraging @cotton | Get-LetterGroup }
    }

    It 'refuses <Message>' -ForEach @(
        @{ Id = 'ConflictingParameters'; Message = '-Concentration*-Prior Dirichlet'; Given = @{ Concentration = 1 } }
        @{ Id = 'ConflictingParameters'; Message = '-Chains*-Exact'; Given = @{ Exact = $true; Chains = 2 } }
        @{ Id = 'ConflictingParameters'; Message = '-BurnIn*-Contiguous'; Given = @{ Contiguous = $true; BurnIn = 2 } }
        @{ Id = 'ConflictingParameters'; Message = '-Top*-As Clustering'; Given = @{ Top = 3 } }
        @{ Id = 'ConflictingParameters'; Message = '-Threshold*-As Group'; Given = @{ Threshold = 3; As = 'Group' } }
        @{ Id = 'ConflictingParameters'; Message = '-AllEqualProbability*-Prior Uniform'; Given = @{ AllEqualProbability = 0.5; Prior = 'Uniform' } }
        @{ Id = 'ConflictingParameters'; Message = '-Contiguous*-Candidate'; Given = @{ Candidate = '1 = 2'; Contiguous = $true } }
        @{ Id = 'ConflictingParameters'; Message = '-As*Concentration'; Given = @{ As = 'Concentration' } }
        @{ Id = 'MismatchedLengths'; Message = 'one weight for each'; Given = @{ Candidate = '1 = 2'; CandidateWeight = 1, 2 } }
        @{ Id = 'InvalidArgument'; Message = 'Iterations must'; Given = @{ Iterations = 0 } }
        @{ Id = 'InvalidConfidenceLevel'; Message = 'write 0.95'; Given = @{ ConfidenceLevel = 95 } }
    ) {
        Assert-Refusal $Id "*$Message*" { Invoke-ModelAveraging @cotton @Given }
    }
}

Describe 'Invoke-DirichletGibbs' {
    It 'gives the posterior of the concentration when that has a prior' {
        $row = Invoke-DirichletGibbs @rhizobium -ConcentrationShape 1e6 -ConcentrationRate 5e5 -Exact -As Concentration
        Assert-Close $row.Upper (2 * (1 + 1.96e-3)) -Relative 1e-5
        Assert-Refusal MissingParameter '*-ConcentrationShape*' { Invoke-DirichletGibbs @rhizobium -As Concentration }
    }

    It 'samples within 0.01 of its exact answer' {
        $priors = @{ PriorRate = 0.05; Concentration = 2.605; PriorMean = 14, 15, 20, 24, 29, 19 }
        $exact, $sampled = (Invoke-DirichletGibbs @rhizobium @priors -Exact)[1], (Invoke-DirichletGibbs @rhizobium @priors)[1]
        Assert-Close $exact.ProbabilityEqual 0.6736024507198
        Assert-Close $sampled.ProbabilityEqual $exact.ProbabilityEqual -Absolute 0.01
        $sampled.MonteCarloError | Should -BeGreaterThan 0
    }

    It 'takes the concentration from a prior probability' {
        $all = Invoke-DirichletGibbs @rhizobium -AllEqualProbability 0.5 -Exact -As Clustering
        Assert-Close $all.Where({ $_.ClusterCount -eq 1 })[0].PriorProbability 0.5
    }

    It 'recovers the five populations of the paper at each concentration' {
        (& "$root/examples/Find-EqualVariances.ps1") -match '\d  P1 \| P2 = P3 \| P4 = P5$' | Should -HaveCount 7
    }

    It 'gives the same digits on any number of cores' {
        $before = $env:DOTNET_PROCESSOR_COUNT
        try {
            $one, $five = foreach ($cores in 1, 5) {
                $env:DOTNET_PROCESSOR_COUNT = $cores
                , (Invoke-Fresh {
                        param($manifest)
                        Import-Module $manifest
                        $ProgressPreference = 'SilentlyContinue'
                        $figures = @{ Mean = 1..11; StandardDeviation = 5..15; Count = 6; PriorMean = 2..12; Concentration = 4 }
                        [Environment]::ProcessorCount
                        (Invoke-DirichletGibbs @figures -Iterations 2000) + (Invoke-DirichletGibbs @figures -Exact) | ConvertTo-Json -Compress
                    })
            }
        }
        finally { $env:DOTNET_PROCESSOR_COUNT = $before }
        $one[0], $five[0] | Should -Be 1, 5
        $one[1] | ConvertFrom-Json | Should -HaveCount 110
        $five[1] | Should -BeExactly $one[1]
    }

    It 'shows progress on a long run, and stops on Ctrl+C' {
        $shell = [powershell]::Create().AddScript({
                param($manifest, $rhizobium)
                Import-Module $manifest
                Invoke-DirichletGibbs @rhizobium -Iterations 100000000
            }).AddArgument($manifest).AddArgument($rhizobium)
        $run = $shell.BeginInvoke()
        while (-not $shell.Streams.Progress.Count -and -not $run.IsCompleted) { Start-Sleep -Milliseconds 20 }
        $shell.Stop()

        $shell.InvocationStateInfo.State | Should -Be Stopped
        $shell.Streams.Error | Should -HaveCount 0
        $shell.Dispose()
    }

    It 'needs standard deviations' {
        Assert-Refusal StandardDeviationsNeeded '*-StandardDeviation*' { Invoke-DirichletGibbs -Mean 1, 2 -Count 5 -MeanSquareError 1 -DegreesOfFreedom 8 }
    }

    It 'refuses <Message>' -ForEach @(
        @{ Id = 'ConflictingParameters'; Message = '-AllEqualProbability*-Concentration'; Given = @{ Concentration = 1; AllEqualProbability = 0.5 } }
        @{ Id = 'ConflictingParameters'; Message = '-MeanWeightRate*-PriorMean'; Given = @{ MeanWeightRate = 1 } }
        @{ Id = 'ConflictingParameters'; Message = '-Exact*-AsPublished'; Given = @{ Exact = $true; AsPublished = $true } }
        @{ Id = 'MissingParameter'; Message = '-AsPublished needs -PriorMean'; Given = @{ AsPublished = $true } }
        @{ Id = 'MissingParameter'; Message = 'both -ConcentrationShape'; Given = @{ ConcentrationShape = 1 } }
        @{ Id = 'MismatchedLengths'; Message = '2 values*6 groups'; Given = @{ PriorMean = 1, 2 } }
        @{ Id = 'InvalidArgument'; Message = 'PriorRate must'; Given = @{ PriorRate = 0 } }
    ) {
        Assert-Refusal $Id "*$Message*" { Invoke-DirichletGibbs @rhizobium @Given }
    }
}

Describe 'Get-DirichletPrior' {
    It 'makes the extremes equally likely by default' {
        $prior = Get-DirichletPrior -GroupCount 6
        Assert-Close $prior.Concentration 2.605 -Absolute 0.0005
        Assert-Close $prior.AllEqualProbability $prior.AllDistinctProbability
    }

    It 'writes a row a value' {
        (Get-DirichletPrior 5 -AllDistinctProbability 0.416, 0.5).Concentration.ForEach({ [Math]::Round($_, 1) }) | Should -Be 10, 13
    }

    It 'refuses two ways to say the same' {
        Assert-Refusal ConflictingParameters '*implies*' { Get-DirichletPrior 5 -Concentration 1 -AllEqualProbability 0.2 }
    }
}
