@{
    Types   = 'McpStats.Overviews.VarianceComponent'
    Heading = @()
    Columns = @(
        @{ Property = 'Source'; Width = 30 }
        @{ Property = 'Variance'; Width = 14; Format = 'Number' }
        @{ Property = 'StandardDeviation'; Width = 17; Format = 'Number' }
        @{ Property = 'Share'; Width = 8; Alignment = 'Right'; Script = '''{0:0.0%}'' -f $_.Share' }
    )
}
