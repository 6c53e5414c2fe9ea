@{
    Types   = 'McpStats.Clusterings.VarianceEquality'
    Heading = 'Method', 'ConfidenceLevel'
    Columns = @(
        @{ Property = 'Group'; Width = 8 }
        @{ Property = 'Versus'; Width = 8 }
        @{ Property = 'ProbabilityEqual'; Label = 'Equal'; Width = 8; Format = 'Probability' }
        @{ Property = 'BayesFactor'; Width = 11; Alignment = 'Right'
           Script = '[McpStats.PowerShell.Hosting.Display]::Number($_.BayesFactor, $_.BayesFactor * 10, 7)' }
        @{ Property = 'ProbabilityGreater'; Label = 'Greater'; Width = 8; Format = 'Probability' }
        @{ Property = 'Ratio'; Width = 9; Format = 'Number'; Scale = 'Ratio' }
        @{ Property = 'Lower'; Width = 9; Format = 'Number'; Scale = 'Lower' }
        @{ Property = 'Upper'; Width = 9; Format = 'Number'; Scale = 'Upper' }
    )
}
