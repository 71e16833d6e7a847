% The kit's prompt under plain names, for programs that say Load Prompt.

On ModernRlisp$
Import LanguageKit$

DefRecord(Prompt, Name, IsComplete, Run, Names)$

Procedure PromptLoop Settings;
    With Prompt Settings Do RunPrompt(Name, IsComplete, Run, Names)$

KeepNames `((PromptShowResults ShowResults))$

ProvideModule 'Prompt$

End$
