<#
.SYNOPSIS
Writes the table views of module/views as one format file, and beside it the list of their layouts.
.DESCRIPTION
A view names its Types, the properties that its Heading shows after the analysis, and its Columns. A column has a
Property and a Width. It may have a Label, an Alignment, and either a Script or a Format: Number (with an optional
Scale), Ratio (with a Scale), Probability, DegreesOfFreedom or Mean.

These keys make a column depend on the rows:

    Needs = 'PValue'      It is shown unless that property is empty in every row.
    With = 'Ratio'        It is shown only if that property has a value in some row.
    Without = 'Ratio'     It gives way to the columns that are shown with that property.
    With = 'OwnDegreesOfFreedom'    It is shown only if the rows of one analysis differ in their df.

PowerShell chooses a view by type name alone, so each set of columns is written as a view of its own, and
Hosting/TableLayouts.cs names the one that suits the rows. Each set comes in three sizes. The plain one has the declared
widths, which fit 80 columns. Fitted sizes the label columns to the data. Stretched shares among them what the window
has to spare, so that long labels wrap and no column is lost.
#>
param([Parameter(Mandatory)] [string] $Destination)

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Tools.ps1"
$display = '[McpStats.PowerShell.Hosting.Display]'
$labelProperties = 'Group', 'Versus', 'Source', 'Contrast', 'Quantity', 'Letters', 'Clustering'
$mostColumns = 79

# ConstrainedLanguage lets a script call no method of a module's types but ToString.
function ConvertTo-ScriptElement([string] $Script) {
    $portable = $Script -replace "$([regex]::Escape($display))::(\w+)\(", "${display}::Cells.ToString('`$1', "
    ConvertTo-Element ScriptBlock $portable
}

function Get-Cell([hashtable] $Column) {
    $value = "`$_.$($Column.Property)"
    $scale = $Column.Scale ? "`$_.$($Column.Scale)" : '$null'
    $script = switch ($Column.Format) {
        Number { "${display}::Number($value, $scale, $($Column.Width))" }
        Ratio { "${display}::Ratio($value, $scale, $($Column.Width))" }
        Probability { "${display}::Probability($value)" }
        DegreesOfFreedom { "${display}::DegreesOfFreedom($value)" }
        Mean { "${display}::LetteredMean(`$_, '$($Column.Property)', $($Column.Width))" }
        default { $Column.Script }
    }
    $script ? (ConvertTo-ScriptElement $script) : (ConvertTo-Element PropertyName $Column.Property)
}

function Get-Alignment([hashtable] $Column) { $Column.Alignment ?? ($Column.Format ? 'Right' : 'Left') }

function Test-Label([hashtable] $Column) { $Column.Property -in $labelProperties -and -not $Column.Script }

function Measure-Width([hashtable[]] $Columns) { ($Columns.Width | Measure-Object -Sum).Sum + $Columns.Count - 1 }

# The columns for rows that have these features. Labels give up the room that further columns need.
function Select-Column([hashtable] $View, [string[]] $Features) {
    $columns = @(foreach ($column in $View.Columns) {
        $wanted = $column.Needs ?? $column.With
        if ((-not $wanted -or $wanted -in $Features) -and $column.Without -notin $Features) { $column.Clone() }
    })
    $labels = $columns.Where({ Test-Label $_ })
    while ($labels -and (Measure-Width $columns) -gt $mostColumns) {
        $widest = $labels | Sort-Object { $_.Width } -Stable | Select-Object -Last 1
        if ($widest.Width -le $widest.Property.Length) { break }
        $widest.Width--
    }
    $columns
}

# Every subset of the features on which the view's columns depend. The usual one comes first.
function Get-FeatureSet([hashtable] $View) {
    $usual = @($View.Columns.Needs | Where-Object { $_ } | Select-Object -Unique)
    $features = @($usual + $View.Columns.With | Where-Object { $_ } | Select-Object -Unique)
    for ($changes = 0; $changes -lt (1 -shl $features.Count); $changes++) {
        $changed = @($features.Where({ $changes -band (1 -shl $features.IndexOf($_)) }))
        @{
            Present = @($features.Where({ ($_ -in $usual) -xor ($_ -in $changed) }))
            Absent  = @($features.Where({ ($_ -in $usual) -eq ($_ -in $changed) }))
            Suffix  = -join $changed.ForEach({ $_ -in $usual ? "#No$_" : "#$_" })
        }
    }
}

function Write-View([string] $Name, [string[]] $Types, [string[]] $Heading, [hashtable[]] $Columns, [string] $Size) {
    "<View><Name>$Name</Name><ViewSelectedBy>"
    $Types | ForEach-Object { ConvertTo-Element TypeName $_ }
    '</ViewSelectedBy>'
    if ($null -ne $Heading) {
        $properties = $Heading.ForEach({ "'$_'" }) -join ', '
        $script = ConvertTo-ScriptElement "${display}::Heading(`$_, @($properties))"
        "<GroupBy><Label>Analysis</Label>$script</GroupBy>"
    }

    # PowerShell stretches columns only if the first has a width. That one marks where each row starts.
    if ($Size -eq 'Stretched') { $Columns = @(@{ Label = '>'; Width = 1; Script = "'>'" }) + $Columns }
    "<TableControl>$($Size -eq 'Fitted' ? '<AutoSize/>' : '')<TableHeaders>"
    foreach ($column in $Columns) {
        '<TableColumnHeader>'
        ConvertTo-Element Label ($column.Label ?? $column.Property)
        if (-not $Size -or -not (Test-Label $column)) { ConvertTo-Element Width $column.Width }
        ConvertTo-Element Alignment (Get-Alignment $column)
        '</TableColumnHeader>'
    }
    '</TableHeaders><TableRowEntries><TableRowEntry><Wrap/><TableColumnItems>'
    foreach ($column in $Columns) {
        # AutoSize measures only the first analysis, so numbers are padded to keep room for those of the others.
        $isPadded = $Size -eq 'Fitted' -and (Get-Alignment $column) -eq 'Right'
        $padding = $isPadded ? (ConvertTo-Element FormatString "{0,$($column.Width)}") : ''
        "<TableColumnItem>$(Get-Cell $column)$padding</TableColumnItem>"
    }
    '</TableColumnItems></TableRowEntry></TableRowEntries></TableControl></View>'
}

$layouts = [Collections.Generic.List[string]]::new()
$views = foreach ($file in Get-ChildItem "$PSScriptRoot/../views/*.psd1") {
    $view = Import-PowerShellDataFile $file
    foreach ($set in Get-FeatureSet $view) {
        $columns = @(Select-Column $view $set.Present)
        $width = Measure-Width $columns
        if ($width -gt $mostColumns) {
            throw "The view $($file.BaseName)$($set.Suffix) is $width columns wide, and only $mostColumns fit."
        }

        $heading = $view.Heading
        if ('OwnDegreesOfFreedom' -in $set.Present) { $heading = @($heading -ne 'DegreesOfFreedom') }

        # A table goes on through the plain rows of its type, unless its columns would be wrong for them.
        $isExclusive = [bool] $view.Columns.Where({ $_.Without -and $_.Without -in $set.Present })
        $labels = $columns.Where({ Test-Label $_ })
        foreach ($size in $labels ? '', 'Fitted', 'Stretched' : @('')) {
            $suffix = $set.Suffix + ($size ? "#$size" : '')
            $types = @(@($view.Types).ForEach({ "$_$suffix" }))
            if ($suffix -and -not $isExclusive) { $types += $view.Types }
            Write-View "McpStats.$($file.BaseName)$suffix" $types $heading $columns $size
        }

        $labelWidths = $labels.ForEach({ "$($_.Property)=$($_.Width)" })
        foreach ($type in $view.Types) {
            $fields = $type, $set.Suffix, "$($set.Present)", "$($set.Absent)", "$labelWidths", $width, $isExclusive
            $layouts.Add($fields -join "`t")
        }
    }
}

$declaration = '<?xml version="1.0" encoding="utf-8"?>'
$configuration = "<Configuration><ViewDefinitions>$(-join $views)</ViewDefinitions></Configuration>"
Set-Content -LiteralPath $Destination "$declaration`n$configuration"
Set-Content -LiteralPath (Join-Path (Split-Path $Destination) McpStats.Layouts.txt) $layouts
