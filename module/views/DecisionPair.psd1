@{
    Types   = 'McpStats.Decisions.DecisionPair'
    Heading = 'Method', 'LossRatio', 'VarianceRatio', 'FRatio', 'DegreesOfFreedom'
    Columns = @(
        @{ Property = 'Group'; Width = 14 }
        @{ Property = 'Versus'; Width = 14 }
        @{ Property = 'Difference'; Width = 11; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'CriticalValue'; Width = 13; Format = 'Number' }
        @{ Property = 'Margin'; Width = 11; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Ratio'; Width = 9; Format = 'Ratio'; Scale = 'StandardError'; With = 'Ratio' }
        @{ Property = 'Decision'; Width = 9 }
    )
}
