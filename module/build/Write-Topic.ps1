<#
.SYNOPSIS
Writes a Markdown page as the plain text that Get-Help shows for a topic.
.DESCRIPTION
The page has a title, then a paragraph that serves as the synopsis, and then any headings, paragraphs, lists, tables
and code. Get-Help does not wrap a topic, so the text is wrapped here. A wide table becomes a list. A link
to the page of another topic gains that topic's name, and a picture is left out.
#>
param(
    [Parameter(Mandatory)] [string] $Name,
    [Parameter(Mandatory)] [string] $Page,
    [Parameter(Mandatory)] [string] $Folder
)

$ErrorActionPreference = 'Stop'
$width = 79
$margin = ' ' * 4
$topics = Import-PowerShellDataFile "$PSScriptRoot/Topics.psd1"

function Remove-Markup([string] $Text) {
    foreach ($topic in $topics.Keys) {
        $Text = $Text -replace "\[([^\]]+)\]\($([regex]::Escape($topics[$topic]))[^)]*\)", "`$1 ($topic)"
    }
    $Text -replace '\[([^\]]+)\]\([^)]+\)', '$1' -replace '(?<![\w`*])(\*\*?)(\w[^*`]*)\1(?!\w)', '$2' -replace '`'
}

function Format-Wrapped([string] $Text, [string] $FirstIndent, [string] $Indent = $FirstIndent) {
    $first, $rest = -split (Remove-Markup $Text)
    $line = $FirstIndent + $first
    foreach ($word in $rest) {
        if ($line.Length + 1 + $word.Length -le $width) {
            $line += " $word"
            continue
        }
        $line
        $line = $Indent + $word
    }
    $line
}

function Format-List([string] $Text) {
    foreach ($item in $Text -split '\n(?=(?:-|\d+\.) )') {
        $mark, $body = $item -split ' ', 2
        Format-Wrapped $body "$margin$mark " ($margin + ' ' * "$mark ".Length)
    }
}

function Format-Grid([string] $Text) {
    $rows = foreach ($line in $Text -split '\n' -notmatch '^[ |:-]+$') {
        , @((Remove-Markup $line) -replace '^\||\|\s*$' -split '(?<!\\)\|' -replace '\\\|', '|').Trim()
    }
    $heading = $rows[0]
    $columns = 0..($heading.Count - 1)
    $widths = foreach ($i in $columns) {
        [int] ($rows.ForEach({ "$($_[$i])".Length }) | Measure-Object -Maximum).Maximum
    }
    $lines = foreach ($row in $rows) {
        $cells = $columns.ForEach({ "$($row[$_])".PadRight($widths[$_]) })
        ($margin + ($cells -join '  ')).TrimEnd()
    }
    if (-not $lines.Where({ $_.Length -gt $width })) {
        $rule = $margin + ($widths.ForEach({ '-' * $_ }) -join '  ')
        return @($lines[0], $rule) + ($lines | Select-Object -Skip 1)
    }

    foreach ($row in $rows | Select-Object -Skip 1) {
        Format-Wrapped $row[0] $margin
        foreach ($i in $columns.Where({ $_ -gt 0 -and $row[$_] })) {
            $label = $heading.Count -gt 2 ? "$($heading[$i]): " : ''
            Format-Wrapped "$label$($row[$i])" ($margin * 2)
        }
    }
}

function Format-Block([string] $Text) {
    switch -Regex ($Text) {
        '^```' { return ($Text -split '\n' -notmatch '^```').ForEach({ "$margin$margin$_".TrimEnd() }) }
        '^    ' { return ($Text -split '\n').ForEach({ "$margin$_" }) }
        '^## ' { return (Remove-Markup $Text.Substring(3)).ToUpperInvariant() }
        '^###+ ' { return '  ' + (Remove-Markup $Text.TrimStart('#', ' ')) }
        '^(-|\d+\.) ' { return Format-List $Text }
        '^\|' { return Format-Grid $Text }
        default { return Format-Wrapped $Text $margin }
    }
}

# A block is fenced code, a heading, or lines up to a blank one.
$pattern = '(?m)^```[\s\S]+?^```|^#.+|^.*\S.*(?:\n(?!```).*\S.*)*'
$markdown = (Get-Content -LiteralPath $Page -Raw) -replace '\r' -replace '(?m)^!\[.+'
$title, $synopsis, $body = [regex]::Matches($markdown, $pattern).Value
if ($title -notlike '# *' -or $synopsis -notmatch '^[^#|-]' -or -not $body) {
    throw "The topic $Page must have a title, then a paragraph that sums it up, and then its text."
}

# Get-Help takes the synopsis from the fifth line alone, so that one is not wrapped.
$summary = Remove-Markup ($synopsis -replace '\s+', ' ')
$lines = 'TOPIC', "$margin$Name", '', 'SHORT DESCRIPTION', "$margin$summary"
if (@($body)[0] -notlike '## *') { $lines += '', 'LONG DESCRIPTION' }
foreach ($block in $body) { $lines += @('') + (Format-Block $block) }

# Windows PowerShell needs the byte order mark to read UTF-8.
New-Item $Folder -ItemType Directory -Force | Out-Null
Set-Content -LiteralPath "$Folder/$Name.help.txt" $lines -Encoding utf8BOM
