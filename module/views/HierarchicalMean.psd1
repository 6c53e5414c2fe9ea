@{
    Types   = 'McpStats.Intervals.HierarchicalMean'
    Heading = 'Method', 'ConfidenceLevel'
    Columns = @(
        @{ Property = 'Group'; Width = 14 }
        @{ Property = 'Mean'; Width = 9; Format = 'Number'; Scale = 'Upper - $_.Estimate' }
        @{ Property = 'Estimate'; Width = 9; Format = 'Number'; Scale = 'Upper - $_.Estimate' }
        @{ Property = 'Lower'; Width = 9; Format = 'Number'; Scale = 'Upper - $_.Estimate' }
        @{ Property = 'Upper'; Width = 9; Format = 'Number'; Scale = 'Upper - $_.Estimate' }
        @{ Property = 'MonteCarloError'; Label = 'MCError'; Width = 7; Format = 'Number'
           Scale = 'Upper - $_.Estimate'; With = 'MonteCarloError' }
        @{ Property = 'ProbabilityHighest'; Label = 'Highest'; Width = 8; Format = 'Probability' }
        @{ Property = 'ProbabilityLowest'; Label = 'Lowest'; Width = 8; Format = 'Probability' }
    )
}
