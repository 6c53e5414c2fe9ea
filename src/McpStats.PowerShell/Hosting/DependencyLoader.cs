using System.ComponentModel;
using System.Management.Automation;
using System.Reflection;

namespace McpStats.PowerShell.Hosting;

/// <summary>
/// Loads the assemblies in lib/ apart from PowerShell's, so that another module's version of one can stand beside ours.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DependencyLoader : IModuleAssemblyInitializer
{
    private static readonly string Home = Path.GetDirectoryName(typeof(DependencyLoader).Assembly.Location)!;
    private static int isRegistered;

#if NET
    private static readonly PrivateContext Context = new();
#endif

    /// <summary>The handler outlives Remove-Module, as results that are still held may need it.</summary>
    public void OnImport()
    {
        if (Interlocked.Exchange(ref isRegistered, 1) == 0)
        {
            AppDomain.CurrentDomain.AssemblyResolve += Resolve;
            Rehearsal.Start();
        }
    }

    private static Assembly? Resolve(object? sender, ResolveEventArgs request)
    {
        // The .NET Framework does not always say who asks.
        if (request.RequestingAssembly is { IsDynamic: false } asker
            && !asker.Location.StartsWith(Home, StringComparison.Ordinal))
        {
            return null;
        }

        return PathOf(new AssemblyName(request.Name)) is { } path ? Load(path) : null;
    }

    private static string? PathOf(AssemblyName name)
    {
        string path = Path.Combine(Home, "lib", name.Name + ".dll");
        return File.Exists(path) ? path : null;
    }

#if NET
    private static Assembly Load(string path) => Context.LoadFromAssemblyPath(path);

    private sealed class PrivateContext() : System.Runtime.Loader.AssemblyLoadContext("McpStats")
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            PathOf(assemblyName) is { } path ? LoadFromAssemblyPath(path) : null;
    }
#else
    private static Assembly Load(string path) => Assembly.LoadFile(path);
#endif
}
