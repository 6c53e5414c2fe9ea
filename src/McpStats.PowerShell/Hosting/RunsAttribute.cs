namespace McpStats.PowerShell.Hosting;

/// <summary>
/// Names the procedure that a cmdlet runs, so that a message which recommends it can name the cmdlet.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class RunsAttribute(Type procedure) : Attribute
{
    public Type Procedure => procedure;
}
