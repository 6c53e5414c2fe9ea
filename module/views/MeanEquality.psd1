@{
    Types   = 'McpStats.Clusterings.MeanEquality'
    Heading = 'Method', 'ConfidenceLevel', 'Threshold'
    Columns = @(
        @{ Property = 'Group'; Width = 10 }
        @{ Property = 'Versus'; Width = 10 }
        @{ Property = 'ProbabilityEqual'; Label = 'Equal'; Width = 8; Format = 'Probability' }
        @{ Property = 'ProbabilityGreater'; Label = 'Greater'; Width = 8; Format = 'Probability' }
        @{ Property = 'ProbabilityAbove'; Label = 'Above'; Width = 8; Format = 'Probability'; Needs = 'ProbabilityAbove' }
        @{ Property = 'Difference'; Width = 10; Format = 'Number'; Scale = 'Upper - $_.Lower' }
        @{ Property = 'Lower'; Width = 9; Format = 'Number'; Scale = 'Upper - $_.Lower' }
        @{ Property = 'Upper'; Width = 9; Format = 'Number'; Scale = 'Upper - $_.Lower' }
    )
}
