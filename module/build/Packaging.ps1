# Turns the built module into packages or an installed copy. Dot-source Tools.ps1 first.

$project = Split-Path (Split-Path $PSScriptRoot)
$version = (Select-Xml -LiteralPath "$project/Directory.Build.props" -XPath //Version).Node.InnerText

# All that a user needs: the manifest, the assemblies with their help and views, the example data and the licences.
function Copy-Module([string] $Folder) {
    if (Test-Path -LiteralPath $Folder) { Remove-Item -LiteralPath $Folder -Recurse -Force }
    New-Item "$Folder/module", "$Folder/examples" -ItemType Directory | Out-Null
    $files = 'McpStats.psd1', 'LICENSE', 'module/THIRD-PARTY-NOTICES.txt'
    Copy-Item -LiteralPath $files.ForEach({ "$project/$_" }) $Folder
    Copy-Item -LiteralPath "$project/module/bin" "$Folder/module" -Recurse
    Copy-Item -LiteralPath "$project/examples/data" "$Folder/examples" -Recurse
    # Get-Help looks for topics beside the manifest.
    if (Test-Path -LiteralPath "$project/en-US") { Copy-Item -LiteralPath "$project/en-US" $Folder -Recurse }
}

function New-Package([string] $Folder) {
    $stage = "$project/artifacts/package/McpStats"
    Copy-Module $stage
    New-Item $Folder -ItemType Directory -Force | Out-Null
    Remove-Item -LiteralPath "$Folder/McpStats.$version.nupkg" -ErrorAction Ignore
    # The manifest is checked by the tests. Checking it here would load the assemblies, and lock them on Windows.
    Compress-PSResource -Path $stage -DestinationPath $Folder -SkipModuleManifestValidate
    Convert-Path -LiteralPath "$Folder/McpStats.$version.nupkg"
}

# The core alone, as a library for .NET programs. Both of its builds must have been made.
function New-CorePackage([string] $Folder) {
    $destination = (New-Item $Folder -ItemType Directory -Force).FullName
    Invoke-Dotnet pack "$project/src/McpStats.Core" --configuration Release --no-build --output $destination
    Convert-Path -LiteralPath "$Folder/McpStats.Core.$version.nupkg"
}

# PowerShell 7 and Windows PowerShell 5.1 each look in a folder of their own.
function Get-UserModuleFolder([switch] $WindowsPowerShell, [bool] $OnWindows = $IsWindows) {
    if ($OnWindows) {
        $documents = [Environment]::GetFolderPath('MyDocuments', 'DoNotVerify')
        return Join-Path $documents ($WindowsPowerShell ? 'WindowsPowerShell' : 'PowerShell') Modules
    }
    if ($WindowsPowerShell) { throw 'Windows PowerShell runs only on Windows. Give the folder to install in as -Path.' }
    [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
}

function Install-Copy([string] $Folder) {
    $target = Join-Path $Folder McpStats $version
    if (Test-Path -LiteralPath "$target/build.ps1") {
        throw "$target is a checkout, which installing would replace. Give another folder as -Path."
    }
    Copy-Module $target
    $target
}
