@{
    Types   = 'McpStats.Intervals.HierarchicalParameter'
    Heading = 'Method', 'ConfidenceLevel'
    Columns = @(
        @{ Property = 'Parameter'; Width = 9 }
        @{ Property = 'Estimate'; Width = 16; Format = 'Number'; Scale = 'Upper - $_.Lower' }
        @{ Property = 'Lower'; Width = 16; Format = 'Number'; Scale = 'Upper - $_.Lower' }
        @{ Property = 'Upper'; Width = 16; Format = 'Number'; Scale = 'Upper - $_.Lower' }
        @{ Property = 'MonteCarloError'; Label = 'MCError'; Width = 12; Format = 'Number'
           Scale = 'Upper - $_.Lower'; With = 'MonteCarloError' }
    )
}
