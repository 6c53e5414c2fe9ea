@{
    Types   = 'McpStats.Clusterings.ConcentrationPosterior'
    Heading = 'Method', 'ConfidenceLevel'
    Columns = @(
        @{ Property = 'PriorMean'; Width = 10; Format = 'Number' }
        @{ Property = 'Estimate'; Width = 10; Format = 'Number' }
        @{ Property = 'Lower'; Width = 10; Format = 'Number' }
        @{ Property = 'Upper'; Width = 10; Format = 'Number' }
        @{ Property = 'MeanClusterCount'; Width = 16; Format = 'Number' }
    )
}
