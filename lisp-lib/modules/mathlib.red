% MATHLIB: rounding, roots, logarithms, trigonometry and random numbers.

On ModernRlisp$
Module SysMathLib$

InParts("mathlib/numbers.red",
        "mathlib/trigonometry.red",
        "mathlib/random.red")$

ProvideModule 'MathLib$

End$
