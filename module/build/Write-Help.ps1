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
. "$PSScriptRoot/Tools.ps1"
$pages = Join-Path $PSScriptRoot ../../docs/cmdlets

function Split-Section([string] $Text, [string] $Mark) {
    $parts = $Text -split "(?m)^$Mark +(.+?) *$"
    $sections = [ordered]@{ '' = $parts[0] }
    for ($i = 1; $i -lt $parts.Count; $i += 2) { $sections[$parts[$i]] = $parts[$i + 1].Trim() }
    $sections
}

function ConvertTo-Type([string] $Name) { "<dev:type>$(ConvertTo-Element maml:name $Name)</dev:type>" }

# Each item of a list and each row of a table keeps its own line. Other paragraphs are left for Get-Help to wrap.
function ConvertTo-Paragraph([string] $Text) {
    $plain = $Text -replace '\[([^\]]+)\]\([^)]+\)', '$1' -replace '`|\*\*'
    $plain = $plain -replace '(?m)^\|[ |:-]+\|\n' -replace '\\\|', '|'
    foreach ($paragraph in $plain.Trim() -split '\n\s*\n') {
        ConvertTo-Element maml:para ($paragraph -replace '\n(?!- |\|) *', ' ')
    }
}

function ConvertTo-Description([string] $Text) { "<maml:description>$(ConvertTo-Paragraph $Text)</maml:description>" }

function ConvertTo-Parameter($Parameter, [string] $Text) {
    $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    $attributes = [ordered]@{
        required      = $Parameter.IsMandatory ? 'true' : 'false'
        globbing      = $Parameter.Attributes.Where({ $_ -is [SupportsWildcards] }) ? 'true' : 'false'
        pipelineInput = $Parameter.ValueFromPipeline ? 'True (ByValue)' : 'False'
        position      = $Parameter.Position -ge 0 ? $Parameter.Position : 'named'
        aliases       = $Parameter.Aliases -join ','
    }
    $settings = foreach ($name in $attributes.Keys) { '{0}="{1}"' -f $name, $attributes[$name] }
    "<command:parameter $settings>"
    ConvertTo-Element maml:name $Parameter.Name
    ConvertTo-Description $Text
    if ($type.IsEnum) {
        '<command:parameterValueGroup>'
        $type.GetEnumNames().ForEach({ "<command:parameterValue required=`"false`">$_</command:parameterValue>" })
        '</command:parameterValueGroup>'
    }
    if ($type -ne [switch]) { "<command:parameterValue required=`"true`">$($type.Name)</command:parameterValue>" }
    ConvertTo-Type $type.Name
    '</command:parameter>'
}

function ConvertTo-Example([string] $Title, [string] $Text, [int] $Number) {
    if ($Text -notmatch '(?s)^(.*?)```powershell\n(.+?)\n```(.*)$') {
        throw "The example '$Title' has no powershell block."
    }
    $before, $code, $after = $Matches[1..3]
    '<command:example>'
    ConvertTo-Element maml:title "Example ${Number}: $Title"
    ConvertTo-Element dev:code $code
    "<dev:remarks>$(ConvertTo-Paragraph "$before`n`n$after")</dev:remarks>"
    '</command:example>'
}

# The syntax of each parameter set, and then every parameter by itself.
function ConvertTo-Syntax($Command, $Own, $Shared) {
    $describe = {
        $text = $Own["-$($_.Name)"] ?? $Shared["-$($_.Name)"]
        if ($null -eq $text) { throw "$($Command.Name) -$($_.Name) has no help." }
        ConvertTo-Parameter $_ $text
    }
    $common = [Management.Automation.Cmdlet]::CommonParameters
    $sets = $Command.ParameterSets.ForEach({ , $_.Parameters.Where({ $_.Name -notin $common }) })
    '<command:syntax>'
    foreach ($set in $sets) {
        '<command:syntaxItem>'
        ConvertTo-Element maml:name $Command.Name
        $set | ForEach-Object $describe
        '</command:syntaxItem>'
    }
    '</command:syntax><command:parameters>'
    $sets | ForEach-Object { $_ } | Sort-Object Name -Unique | ForEach-Object $describe
    '</command:parameters>'
}

function ConvertTo-Command($Command, $Shared) {
    $page = Split-Section (Get-Content -LiteralPath "$pages/$($Command.Name).md" -Raw) '##'
    foreach ($required in 'Description', 'Output', 'Examples') {
        if (-not $page[$required]) { throw "The page of $($Command.Name) has no section $required." }
    }

    $schema = 'http://schemas.microsoft.com/maml'
    "<command:command xmlns:maml=`"$schema/2004/10`" xmlns:command=`"$schema/dev/command/2004/10`""
    " xmlns:dev=`"$schema/dev/2004/10`">"
    '<command:details>'
    ConvertTo-Element command:name $Command.Name
    ConvertTo-Element command:verb $Command.Verb
    ConvertTo-Element command:noun $Command.Noun
    ConvertTo-Description ($page[''] -replace '^# .+')
    '</command:details>'
    ConvertTo-Description $page['Description']
    ConvertTo-Syntax $Command (Split-Section $page['Parameters'] '###') $Shared

    '<command:returnValues><command:returnValue>'
    ConvertTo-Type ($Command.OutputType.Name -join ', ')
    ConvertTo-Description $page['Output']
    '</command:returnValue></command:returnValues>'

    '<command:examples>'
    $examples = Split-Section $page['Examples'] '###'
    $number = 0
    foreach ($title in $examples.Keys.Where({ $_ })) { ConvertTo-Example $title $examples[$title] (++$number) }
    '</command:examples>'

    '<command:relatedLinks>'
    foreach ($link in [regex]::Matches("$($page['See also'])", '\[([^\]]+)\]')) {
        "<maml:navigationLink>$(ConvertTo-Element maml:linkText $link.Groups[1].Value)<maml:uri/></maml:navigationLink>"
    }
    '</command:relatedLinks></command:command>'
}

$shared = Split-Section (Get-Content -LiteralPath "$pages/Shared-Parameters.md" -Raw) '###'
$module = Import-Module (Convert-Path -LiteralPath $Assembly) -PassThru
$lines = @(
    '<?xml version="1.0" encoding="utf-8"?>'
    '<helpItems schema="maml" xmlns="http://msh">'
    $module.ExportedCmdlets.Values | ForEach-Object { ConvertTo-Command $_ $shared }
    '</helpItems>'
)
foreach ($folder in Get-ChildItem -LiteralPath $Bin -Directory) {
    New-Item -Force -Path "$folder/en-US/McpStats.PowerShell.dll-Help.xml" -Value ($lines -join "`n") | Out-Null
}

$topics = "$PSScriptRoot/../../en-US"
if (Test-Path -LiteralPath $topics) { Remove-Item -LiteralPath $topics -Recurse }
foreach ($topic in (Import-PowerShellDataFile "$PSScriptRoot/Topics.psd1").GetEnumerator()) {
    & "$PSScriptRoot/Write-Topic.ps1" $topic.Key "$pages/../$($topic.Value)" $topics
}
