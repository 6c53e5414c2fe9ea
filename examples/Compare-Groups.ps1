# The main job: the analysis of variance, intervals and letters for one file.
# Without arguments it uses the battery data. Otherwise it takes the parameters of Get-TukeyInterval, as in
#   ./Compare-Groups.ps1 trial.csv -Response Yield -Group Variety -Block Rep
[CmdletBinding()]
param([Parameter(Position = 0)] [string[]] $Path)

# Offers each parameter of the cmdlet as one of this script, so that none has to be listed here.
dynamicparam {
    if (-not (Get-Module McpStats)) { Import-Module "$PSScriptRoot/../McpStats.psd1" }
    $offered = [Management.Automation.RuntimeDefinedParameterDictionary]::new()
    foreach ($parameter in (Get-Command Get-TukeyInterval).Parameters.Values) {
        $name = $parameter.Name
        if ($name -eq 'Path' -or $name -in [Management.Automation.Cmdlet]::CommonParameters) { continue }
        $type = if ($parameter.SwitchParameter) { [switch] } else { [object] }
        $offered[$name] = [Management.Automation.RuntimeDefinedParameter]::new($name, $type, [Parameter]::new())
    }
    $offered
}

end {
    $options = @{} + $PSBoundParameters
    if (-not $options.Keys.Where({ $_ -in 'Path', 'LiteralPath', 'InputObject', 'Sample', 'Mean' })) {
        $options.Path = Get-ExampleData battery
    }
    $pairs = Get-TukeyInterval @options

    # The analysis of variance has no use for -ConfidenceLevel, and its warnings about the data have just been shown.
    $options.Remove('ConfidenceLevel')
    $options.WarningAction = 'SilentlyContinue'

    'Do the groups differ at all?'
    Get-AnovaTable @options | Out-String
    'Which pairs differ, and by how much?'
    $pairs | Out-String
    'Groups that share a letter do not differ significantly.'
    $pairs | Get-LetterGroup | Out-String
}
