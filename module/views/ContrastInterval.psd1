@{
    Types   = 'McpStats.Intervals.ContrastInterval'
    Heading = 'Method', 'ConfidenceLevel', 'DegreesOfFreedom'
    Columns = @(
        @{ Property = 'Contrast'; Width = 27 }
        @{ Property = 'Estimate'; Width = 10; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Lower'; Width = 9; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Upper'; Width = 9; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'DegreesOfFreedom'; Label = 'DF'; Width = 5; Format = 'DegreesOfFreedom'
           With = 'OwnDegreesOfFreedom' }
        @{ Property = 'PValue'; Width = 8; Format = 'Probability'; Needs = 'PValue' }
        @{ Property = 'Significant'; Width = 11 }
    )
}
