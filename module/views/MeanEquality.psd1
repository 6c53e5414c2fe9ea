@{
    Types   = 'McpStats.Clusterings.MeanEquality'
    Heading = 'Method', 'ConfidenceLevel', 'Threshold'
    Columns = @(
        @{ Property = 'Group'; Width = 8 }
        @{ Property = 'Versus'; Width = 8 }
        @{ Property = 'ProbabilityEqual'; Label = 'Equal'; Width = 8; Format = 'Probability' }
        @{ Property = 'BayesFactor'; Width = 11; Alignment = 'Right'
           Script = '[McpStats.PowerShell.Hosting.Display]::Number($_.BayesFactor, $_.BayesFactor * 10, 7)'; Without = 'ProbabilityAbove' }
        @{ Property = 'ProbabilityGreater'; Label = 'Greater'; Width = 8; Format = 'Probability' }
        @{ Property = 'ProbabilityAbove'; Label = 'Above'; Width = 8; Format = 'Probability'
           With = 'ProbabilityAbove' }
        @{ Property = 'Difference'; Width = 10; Format = 'Number'; Scale = 'Upper - $_.Lower'; Without = 'Ratio' }
        @{ Property = 'Lower'; Width = 9; Format = 'Number'; Scale = 'Upper - $_.Lower'; Without = 'Ratio' }
        @{ Property = 'Upper'; Width = 9; Format = 'Number'; Scale = 'Upper - $_.Lower'; Without = 'Ratio' }
        @{ Property = 'Ratio'; Width = 9; Format = 'Ratio'; Scale = 'Upper - $_.Lower'; With = 'Ratio' }
        @{ Property = 'RatioLower'; Label = 'Lower'; Width = 9; Format = 'Ratio'
           Scale = 'Upper - $_.Lower'; With = 'Ratio' }
        @{ Property = 'RatioUpper'; Label = 'Upper'; Width = 9; Format = 'Ratio'
           Scale = 'Upper - $_.Lower'; With = 'Ratio' }
    )
}
