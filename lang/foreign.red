% The kit's calls between languages under plain names, for programs that say Load Foreign.

On ModernRlisp$
Import LanguageKit$

KeepNames `((ForeignNameOfId NameOfId) (ForeignIdOfName IdOfName) (ForeignNamesLike NamesLike)
            (ForeignBriefly DescribeForeign) (ForeignConverted MapResults)
            (ForeignCall CallForeign) (ForeignNext NextForeign) (ForeignGuarded ApplyForeign))$

Procedure ForeignValueFromP(Home, X);
    ForeignValueP X And ForeignValueHome X Eq Home$

ProvideModule 'Foreign$

End$
