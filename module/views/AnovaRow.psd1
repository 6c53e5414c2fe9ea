@{
    Types   = 'McpStats.Experiments.AnovaRow'
    Heading = @()
    Columns = @(
        @{ Property = 'Source'; Width = 17 }
        @{ Property = 'DegreesOfFreedom'; Label = 'DF'; Width = 8; Alignment = 'Right'
           Script = '''{0:0.#}'' -f $_.DegreesOfFreedom' }
        @{ Property = 'SumOfSquares'; Width = 12; Format = 'Number' }
        @{ Property = 'MeanSquare'; Width = 11; Format = 'Number' }
        @{ Property = 'FRatio'; Width = 9; Format = 'Number' }
        @{ Property = 'ErrorDegreesOfFreedom'; Label = 'ErrorDF'; Width = 8
           Alignment = 'Right'; Script = '''{0:0.#}'' -f $_.ErrorDegreesOfFreedom' }
        @{ Property = 'PValue'; Width = 8; Format = 'Probability' }
    )
}
