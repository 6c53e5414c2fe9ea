@{
    Types   = 'McpStats.Clusterings.AveragedGroup'
    Heading = 'Method', 'ConfidenceLevel'
    Columns = @(
        @{ Property = 'Group'; Width = 16 }
        @{ Property = 'Estimate'; Width = 9; Format = 'Number' }
        @{ Property = 'Lower'; Width = 9; Format = 'Number' }
        @{ Property = 'Upper'; Width = 9; Format = 'Number' }
        @{ Property = 'BestEstimate'; Width = 12; Format = 'Number'; Needs = 'BestEstimate' }
        @{ Property = 'BestLower'; Width = 9; Format = 'Number'; Needs = 'BestEstimate' }
        @{ Property = 'BestUpper'; Width = 9; Format = 'Number'; Needs = 'BestEstimate' }
    )
}
