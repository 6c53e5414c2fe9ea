@{
    Types   = 'McpStats.Comparisons.Pair'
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
        @{ Property = 'DegreesOfFreedom'; Label = 'DF'; Width = 5; Format = 'DegreesOfFreedom'
           With = 'OwnDegreesOfFreedom' }
        @{ Property = 'PValue'; Width = 8; Format = 'Probability'; Needs = 'PValue' }
        @{ Property = 'Significant'; Width = 11 }
    )
}
