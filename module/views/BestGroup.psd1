@{
    Types   = 'McpStats.Intervals.BestGroup'
    Heading = 'Method', 'Best', 'ConfidenceLevel', 'DegreesOfFreedom'
    Columns = @(
        @{ Property = 'Group'; Width = 20 }
        @{ Property = 'Mean'; Width = 10; Format = 'Number'; Scale = 'StandardError'; Without = 'Ratio' }
        @{ Property = 'OriginalMean'; Width = 12; Format = 'Number'; With = 'Transform' }
        @{ Property = 'Difference'; Width = 10; Format = 'Number'; Scale = 'StandardError'; Without = 'Ratio' }
        @{ Property = 'Lower'; Width = 10; Format = 'Number'; Scale = 'StandardError'; Without = 'Ratio' }
        @{ Property = 'Upper'; Width = 10; Format = 'Number'; Scale = 'StandardError'; Without = 'Ratio' }
        @{ Property = 'Ratio'; Width = 10; Format = 'Ratio'; Scale = 'StandardError'; With = 'Ratio' }
        @{ Property = 'RatioLower'; Label = 'Lower'; Width = 10; Format = 'Ratio'
           Scale = 'StandardError'; With = 'Ratio' }
        @{ Property = 'RatioUpper'; Label = 'Upper'; Width = 10; Format = 'Ratio'
           Scale = 'StandardError'; With = 'Ratio' }
        @{ Property = 'CouldBeBest'; Width = 11 }
    )
}
