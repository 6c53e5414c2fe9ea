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
    $helpExamples, $otherExamples = $examples.Where({ $_.Page -match '^docs.cmdlets\b' }, 'Split')
    $topics = (Import-PowerShellDataFile $root/module/build/Topics.psd1).Keys | Sort-Object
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

    # A page shows a warning or an error as a paragraph that starts with WARNING: or with the name of the cmdlet.
    # Three dots stand for words that it leaves out. A warning may go unshown, but an error may not.
    function Assert-Example([hashtable] $Session, [string] $Code, [string] $Shown) {
        $message = '(?m)^(WARNING|[A-Z][a-z]+-[A-Z]\w+): .+(\n(?!WARNING: ).+)*'
        $shownMessages = [regex]::Matches($Shown, $message).Value -replace '\s+', ' '
        $showsError = [bool] ($shownMessages -notlike 'WARNING: *')

        $messages = [Collections.Generic.List[string]]::new()
        Push-Location -LiteralPath $Session.Folder
        try {
            $text = . $Session.Scope ([scriptblock]::Create($Code)) 3>&1 6>$null | ForEach-Object {
                if ($_ -is [Management.Automation.WarningRecord]) { $messages.Add("WARNING: $_") } else { $_ }
            } | Out-String -Width 80
        }
        catch {
            if (-not $showsError) { throw }
            $messages.Add("$($_.InvocationInfo.MyCommand.Name): $_")
        }
        finally { Pop-Location }

        $lines = Get-Line $text
        @($lines) -match '#ERR|^McpStats\.\w+\.\w+$' | Should -BeNullOrEmpty
        $missing = @(Get-Line ($Shown -replace $message)) -notmatch '^(\.\.\.|…)?$' | Where-Object { $_ -notin $lines }
        $missing | Should -BeNullOrEmpty -Because "the example printed`n$($lines -join "`n")`n"
        $unsaid = $shownMessages | Where-Object {
            -not ($messages -like ([WildcardPattern]::Escape($_) -replace ' ?\.\.\. ?', '*'))
        }
        $unsaid | Should -BeNullOrEmpty -Because "the example said`n$($messages -join "`n")`n"
    }
}

AfterAll { $env:TMPDIR, $env:TMP = $temporary }

# The module under test is an installed copy, and Package.Tests.ps1 shows that the package holds the same files.
Describe 'The help' {
    It '<Page> runs alone in an empty folder: <Start>' -ForEach $helpExamples {
        Assert-Example (New-Session) $Code $Shown
    }

    It 'of <_> is whole, and its examples are those of its page' -ForEach (Get-Command -Module McpStats).Name {
        $help = Get-Help $_ -Full
        $help.description.Text | Should -Not -BeNullOrEmpty
        $help.parameters.parameter.Where({ -not $_.description.Text }).name | Should -BeNullOrEmpty
        $help.examples.example.code | Should -Not -BeNullOrEmpty
        $page = Get-Content "$root/docs/cmdlets/$_.md" -Raw
        $help.examples.example.code |
            Where-Object { -not $page.Contains("``````powershell`n$_`n``````") } | Should -BeNullOrEmpty
    }

    It 'has the topic <_>' -ForEach $topics {
        Get-Help $_ | Out-String | Should -BeLike "TOPIC*$_*SHORT DESCRIPTION*"
        Get-Help about_McpStats | Out-String | Should -Match "\b$_\b"
    }

    It 'lays a topic out as plain text' {
        $long = 'word ' * 20
        '# about_Trial', '', 'It sums **this**', 'up.', '',
        '## A `heading`', "See [that](that.md). $long", '', '![A picture](a.svg)', '',
        '- one', '- [two](tutorial.md#part)', '',
        '| a | b |', '| --- | --- |', '| x\|y | 2 * 3 |', '', '| a | b |', '| --- | --- |', "| wide | $long |", '',
        '```powershell', '$a = "`t"', '', '## no heading', '```' | Set-Content TestDrive:/about_Trial.md
        & $root/module/build/Write-Topic.ps1 about_Trial TestDrive:/about_Trial.md TestDrive:/en-US

        Get-Content TestDrive:/en-US/about_Trial.help.txt | Should -BeExactly @(
            'TOPIC', '    about_Trial', '', 'SHORT DESCRIPTION', '    It sums this up.', '', 'A HEADING', ''
            ('    See that.' + ' word' * 13), ('   ' + ' word' * 7), '', '    - one'
            '    - two (about_McpStats_Tutorial)', ''
            '    a    b', '    ---  -----', '    x|y  2 * 3', ''
            '    wide', ('       ' + ' word' * 14), ('       ' + ' word' * 6), ''
            '        $a = "`t"', '', '        ## no heading')
    }
}

Describe 'The manual' {
    BeforeAll {
        $sessions = @{}
        $topicPages = (Import-PowerShellDataFile $root/module/build/Topics.psd1).Values
    }

    # A page is read in order. A topic is read in an empty folder, and any other page at the root of a checkout.
    It '<Page> runs: <Start>' -ForEach $otherExamples {
        if (-not $sessions[$Page]) {
            $sessions[$Page] = New-Session
            if (($Page -replace '^docs.') -notin $topicPages) {
                $copy = New-Item "$($sessions[$Page].Folder)/examples" -ItemType Directory
                Copy-Item $data, $root/examples/*.ps1 $copy -Recurse
            }
        }
        Assert-Example $sessions[$Page] $Code $Shown
    }

    It '<_> names every cmdlet' -ForEach 'README.md', 'docs/overview.md' {
        $text = Get-Content "$root/$_" -Raw
        (Get-Command -Module McpStats).Name.Where({ $text -notmatch "\b$_\b" }) | Should -BeNullOrEmpty
    }

    It 'shows the figure that the tutorial draws' {
        $drawn = Get-Content -LiteralPath "$($sessions[(Join-Path docs tutorial.md)].Folder)/yield.svg" -Raw
        $drawn | Should -BeExactly (Get-Content $root/docs/images/yield.svg -Raw)
    }

    It 'has each of its pages in the table of the README' {
        $text = Get-Content "$root/README.md" -Raw
        (Get-ChildItem $root/docs/*.md).Name.Where({ -not $text.Contains("](docs/$_)") }) | Should -BeNullOrEmpty
    }

    It '<Page> links only to files that exist' -ForEach $pages {
        $links = [regex]::Matches($Text, '\]\((?!https?:|#)([^)#]+)').ForEach({ $_.Groups[1].Value })
        $links.Where({ -not (Test-Path -LiteralPath (Join-Path (Split-Path "$root/$Page") $_)) }) |
            Should -BeNullOrEmpty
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
        $rows = Import-Csv $data/build-times.csv
        $rows.Where({ $_.Build -eq 'inlined' }).ForEach({ $_.Milliseconds = 1.15 * $_.Milliseconds })
        $rows | Export-Csv TestDrive:/slower.csv
        $arguments = (Get-Module Pester).Path, "$root/examples/BuildSpeed.Tests.ps1", "$TestDrive/slower.csv"
        Invoke-Fresh -Arguments $arguments {
            param($manifest, $data, $pester, $gate, $slower)
            Import-Module $manifest, ($pester -replace 'psm1$', 'psd1')
            foreach ($timings in "$data/build-times.csv", $slower) {
                $container = New-PesterContainer -Path $gate -Data @{ Timings = $timings }
                (Invoke-Pester -Container $container -Output None -PassThru).Result
            }
        } | Should -Be Passed, Failed
    }

    It 'the C# program compares its samples' -Tag Once {
        # The Test task has built it with the solution.
        $program = "$root/examples/CallFromCSharp/bin/Release/net10.0/CallFromCSharp.dll"
        if (-not (Test-Path $program)) {
            Invoke-Dotnet build $root/examples/CallFromCSharp -c Release '-p:RunAnalyzers=false'
        }
        dotnet $program | Select-Object -Last 4 | Should -Be 'AlkStore a', 'AlkName b', 'HDStore bc', 'HDName c'
    }
}
