BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $expected = (Get-TukeyInterval $data/battery.csv)[0].Margin
}

Describe 'The module in a session' {
    It 'works beside another MathNet that was loaded <When>' -ForEach @{ When = 'before' }, @{ When = 'after' } {
        $other = Join-Path (Get-PackageFolder MathNet.Numerics 4.15.0) lib/netstandard2.0/MathNet.Numerics.dll
        $margin, $version = Invoke-Fresh -Arguments $other, $When {
            param($manifest, $data, $other, $when)
            if ($when -eq 'before') { Add-Type -Path $other }
            Import-Module $manifest
            (Get-TukeyInterval $data/battery.csv)[0].Margin
            if ($when -eq 'after') { Add-Type -Path $other }
            [MathNet.Numerics.SpecialFunctions].Assembly.GetName().Version.Major
        }
        $margin, $version | Should -Be $expected, 4
    }

    It 'works, views and all, after Remove-Module and a second import, under Set-StrictMode' {
        Invoke-Fresh {
            param($manifest, $data)
            Set-StrictMode -Version Latest
            $ErrorActionPreference = 'Stop'
            Import-Module $manifest
            Remove-Module McpStats
            Import-Module $manifest
            Get-TukeyInterval $data/battery.csv | Out-String
        } | Should -BeLike '*Life, Tukey, 95% level, 12 df*289.75*187.60*'
    }

    It 'has a valid manifest, which loads the build for this runtime under ConstrainedLanguage' -Tag Once {
        $version, $assembly, $margin = Invoke-Fresh {
            param($manifest, $data)
            $ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'
            Import-Module $manifest
            "$((Test-ModuleManifest $manifest -ErrorAction Stop).Version)"
            (Get-Command Get-TukeyInterval).DLL
            (Get-TukeyInterval $data/battery.csv)[0].Margin
        }
        $version, $margin | Should -Be "$((Get-Module McpStats).Version)", $expected
        $assembly | Should -BeLike '*net8.0*'
    }

    It 'works in ForEach-Object -Parallel' {
        Invoke-Fresh {
            param($manifest, $data)
            1..8 | ForEach-Object -Parallel {
                Import-Module $using:manifest
                (Get-TukeyInterval "$using:data/battery.csv")[0].Margin
            }
        } | Should -Be (@($expected) * 8)
    }

    It 'gives the same results in <_>' -ForEach 'de-DE', 'tr-TR' {
        $options = @{ Response = 'YIELD'; Group = 'VARIETY'; Block = 'rep' }
        $invariant = Get-TukeyInterval $data/field-trial.csv @options
        $before = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = $_
            1.5.ToString() | Should -Be '1,5'
            Get-TukeyInterval $data/field-trial.csv @options | Format-Pair | Should -Be ($invariant | Format-Pair)
            Import-Csv $data/field-trial.csv | Get-TukeyInterval @options | Format-Pair | Should -Be ($invariant | Format-Pair)
            ($invariant | ConvertTo-Csv | ConvertFrom-Csv | Get-LetterGroup).Mean | Should -Be ($invariant | Get-LetterGroup).Mean
            Measure-Group $data/nematodes.csv | ConvertTo-Csv -UseCulture | Set-Content TestDrive:/local.csv
            Get-TukeyInterval TestDrive:/local.csv | Format-Pair | Should -Be (Get-TukeyInterval $data/nematodes.csv | Format-Pair)
        }
        finally { [cultureinfo]::CurrentCulture = $before }
    }
}

Describe 'Assert-Close' -Tag Once {
    It 'fails on <Actual> for <Wanted>' -ForEach @(
        @{ Actual = 1e300; Wanted = [double]::PositiveInfinity }
        @{ Actual = [double]::PositiveInfinity; Wanted = [double]::NegativeInfinity }
        @{ Actual = [double]::NaN; Wanted = [double]::NaN }
        @{ Actual = 1.000001; Wanted = 1 }
        @{ Actual = $null; Wanted = 0 }
        @{ Actual = 0; Wanted = $null }
        @{ Actual = 1, 2; Wanted = 1 }
    ) {
        { Assert-Close $Actual $Wanted } | Should -Throw 'Expected *'
    }

    It 'passes an infinity for itself' { Assert-Close ([double]::PositiveInfinity) ([double]::PositiveInfinity) }
}
