@{
    ModuleVersion        = '1.1.0'
    GUID                 = '6d0f5c0e-3b7a-4c58-9a41-f2c7d83e91b6'
    Author               = 'McpStats contributors'
    Copyright            = '(c) 2026 McpStats contributors. MIT licence.'
    Description          = 'Multiple comparisons: which groups differ, by how much, and how surely. Tukey, Dunnett, empirical and hierarchical Bayes, Duncan and Waller-Duncan, and probabilities of equal means and variances, from CSV files, workbooks or the pipeline.'
    PowerShellVersion    = '5.1'

    # The net8.0 build needs .NET 8 or later, which means PowerShell 7.4. A manifest cannot read a version, and a script
    # that chose the build would slow the import. So it asks for the name FileAttributes.None, which came with .NET 8.
    RequiredAssemblies   = if ([string] [IO.FileAttributes] 0 -eq 'None') { 'module/bin/net8.0/McpStats.Core.dll' }
                           else { 'module/bin/netstandard2.0/McpStats.Core.dll' }
    NestedModules        = if ([string] [IO.FileAttributes] 0 -eq 'None') { 'module/bin/net8.0/McpStats.PowerShell.dll' }
                           else { 'module/bin/netstandard2.0/McpStats.PowerShell.dll' }
    FormatsToProcess     = 'module/bin/McpStats.Format.ps1xml'
    TypesToProcess       = 'module/bin/McpStats.Types.ps1xml'

    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'Export-ComparisonPlot'
        'Export-ComparisonReport'
        'Export-ComparisonTable'
        'Get-AdjustedMean'
        'Get-AnovaTable'
        'Get-AssumptionCheck'
        'Get-BayesInterval'
        'Get-BestGroup'
        'Get-ContrastInterval'
        'Get-DirichletPrior'
        'Get-DuncanCriticalValue'
        'Get-DunnettInterval'
        'Get-EquivalenceVerdict'
        'Get-ExampleData'
        'Get-HierarchicalInterval'
        'Get-LetterGroup'
        'Get-PairwiseInterval'
        'Get-PebInterval'
        'Get-ProportionInterval'
        'Get-SampleSize'
        'Get-StudentizedRange'
        'Get-TukeyInterval'
        'Get-VarianceComponent'
        'Get-WallerDuncanCriticalValue'
        'Import-Measurement'
        'Invoke-DirichletGibbs'
        'Invoke-DuncanBayesRule'
        'Invoke-ModelAveraging'
        'Invoke-PairwiseTest'
        'Invoke-WallerDuncanTest'
        'Measure-ErrorRate'
        'Measure-Group'
    )

    PrivateData          = @{
        PSData = @{
            Tags         = 'Statistics', 'ANOVA', 'MultipleComparisons', 'Tukey', 'Dunnett', 'Bayes', 'Agronomy', 'PSEdition_Core', 'Linux'
            ReleaseNotes = 'Mixed models, untidy spreadsheets, tables for papers, a robust prior, and cmdlets for equivalence, the best group, proportions and sample size. Some results of 1.0.0 were wrong; docs/upgrading.md lists them.'
        }
    }
}
