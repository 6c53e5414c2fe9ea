# The topics of Get-Help, each with the page in docs from which it is written.
@{
    about_McpStats            = 'overview.md'
    about_McpStats_Tutorial   = 'tutorial.md'
    about_McpStats_Benchmarks = 'benchmarks.md'
    about_McpStats_Input      = 'data-in.md'
    about_McpStats_Methods    = 'choosing-a-method.md'
    about_McpStats_Output     = 'plots-and-reports.md'
    about_McpStats_R_and_SAS  = 'from-r-and-sas.md'
}
