@{
    Types   = 'McpStats.Clusterings.ChainDiagnostic'
    Heading = 'Method', 'Draws'
    Columns = @(
        @{ Property = 'Quantity'; Width = 22 }
        @{ Property = 'Mean'; Width = 10; Format = 'Number' }
        @{ Property = 'RHat'; Width = 7; Format = 'Number' }
        @{ Property = 'EffectiveSampleSize'; Width = 19; Alignment = 'Right'
           Script = '$_.EffectiveSampleSize.ToString("F0")' }
        @{ Property = 'MonteCarloError'; Width = 15; Format = 'Number'; Scale = 'MonteCarloError * 100' }
    )
}
