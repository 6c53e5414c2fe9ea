@{
    Types   = 'McpStats.Decisions.ContrastDecision'
    Heading = 'Method', 'LossRatio', 'VarianceRatio', 'FRatio', 'DegreesOfFreedom'
    Columns = @(
        @{ Property = 'Contrast'; Width = 29 }
        @{ Property = 'Estimate'; Width = 11; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'CriticalValue'; Width = 13; Format = 'Number' }
        @{ Property = 'Margin'; Width = 11; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Decision'; Width = 9 }
    )
}
