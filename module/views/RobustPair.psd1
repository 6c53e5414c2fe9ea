@{
    Types   = 'McpStats.Intervals.RobustPair'
    Heading = 'Method', 'ConfidenceLevel', 'DegreesOfFreedom'
    Columns = @(
        @{ Property = 'Group'; Width = 13 }
        @{ Property = 'Versus'; Width = 13 }
        @{ Property = 'Difference'; Width = 10; Format = 'Number'; Scale = 'StandardError'; Without = 'Ratio' }
        @{ Property = 'Lower'; Width = 9; Format = 'Number'; Scale = 'StandardError'; Without = 'Ratio' }
        @{ Property = 'Upper'; Width = 9; Format = 'Number'; Scale = 'StandardError'; Without = 'Ratio' }
        @{ Property = 'Ratio'; Width = 9; Format = 'Ratio'; Scale = 'StandardError'; With = 'Ratio' }
        @{ Property = 'RatioLower'; Label = 'Lower'; Width = 9; Format = 'Ratio'
           Scale = 'StandardError'; With = 'Ratio' }
        @{ Property = 'RatioUpper'; Label = 'Upper'; Width = 9; Format = 'Ratio'
           Scale = 'StandardError'; With = 'Ratio' }
        @{ Property = 'MonteCarloError'; Label = 'MCError'; Width = 8; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Significant'; Width = 11 }
    )
}
