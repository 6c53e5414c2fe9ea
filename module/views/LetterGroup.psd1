@{
    Types   = 'McpStats.Comparisons.LetterGroup'
    Heading = 'Method', 'ConfidenceLevel'
    Columns = @(
        @{ Property = 'Group'; Width = 24 }
        @{ Property = 'Mean'; Width = 18; Format = 'Mean' }
        @{ Property = 'OriginalMean'; Width = 14; Format = 'Mean'; With = 'Transform' }
        @{ Property = 'Letters'; Width = 35 }
    )
}
