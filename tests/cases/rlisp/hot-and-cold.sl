% Each form gives the same value, error and effects in a cold function and in a hot one.
(off redefmsg usermode)
(linelength 0)

(de note (x) (setq notes (cons x notes)) x)
(de define (type tag) (putd 'g type (list 'lambda '(x) (list 'list (mkquote tag) 'x))))
(de unbind () (makeunbound 'x))
(copyd 'plain-add1 'add1)

(de outcome (setup)
  (eval setup)
  (setq emsg* nil notes nil)
  (list (errorset '(f 1) nil nil) emsg* notes))

% The operands are a form, and another that prepares for each run of it.
(df compare (operands)
  (prog (cold hot)
    (putd 'f 'expr (list 'lambda '(x) '(for (from i 1 50 1) do nil) (car operands)))
    (setq cold (outcome (cadr operands)))
    (for (from turn 1 100 1) do (setq hot (outcome (cadr operands))))
    (print (cond ((equal cold hot) cold) (t (list 'cold cold 'hot hot))))))

% The arguments of an undefined function are not evaluated.
(compare (nosuch (note 1)))

% The mark of an unbound variable is never a value.
(compare (progn (makeunbound 'x) (list x)))
(compare (list x (unbind) x))
(compare (prog (y) (mapc '(y) 'makeunbound) (return (list y))))
(compare (prog () again (note x) (unbind) (cond ((null (cdr notes)) (go again)))))

% Return and Go pass through a mapping function.
(compare (prog () (mapcar '(1 2) (function (lambda (y) (return (note y))))) (return 'fell)))
(compare (prog () (mapc '(1 2) (function (lambda (y) (go out)))) (return 'fell) out (return 'out)))
(compare (maplist '(1 2) (function (lambda (y) (return y)))))

% A function is looked up after its arguments, unless it is a primitive.
(compare (g (define 'expr 'new)) (define 'expr 'old))
(compare (g (progn (remd 'g) (note 1))) (define 'expr 'old))
(compare (progn (define 'fexpr 'new) (g (note 1))) (define 'expr 'old))
(compare (add1 (progn (putd 'add1 'expr '(lambda (x) 'new)) 1)) (copyd 'add1 'plain-add1))
(copyd 'add1 'plain-add1)

(on comp)
(de first-even (l)
  (prog ()
    (mapc l (function (lambda (y) (cond ((zerop (remainder y 2)) (return y))))))
    (return 'none)))
(print (list (first-even '(1 4 6)) (first-even '(1 3))))
