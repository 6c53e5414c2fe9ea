BeforeDiscovery {
    $root = Split-Path (Split-Path $PSScriptRoot)
    $pages = @(Get-Item $root/README.md) + (Get-ChildItem $root/docs -Filter *.md -Recurse) | ForEach-Object {
        @{ Page = [IO.Path]::GetRelativePath($root, $_); Text = Get-Content -LiteralPath $_ -Raw }
    }
    $examples = foreach ($page in $pages) {
        foreach ($block in [regex]::Matches($page.Text, '(?s)```powershell\n(.+?)\n```(?:\s*```text\n(.+?)\n```)?')) {
            $code = $block.Groups[1].Value
            @{ Page = $page.Page; Start = ($code -split '\n')[0]; Code = $code; Shown = $block.Groups[2].Value }
        }
    }
    $helpExamples, $otherExamples = $examples.Where({ $_.Page -match '^docs.(cmdlets|topics)\b' }, 'Split')
    $topics = (Get-ChildItem $root/docs -Filter about_*.md -Recurse).BaseName
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $PSStyle.OutputRendering = 'PlainText'
    $ErrorActionPreference = 'Stop'

    # Examples write to the temporary folder, which another run of these tests may be using.
    $temporary = $env:TMPDIR, $env:TMP
    $env:TMPDIR = $env:TMP = (New-Item "$TestDrive/temporary" -ItemType Directory).FullName

    function Get-Line([string] $Text) { ($Text -split '\n' -replace '\s+', ' ').Trim() }

    # A session is a folder, and a scope that keeps the variables which its examples set.
    function New-Session {
        $scope = New-Module { $ErrorActionPreference = 'Stop' }
        @{ Folder = New-Item "$TestDrive/$(New-Guid)" -ItemType Directory; Scope = $scope }
    }

    function Assert-Example([hashtable] $Session, [string] $Code, [string] $Shown) {
        Push-Location -LiteralPath $Session.Folder
        try { $lines = Get-Line (. $Session.Scope ([scriptblock]::Create($Code)) 3>$null 6>$null | Out-String -Width 80) }
        finally { Pop-Location }

        @($lines) -match '#ERR|^McpStats\.\w+\.\w+$' | Should -BeNullOrEmpty
        $missing = @(Get-Line $Shown) -notmatch '^(\.\.\.|…|WARNING:.*)?$' | Where-Object { $_ -notin $lines }
        $missing | Should -BeNullOrEmpty -Because "the example printed`n$($lines -join "`n")`n"
    }
}

AfterAll { $env:TMPDIR, $env:TMP = $temporary }

# The module under test is an installed copy, and Package.Tests.ps1 shows that the package holds the same files.
Describe 'The help' {
    It '<Page> runs alone in an empty folder: <Start>' -ForEach $helpExamples {
        $session = New-Session
        if ($Code -like '*examples/data*') { Copy-Item $data "$($session.Folder)/examples/data" -Recurse }
        Assert-Example $session $Code $Shown
    }

    It 'of <_> is whole, and its examples are those of its page' -ForEach (Get-Command -Module McpStats).Name {
        $help = Get-Help $_ -Full
        $help.description.Text | Should -Not -BeNullOrEmpty
        $help.parameters.parameter.Where({ -not $_.description.Text }).name | Should -BeNullOrEmpty
        $help.examples.example.code | Should -Not -BeNullOrEmpty
        $page = Get-Content "$root/docs/cmdlets/$_.md" -Raw
        $help.examples.example.code | Where-Object { -not $page.Contains("``````powershell`n$_`n``````") } | Should -BeNullOrEmpty
    }

    It 'has the topic <_>' -ForEach @($topics | Where-Object { $_ }) {
        Get-Help $_ | Out-String | Should -BeLike "TOPIC*$_*SHORT DESCRIPTION*"
    }

    It 'lays a topic out as plain text' {
        $long = 'word ' * 20
        '# about_Trial', '', 'It sums **this**', 'up.', '', '## A `heading`', "See [that](that.md). $long", '', '- one', '- two', '',
        '| a | b |', '| --- | --- |', '| x\|y | 2 * 3 |', '', '| a | b |', '| --- | --- |', "| wide | $long |", '',
        '```powershell', '$a = "`t"', '', '## no heading', '```' | Set-Content TestDrive:/about_Trial.md
        & $root/module/build/Write-Topic.ps1 TestDrive:/about_Trial.md TestDrive:/en-US

        Get-Content TestDrive:/en-US/about_Trial.help.txt | Should -BeExactly @(
            'TOPIC', '    about_Trial', '', 'SHORT DESCRIPTION', '    It sums this up.', '', 'A HEADING', ''
            ('    See that.' + ' word' * 13), ('   ' + ' word' * 7), '', '    - one', '    - two', ''
            '    a    b', '    ---  -----', '    x|y  2 * 3', ''
            '    wide', ('       ' + ' word' * 14), ('       ' + ' word' * 6), ''
            '        $a = "`t"', '', '        ## no heading')
    }
}

Describe 'The manual' {
    BeforeAll { $sessions = @{} }

    # A page is read in order, at the root of a checkout.
    It '<Page> runs: <Start>' -ForEach $otherExamples {
        if (-not $sessions[$Page]) {
            $sessions[$Page] = New-Session
            $copy = New-Item "$($sessions[$Page].Folder)/examples" -ItemType Directory
            Copy-Item $data, $root/examples/*.ps1 $copy -Recurse
        }
        Assert-Example $sessions[$Page] $Code $Shown
    }

    It '<Page> links only to files that exist' -ForEach $pages {
        $links = [regex]::Matches($Text, '\]\((?!https?:|#)([^)#]+)').ForEach({ $_.Groups[1].Value })
        $links.Where({ -not (Test-Path -LiteralPath (Join-Path (Split-Path "$root/$Page") $_)) }) | Should -BeNullOrEmpty
    }
}

Describe 'The examples' {
    BeforeAll { Push-Location -LiteralPath (New-Session).Folder }
    AfterAll { Pop-Location }

    It '<_> runs' -ForEach (Get-ChildItem $PSScriptRoot/../../examples/*.ps1 -Exclude *.Tests.ps1).Name {
        & "$root/examples/$_" 3>$null | Out-String | Should -Not -BeNullOrEmpty
    }

    It 'the demo passes on its options' {
        'Old;New', '1,100;2,500', '1,300;2,700' | Set-Content TestDrive:/wide.csv
        $options = @{ Path = 'TestDrive:/wide.csv'; Wide = [switch] $true; Culture = 'de-DE' }
        & $root/examples/Compare-Groups.ps1 @options | Out-String | Should -Match 'New +Old +1\.400'
    }

    It 'the demo reads <Line> from a shell' -ForEach @(
        @{ Line = 'a.csv|-Resp|x,y|-Wide|-Delimiter|,'; Expected = 'Delimiter=, Path=a.csv Response=x+y Wide=True' }
        @{ Line = '-Wide|a.csv|-Block|x,|y|-Order|-1'; Expected = 'Block=x+y Order=-1 Path=a.csv Wide=True' }
        @{ Line = '-Response|Yield, t/ha|a.csv|b.csv'; Expected = 'Path=a.csv+b.csv Response=Yield, t/ha' }
    ) {
        $splat = ConvertTo-Splat (Get-Command Get-TukeyInterval) $Line.Split('|')
        ($splat.Keys | Sort-Object).ForEach({ "$_=$($splat[$_] -join '+')" }) -join ' ' | Should -BeExactly $Expected
    }

    It 'the demo refuses a parameter that is unknown or has no value' {
        { ConvertTo-Splat (Get-Command Get-TukeyInterval) '-Grup', 'x' } | Should -Throw '-Grup does not name*'
        { ConvertTo-Splat (Get-Command Get-TukeyInterval) '-Group' } | Should -Throw '-Group needs a value.'
    }

    It 'the gate passes its timings, and fails a slower build' -Tag Once {
        Import-Csv $data/build-times.csv | ForEach-Object { if ($_.Build -eq 'inlined') { $_.Milliseconds = 30 + $_.Milliseconds }; $_ } | Export-Csv TestDrive:/slower.csv
        Invoke-Fresh -Arguments (Get-Module Pester).Path, "$root/examples/BuildSpeed.Tests.ps1", "$TestDrive/slower.csv" {
            param($manifest, $data, $pester, $gate, $slower)
            Import-Module $manifest, ($pester -replace 'psm1$', 'psd1')
            foreach ($timings in "$data/build-times.csv", $slower) {
                (Invoke-Pester -Container (New-PesterContainer -Path $gate -Data @{ Timings = $timings }) -Output None -PassThru).Result
            }
        } | Should -Be Passed, Failed
    }

    It 'the C# program compares its samples' -Tag Once {
        # The Test task has built it with the solution.
        $program = "$root/examples/CallFromCSharp/bin/Release/net10.0/CallFromCSharp.dll"
        if (-not (Test-Path $program)) { Invoke-Dotnet build $root/examples/CallFromCSharp -c Release '-p:RunAnalyzers=false' }
        dotnet $program | Select-Object -Last 4 | Should -Be 'AlkStore a', 'AlkName b', 'HDStore bc', 'HDName c'
    }
}
