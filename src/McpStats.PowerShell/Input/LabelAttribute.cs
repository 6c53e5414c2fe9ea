using System.Management.Automation;
using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;

namespace McpStats.PowerShell.Input;

/// <summary>
/// Keeps the text of a label that was typed without quotes, since PowerShell itself would turn 1.0, 0.50 into 1, 0.5.
/// It serves a parameter of type string or string[].
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class LabelAttribute([CallerMemberName] string parameter = "") : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        // A single number arrives with its text, which the conversion to a string uses. Those in a list have lost it.
        if (PSValues.Unwrap(inputData) is not object?[] values || !Array.Exists(values, IsNumber))
        {
            return inputData;
        }

        ArrayLiteralAst? typed = ListsOnTheCommandLine().FirstOrDefault(list => Gives(list, values));
        return typed is null ? inputData : values.Select((value, i) => AsTyped(typed.Elements[i]) ?? value).ToArray();
    }

    private static bool IsNumber(object? value) => value is int or long or double or decimal;

    private static string? AsTyped(ExpressionAst element) =>
        element is ConstantExpressionAst constant && IsNumber(constant.Value) ? element.Extent.Text : null;

    private static bool Gives(ArrayLiteralAst list, object?[] values) =>
        list.Elements.Count == values.Length
        && list.Elements
            .Select((element, i) => element is not ConstantExpressionAst constant || constant.Value.Equals(values[i]))
            .All(agrees => agrees);

    /// <summary>The lists that follow this parameter's name in the statement that is running.</summary>
    private IEnumerable<ArrayLiteralAst> ListsOnTheCommandLine()
    {
        string? statement = Runspace.DefaultRunspace?.Debugger?.GetCallStack().FirstOrDefault()?.Position?.Text;
        Ast parsed = Parser.ParseInput(statement ?? "", out _, out _);
        foreach (CommandParameterAst name in parsed.FindAll(IsThisParameter, searchNestedScriptBlocks: false))
        {
            var command = (CommandAst)name.Parent;
            Ast? argument = name.Argument
                ?? command.CommandElements.ElementAtOrDefault(command.CommandElements.IndexOf(name) + 1);
            Ast? found = argument?.Find(part => part is ArrayLiteralAst, searchNestedScriptBlocks: false);
            if (found is ArrayLiteralAst list)
            {
                yield return list;
            }
        }
    }

    private bool IsThisParameter(Ast part) =>
        part is CommandParameterAst name
        && parameter.StartsWith(name.ParameterName, StringComparison.OrdinalIgnoreCase);
}
