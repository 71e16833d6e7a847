% MATHLIB: rounding, roots, logarithms, trigonometry and random numbers.

InParts("mathlib/numbers.red",
        "mathlib/trigonometry.red",
        "mathlib/random.red")$

ProvideModule 'MathLib$

End$
