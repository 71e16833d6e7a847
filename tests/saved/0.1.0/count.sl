(load useful)
(de count (n) (for (from i 1 n) (when (zerop (remainder i 3))) (collect i)))
(let ((n 10)) (print `(,n ,@(count n))))
