<#
.SYNOPSIS
Writes Get-Help's MAML from the pages in docs/cmdlets and the cmdlets' own metadata.
.DESCRIPTION
A page has a title, a synopsis, and the sections Description, Parameters (a "### -Name" each), Output, Examples
(a "### title" and a powershell block each) and See also. A parameter that a page does not describe is taken from
Shared-Parameters.md. A cmdlet or parameter without text fails the build.
It also has Write-Topic.ps1 turn some pages of the manual into Get-Help's topics.
#>
param([Parameter(Mandatory)] [string] $Assembly, [Parameter(Mandatory)] [string] $Bin)

$ErrorActionPreference = 'Stop'
$pages = Join-Path $PSScriptRoot ../../docs/cmdlets

function Split-Section([string] $Text, [string] $Mark) {
    $parts = $Text -split "(?m)^$Mark +(.+?) *$"
    $sections = [ordered]@{ '' = $parts[0] }
    for ($i = 1; $i -lt $parts.Count; $i += 2) { $sections[$parts[$i]] = $parts[$i + 1].Trim() }
    $sections
}

function ConvertTo-Escaped([string] $Text) { [Security.SecurityElement]::Escape($Text) }

# Lists keep a line an item and tables a line a row; other paragraphs are left for Get-Help to wrap.
function ConvertTo-Paragraph([string] $Text) {
    $plain = $Text -replace '\[([^\]]+)\]\([^)]+\)', '$1' -replace '`|\*\*' -replace '(?m)^\|[ |:-]+\|\n' -replace '\\\|', '|'
    foreach ($paragraph in $plain.Trim() -split '\n\s*\n') {
        "<maml:para>$(ConvertTo-Escaped ($paragraph -replace '\n(?!- |\|) *', ' '))</maml:para>"
    }
}

function ConvertTo-Parameter($Parameter, [string] $Text) {
    $type = ([Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType)
    $position = $Parameter.Position -ge 0 ? $Parameter.Position : 'named'
    $wildcards = $Parameter.Attributes.Where({ $_ -is [SupportsWildcards] }) ? 'true' : 'false'
    $pipeline = $Parameter.ValueFromPipeline ? 'True (ByValue)' : 'False'
    "<command:parameter required=`"$($Parameter.IsMandatory ? 'true' : 'false')`" globbing=`"$wildcards`" pipelineInput=`"$pipeline`" position=`"$position`" aliases=`"$($Parameter.Aliases -join ',')`">"
    "<maml:name>$($Parameter.Name)</maml:name><maml:description>$(ConvertTo-Paragraph $Text)</maml:description>"
    if ($type.IsEnum) {
        '<command:parameterValueGroup>'
        $type.GetEnumNames().ForEach({ "<command:parameterValue required=`"false`">$_</command:parameterValue>" })
        '</command:parameterValueGroup>'
    }
    if ($type -ne [switch]) { "<command:parameterValue required=`"true`">$($type.Name)</command:parameterValue>" }
    "<dev:type><maml:name>$($type.Name)</maml:name></dev:type></command:parameter>"
}

function ConvertTo-Example([string] $Title, [string] $Text, [int] $Number) {
    if ($Text -notmatch '(?s)^(.*?)```powershell\n(.+?)\n```(.*)$') { throw "The example '$Title' has no powershell block." }
    "<command:example><maml:title>Example ${Number}: $(ConvertTo-Escaped $Title)</maml:title><dev:code>$(ConvertTo-Escaped $Matches[2])</dev:code>"
    "<dev:remarks>$(ConvertTo-Paragraph "$($Matches[1])`n`n$($Matches[3])")</dev:remarks></command:example>"
}

function ConvertTo-Command($Command, $Shared) {
    $page = Split-Section (Get-Content -LiteralPath "$pages/$($Command.Name).md" -Raw) '##'
    foreach ($required in 'Description', 'Output', 'Examples') {
        if (-not $page[$required]) { throw "The page of $($Command.Name) has no section $required." }
    }
    $own = Split-Section $page['Parameters'] '###'
    $describe = {
        ConvertTo-Parameter $_ ($own["-$($_.Name)"] ?? $Shared["-$($_.Name)"] ?? $(throw "$($Command.Name) -$($_.Name) has no help."))
    }
    $sets = $Command.ParameterSets.ForEach({ , $_.Parameters.Where({ $_.Name -notin [Management.Automation.Cmdlet]::CommonParameters }) })
    $examples = Split-Section $page['Examples'] '###'
    $number = 0

    '<command:command xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10">'
    "<command:details><command:name>$($Command.Name)</command:name><command:verb>$($Command.Verb)</command:verb><command:noun>$($Command.Noun)</command:noun>"
    "<maml:description>$(ConvertTo-Paragraph ($page[''] -replace '^# .+'))</maml:description></command:details>"
    "<maml:description>$(ConvertTo-Paragraph $page['Description'])</maml:description><command:syntax>"
    foreach ($set in $sets) { "<command:syntaxItem><maml:name>$($Command.Name)</maml:name>$($set | ForEach-Object $describe)</command:syntaxItem>" }
    "</command:syntax><command:parameters>$($sets | ForEach-Object { $_ } | Sort-Object Name -Unique | ForEach-Object $describe)</command:parameters>"
    "<command:returnValues><command:returnValue><dev:type><maml:name>$($Command.OutputType.Name -join ', ')</maml:name></dev:type>"
    "<maml:description>$(ConvertTo-Paragraph $page['Output'])</maml:description></command:returnValue></command:returnValues><command:examples>"
    foreach ($title in $examples.Keys.Where({ $_ })) { ConvertTo-Example $title $examples[$title] (++$number) }
    '</command:examples><command:relatedLinks>'
    foreach ($link in [regex]::Matches("$($page['See also'])", '\[([^\]]+)\]')) {
        "<maml:navigationLink><maml:linkText>$(ConvertTo-Escaped $link.Groups[1].Value)</maml:linkText><maml:uri/></maml:navigationLink>"
    }
    '</command:relatedLinks></command:command>'
}

$shared = Split-Section (Get-Content -LiteralPath "$pages/Shared-Parameters.md" -Raw) '###'
$commands = (Import-Module (Convert-Path -LiteralPath $Assembly) -PassThru).ExportedCmdlets.Values | ForEach-Object { ConvertTo-Command $_ $shared }
foreach ($folder in Get-ChildItem -LiteralPath $Bin -Directory) {
    New-Item -Force -Path "$folder/en-US/McpStats.PowerShell.dll-Help.xml" -Value (
        "<?xml version=`"1.0`" encoding=`"utf-8`"?>`n<helpItems schema=`"maml`" xmlns=`"http://msh`">$($commands -join "`n")</helpItems>") | Out-Null
}

$topics = "$PSScriptRoot/../../en-US"
if (Test-Path -LiteralPath $topics) { Remove-Item -LiteralPath $topics -Recurse }
foreach ($topic in (Import-PowerShellDataFile "$PSScriptRoot/Topics.psd1").GetEnumerator()) {
    & "$PSScriptRoot/Write-Topic.ps1" $topic.Key "$pages/../$($topic.Value)" $topics
}
