// Runs a script on the engine of PowerShell 7.2: PowerShell72 SCRIPT ARGUMENT...
// Only the commands of Microsoft.PowerShell.Core are there, such as Import-Module and ForEach-Object.
using System.Management.Automation;
using System.Management.Automation.Runspaces;

using var shell = PowerShell.Create(InitialSessionState.CreateDefault2());
shell.AddScript(File.ReadAllText(args[0])).AddParameters(args[1..]);
try
{
    foreach (PSObject line in shell.Invoke())
    {
        Console.WriteLine(line);
    }
}
catch (RuntimeException fault)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}

foreach (ErrorRecord error in shell.Streams.Error)
{
    Console.Error.WriteLine(error);
}

return shell.Streams.Error.Count > 0 ? 1 : 0;
