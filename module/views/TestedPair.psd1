@{
    Types   = 'McpStats.Decisions.TestedPair'
    Heading = 'Method', 'ConfidenceLevel', 'DegreesOfFreedom'
    Columns = @(
        @{ Property = 'Group'; Width = 17 }
        @{ Property = 'Versus'; Width = 17 }
        @{ Property = 'Difference'; Width = 11; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Margin'; Width = 10; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Ratio'; Width = 9; Format = 'Ratio'; Scale = 'StandardError'; With = 'Ratio' }
        @{ Property = 'DegreesOfFreedom'; Label = 'DF'; Width = 5; Format = 'DegreesOfFreedom'
           With = 'OwnDegreesOfFreedom' }
        @{ Property = 'PValue'; Width = 8; Format = 'Probability'; Needs = 'PValue' }
        @{ Property = 'Significant'; Width = 11 }
    )
}
