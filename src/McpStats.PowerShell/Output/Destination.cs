using System.Management.Automation;
using System.Text;
using McpStats.PowerShell.Input;
using McpStats.Reports;
using McpStats.Reports.Text;

namespace McpStats.PowerShell.Output;

/// <summary>The file that a cmdlet writes, checked before any work is done.</summary>
internal sealed class Destination
{
    private readonly PSCmdlet cmdlet;
    private readonly bool force;

    /// <param name="extensions">
    /// Any other is refused, which also keeps -Force from replacing the data by mistake.
    /// </param>
    public Destination(PSCmdlet cmdlet, string path, bool force, params string[] extensions)
    {
        this.cmdlet = cmdlet;
        this.force = force;
        Path = FilePaths.Literal(cmdlet.SessionState, path);
        Extension = System.IO.Path.GetExtension(Path).ToLowerInvariant();
        if (!Directory.Exists(Path) && !extensions.Contains(Extension))
        {
            string choices =
                Captions.Join(" or ", string.Join(", ", extensions.Take(extensions.Length - 1)), extensions[^1]);
            throw new McpStatsException(
                "WrongExtension",
                $"{cmdlet.MyInvocation.MyCommand.Name} cannot write '{path}'.",
                $"The name must end in {choices}.")
            {
                Target = Path,
            };
        }

        AtomicFile.Check(Path, force);
    }

    public string Path { get; }

    /// <summary>In lower case, with its dot.</summary>
    public string Extension { get; }

    /// <summary>Writes text as UTF-8. Under -WhatIf the content is not made.</summary>
    public void Write(string action, Func<string> content, bool passThru) =>
        Write(action, () => Encoding.UTF8.GetBytes(content()), passThru);

    public void Write(string action, Func<byte[]> content, bool passThru)
    {
        if (!cmdlet.ShouldProcess(Path, action))
        {
            return;
        }

        byte[] bytes = content();
        AtomicFile.Write(Path, force, (Stream stream) => stream.Write(bytes, 0, bytes.Length));
        if (passThru)
        {
            cmdlet.WriteObject(
                cmdlet.InvokeProvider.Item.Get([Path], force: true, literalPath: true), enumerateCollection: true);
        }
    }
}
