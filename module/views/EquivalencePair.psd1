@{
    Types   = 'McpStats.Intervals.EquivalencePair'
    Heading = 'Method', 'ConfidenceLevel', 'Percent', 'Tolerance'
    Columns = @(
        @{ Property = 'Group'; Width = 17 }
        @{ Property = 'Versus'; Width = 16 }
        @{ Property = 'Difference'; Width = 10; Format = 'Number'; Scale = 'StandardError'; Without = 'Ratio' }
        @{ Property = 'Lower'; Width = 9; Format = 'Number'; Scale = 'StandardError'; Without = 'Ratio' }
        @{ Property = 'Upper'; Width = 9; Format = 'Number'; Scale = 'StandardError'; Without = 'Ratio' }
        @{ Property = 'Ratio'; Width = 9; Format = 'Ratio'; Scale = 'StandardError'; With = 'Ratio' }
        @{ Property = 'RatioLower'; Label = 'Lower'; Width = 9; Format = 'Ratio'
           Scale = 'StandardError'; With = 'Ratio' }
        @{ Property = 'RatioUpper'; Label = 'Upper'; Width = 9; Format = 'Ratio'
           Scale = 'StandardError'; With = 'Ratio' }
        @{ Property = 'Verdict'; Width = 12 }
        @{ Property = 'NonInferior'; Width = 11; With = 'NonInferior' }
    )
}
