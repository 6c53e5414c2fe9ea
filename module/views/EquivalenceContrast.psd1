@{
    Types   = 'McpStats.Intervals.EquivalenceContrast'
    Heading = 'Method', 'ConfidenceLevel', 'Percent', 'Tolerance'
    Columns = @(
        @{ Property = 'Contrast'; Width = 30 }
        @{ Property = 'Estimate'; Width = 11; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Lower'; Width = 11; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Upper'; Width = 11; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Verdict'; Width = 12 }
    )
}
