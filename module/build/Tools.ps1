# What the build's tasks and the tests share.

# Says nothing unless it fails.
function Invoke-Dotnet {
    $log = dotnet @args
    if ($LASTEXITCODE) {
        $log | Out-Host
        throw "dotnet $args failed."
    }
}

# A loaded assembly cannot be replaced, so whatever imports the module runs in a process of its own.
function Get-PowerShellHost {
    [Environment]::ProcessPath
    if ([IO.Path]::GetFileNameWithoutExtension([Environment]::ProcessPath) -eq 'dotnet') { "$PSHOME/pwsh.dll" }
}

function Invoke-PowerShell {
    $program, $leading = Get-PowerShellHost
    & $program $leading -NoLogo -NoProfile -NonInteractive @args
}

function Get-PackageFolder([string] $Id, [string] $Version) {
    $packages = (dotnet nuget locals global-packages --list) -replace '^.*?global-packages: '
    Join-Path $packages $Id.ToLowerInvariant() $Version
}

# Turns words from a shell, such as "-Random Rep,Rep:Plot -Wide", into parameters of the command, ready to splat.
# A comma separates the items of a list, unless a space follows it, as in the column name "Yield, t/ha".
function ConvertTo-Splat([Management.Automation.CommandInfo] $Command, [object[]] $Words) {
    $splat = @{}
    $queue = [Collections.Queue]::new(@($Words))
    while ($queue.Count) {
        $word = $queue.Dequeue()
        if ($word -isnot [string] -or $word -notmatch '^-([a-z]+):?$') {
            $splat.Path += @($word)
            continue
        }

        $name = $Matches[1]
        try { $parameter = $Command.ResolveParameter($name) } catch { $parameter = $null }
        if (-not $parameter) { throw "-$name does not name one parameter of $Command." }
        if ($parameter.SwitchParameter) {
            # -Wide:$false arrives as two words.
            $hasValue = $queue.Count -and $queue.Peek() -is [ValueType] -and "$($queue.Peek())" -in 'True', 'False'
            $splat[$parameter.Name] = -not $hasValue -or [bool] $queue.Dequeue()
            continue
        }

        if (-not $queue.Count) { throw "-$($parameter.Name) needs a value." }
        $value = $queue.Dequeue()
        if ($parameter.ParameterType.IsArray -and $value -is [string]) {
            # A shell hands over the list "a, b" as the two words "a," and "b".
            while ($value.EndsWith(',') -and $queue.Count) { $value += $queue.Dequeue() }
            $value = $value -split ',(?! )'
        }
        $splat[$parameter.Name] = $value
    }
    $splat
}

# An XML element that holds this text.
function ConvertTo-Element([string] $Name, [string] $Text) {
    "<$Name>$([Security.SecurityElement]::Escape($Text))</$Name>"
}
