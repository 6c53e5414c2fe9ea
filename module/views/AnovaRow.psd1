@{
    Types   = 'McpStats.Experiments.AnovaRow'
    Heading = @()
    Columns = @(
        @{ Property = 'Source'; Width = 17 }
        @{ Property = 'DegreesOfFreedom'; Label = 'DF'; Width = 8; Format = 'DegreesOfFreedom' }
        @{ Property = 'SumOfSquares'; Width = 12; Format = 'Number' }
        @{ Property = 'MeanSquare'; Width = 11; Format = 'Number' }
        @{ Property = 'FRatio'; Width = 9; Format = 'Number' }
        @{ Property = 'ErrorDegreesOfFreedom'; Label = 'ErrorDF'; Width = 8; Format = 'DegreesOfFreedom' }
        @{ Property = 'PValue'; Width = 8; Format = 'Probability' }
    )
}
