@{
    Types   = 'McpStats.Clusterings.RankedClustering'
    Heading = @('Method')
    Columns = @(
        @{ Property = 'Rank'; Width = 4; Alignment = 'Right' }
        @{ Property = 'Probability'; Width = 11; Format = 'Probability' }
        @{ Property = 'PriorProbability'; Label = 'Prior'; Width = 8; Format = 'Probability' }
        @{ Property = 'Bic'; Width = 9; Alignment = 'Right'
           Script = 'if ($null -ne $_.Bic) { $_.Bic.ToString("F2") }'; Needs = 'Bic' }
        @{ Property = 'Clustering'; Width = 43 }
    )
}
