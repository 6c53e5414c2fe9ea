BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$root/module/build/Packaging.ps1"

    function Get-Entry([string] $Package) {
        $zip = [IO.Compression.ZipFile]::OpenRead($Package)
        $zip.Entries.FullName.ForEach({ [uri]::UnescapeDataString($_) })
        $zip.Dispose()
    }

    # The main job in a new process that has only this folder to find modules in, and imports nothing.
    function Assert-Autoload([string] $Folder) {
        $letters, $synopsis, $source = Invoke-Fresh -Arguments $Folder {
            param($manifest, $data, $folder)
            $env:PSModulePath = $folder, "$PSHOME/Modules" -join [IO.Path]::PathSeparator
            Set-Location (Split-Path $folder)
            (Get-TukeyInterval (Get-ExampleData battery) -Response Life -Group Type | Get-LetterGroup).Letters -join ' '
            (Get-Help Get-TukeyInterval).Synopsis
            (Get-Module McpStats).ModuleBase
        }
        $letters | Should -Be 'a b bc c'
        $synopsis | Should -BeLike 'Compares every pair*'
        $source | Should -Be (Join-Path $Folder McpStats $version)
    }
}

Describe 'The package' -Tag Once {
    BeforeAll {
        $package = New-Package "$TestDrive/repository"
        $files = (Get-Entry $package) -notmatch '^(_rels/|package/|\[Content_Types\]|McpStats\.nuspec)|/$'
    }

    It 'has the version of the manifest' {
        Split-Path $package -Leaf | Should -Be "McpStats.$((Get-Module McpStats).Version).nupkg"
    }

    It 'holds only the module, its help, its data and the licences, with a notice for each library' {
        $expected = '^(module/bin/.+(\.dll|-Help\.xml|\.ps1xml|\.Layouts\.txt)|en-US/about_\w+\.help\.txt|examples/data/.+)$'
        $files -notmatch $expected | Sort-Object | Should -Be LICENSE, McpStats.psd1, THIRD-PARTY-NOTICES.txt
        $notices = Get-Content $root/module/THIRD-PARTY-NOTICES.txt -Raw
        $libraries = $files -match '/lib/(?!McpStats)' | Split-Path -Leaf
        $libraries | Should -Contain MathNet.Numerics.dll
        $libraries.Where({ -not $notices.Contains($_) }) | Should -BeNullOrEmpty
    }

    It 'holds the files of the copy on which the other tests run' {
        $base = Split-Path $manifest
        $tested = (Get-ChildItem -LiteralPath $base -Recurse -File -Name) -replace '\\', '/'
        $files | Sort-Object | Should -Be ($tested | Sort-Object)
    }

    It 'autoloads once saved from a folder repository' {
        $name = "McpStats-$(New-Guid)"
        Register-PSResourceRepository $name -Uri "$TestDrive/repository" -Trusted
        try { Save-PSResource McpStats -Repository $name -Path (New-Item "$TestDrive/saved" -ItemType Directory) -Quiet }
        finally { Unregister-PSResourceRepository $name }

        Assert-Autoload (Join-Path $TestDrive saved)
    }
}

Describe 'The core''s package' -Tag Once {
    BeforeAll { $package = New-CorePackage "$TestDrive/feed" }

    It 'has both builds, each with its documentation' {
        $expected = foreach ($build in 'net8.0', 'netstandard2.0') { "lib/$build/McpStats.Core.dll", "lib/$build/McpStats.Core.xml" }
        (Get-Entry $package) -like 'lib/*' | Sort-Object | Should -Be $expected
    }

    It 'runs PEB and the Gibbs sampler in a project outside the checkout' {
        # The project has an empty package cache of its own. It may take MathNet from the user's cache, but nothing else.
        $outside = (New-Item "$TestDrive/outside" -ItemType Directory).FullName
        $cache = Split-Path (Split-Path (Get-PackageFolder MathNet.Numerics 5.0.0))
        Set-Content "$outside/nuget.config" @"
<configuration>
  <packageSources><clear /><add key="feed" value="../feed" /><add key="cache" value="$cache" /></packageSources>
  <packageSourceMapping>
    <clear />
    <packageSource key="feed"><package pattern="McpStats.Core" /></packageSource>
    <packageSource key="cache"><package pattern="MathNet.Numerics" /></packageSource>
  </packageSourceMapping>
</configuration>
"@
        Set-Content "$outside/Outside.csproj" @"
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <UseAppHost>false</UseAppHost>
    <RestorePackagesPath>packages</RestorePackagesPath>
  </PropertyGroup>
  <ItemGroup><PackageReference Include="McpStats.Core" Version="[$version]" /></ItemGroup>
</Project>
"@
        Copy-Item $root/tests/Hosts/Library/Program.cs $outside
        Invoke-Dotnet build $outside --output "$outside/built" '-p:RunAnalyzers=false'
        $peb, $gibbs, $null = dotnet "$outside/built/Outside.dll" $data
        $LASTEXITCODE | Should -Be 0

        $restored = "$outside/packages/mcpstats.core/$version/mcpstats.core.$version.nupkg"
        (Get-FileHash $restored).Hash | Should -Be (Get-FileHash $package).Hash

        # Kim and Hwang's Table 4.2, and the exact posterior from References/posteriors.py.
        Assert-Close ([double] (-split $peb)[1]) -0.524 -Absolute 0.0005
        Assert-Close ([double] (-split $gibbs)[2]) 0.6736 -Absolute 0.01
    }
}

Describe 'Install' -Tag Once {
    It 'knows the folders of both PowerShells on Windows' {
        Get-UserModuleFolder -OnWindows $true | Should -Match '[/\\]PowerShell.Modules$'
        Get-UserModuleFolder -OnWindows $true -WindowsPowerShell | Should -Match '[/\\]WindowsPowerShell.Modules$'
        { Get-UserModuleFolder -OnWindows $false -WindowsPowerShell } | Should -Throw '*only on Windows*'
    }
}

Describe 'A clone' -Tag Once -Skip:(-not (Test-Path "$PSScriptRoot/../../.git")) {
    It 'autoloads after the Install task' {
        git -c advice.detachedHead=false clone --quiet ([uri] "file://$root").AbsoluteUri "$TestDrive/my clone"
        Invoke-PowerShell -File "$TestDrive/my clone/build.ps1" Install "$TestDrive/installed" -Framework net8.0 | Out-Null
        $LASTEXITCODE | Should -Be 0
        Remove-Item "$TestDrive/my clone" -Recurse -Force

        Assert-Autoload (Join-Path $TestDrive installed)
    }
}
