@{
    Types   = 'McpStats.Overviews.AdjustedMean'
    Heading = @('ConfidenceLevel')
    Columns = @(
        @{ Property = 'Group'; Width = 20 }
        @{ Property = 'Mean'; Width = 11; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'StandardError'; Width = 13; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'DegreesOfFreedom'; Label = 'DF'; Width = 8; Format = 'DegreesOfFreedom' }
        @{ Property = 'Lower'; Width = 11; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'Upper'; Width = 11; Format = 'Number'; Scale = 'StandardError' }
        @{ Property = 'OriginalMean'; Width = 12; Format = 'Number'; With = 'OriginalMean' }
    )
}
