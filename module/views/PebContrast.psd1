@{
    Types   = 'McpStats.Intervals.PebContrast'
    Heading = 'Method', 'ConfidenceLevel', 'DegreesOfFreedom', 'FRatio'
    Columns = @(
        @{ Property = 'Contrast'; Width = 26 }
        @{ Property = 'ObservedEstimate'; Label = 'Observed'; Width = 9; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Estimate'; Width = 10; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Lower'; Width = 9; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Upper'; Width = 9; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Significant'; Width = 11 }
    )
}
