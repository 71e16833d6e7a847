(defun run ()
  (let ((ids (loop for i from 1 to 200 collect (gensym))) (keys '(a b c d e f g h)) (total 0))
    (dolist (id ids) (dolist (key keys) (setf (get id key) 0)))
    (loop for turn from 1 to 50000 do
      (dolist (id ids)
        (dolist (key keys) (incf total (get id key)))
        (setf (get id 'c) (rem total 10))
        (when (get id 'absent) (setf total 0))
        (incf total)))
    (print total)))

(run)
