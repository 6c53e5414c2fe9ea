@{
    Types   = 'McpStats.Planning.SampleSize'
    Heading = 'Method', 'ConfidenceLevel'
    Columns = @(
        @{ Property = 'Count'; Width = 10; Alignment = 'Right' }
        @{ Property = 'Margin'; Width = 9; Format = 'Number' }
        @{ Property = 'Difference'; Width = 10; Format = 'Number'; Needs = 'Power' }
        @{ Property = 'Power'; Width = 6; Format = 'Probability'; Needs = 'Power' }
        @{ Property = 'GroupCount'; Width = 10; Alignment = 'Right' }
        @{ Property = 'StandardDeviation'; Width = 17; Format = 'Number' }
        @{ Property = 'Blocked'; Width = 7 }
    )
}
