@{
    Types   = 'McpStats.Clusterings.DirichletPrior'
    Heading = @('GroupCount')
    Columns = @(
        @{ Property = 'Concentration'; Width = 13; Format = 'Number' }
        @{ Property = 'AllEqualProbability'; Width = 19; Format = 'Probability' }
        @{ Property = 'AllDistinctProbability'; Width = 22; Format = 'Probability' }
        @{ Property = 'HypothesisCount'; Width = 21; Alignment = 'Right'
           Script = '$_.HypothesisCount.ToString("G15")' }
    )
}
