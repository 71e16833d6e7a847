(defun primes (limit)
  (let ((composite (make-array (+ limit 1) :initial-element nil)) (count 0))
    (loop for n from 2 to limit do
      (when (null (svref composite n))
        (incf count)
        (loop for m from (* 2 n) to limit by n do (setf (svref composite m) t))))
    count))

(defun matrix (n seed)
  (let ((rows (make-array n :initial-element nil)))
    (dotimes (i n rows)
      (setf (svref rows i) (make-array n :initial-element nil))
      (dotimes (j n) (setf (svref (svref rows i) j) (rem (+ (* i j) seed) 17))))))

(defun multiply (a b n)
  (let ((c (matrix n 0)))
    (dotimes (i n c)
      (dotimes (j n)
        (setf (svref (svref c i) j)
              (loop for k below n sum (* (svref (svref a i) k) (svref (svref b k) j))))))))

(print (loop for i from 1 to 200 sum (primes 100000)))
(print (svref (svref (multiply (matrix 450 1) (matrix 450 2) 450) 123) 321))
