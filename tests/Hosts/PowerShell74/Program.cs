// PowerShell 7.4 with its own runtime, so that .NET 8 need not be installed. It takes the arguments of pwsh.
return Microsoft.PowerShell.ConsoleShell.Start(bannerText: null, helpText: null, args);
