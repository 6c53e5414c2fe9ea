@{
    Types   = 'McpStats.Simulation.ErrorRate'
    Heading = 'ConfidenceLevel', 'GroupCount', 'Replicates', 'VarianceRatio'
    Columns = @(
        @{ Property = 'Method'; Width = 17 }
        @{ Property = 'Coverage'; Width = 8; Format = 'Probability'; Needs = 'Coverage' }
        @{ Property = 'FamilywiseErrorRate'; Label = 'FWER'; Width = 6; Format = 'Probability'
           Needs = 'FamilywiseErrorRate' }
        @{ Property = 'Power'; Width = 6; Format = 'Probability'; Needs = 'Power' }
        @{ Property = 'WrongSignRate'; Label = 'WrongSign'; Width = 9; Format = 'Probability'; Needs = 'Power' }
        @{ Property = 'MeanWidth'; Width = 9; Format = 'Number'; Scale = 'MeanWidth'; Needs = 'Coverage' }
        @{ Property = 'MeanLoss'; Width = 9; Format = 'Number'; Scale = 'MeanLoss' }
        @{ Property = 'MonteCarloError'; Label = 'MCError'; Width = 7; Format = 'Probability' }
    )
}
