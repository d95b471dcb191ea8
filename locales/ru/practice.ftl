# Model-written translation of locales/en/practice.ftl.

practice-title = Задачи
practice-gives = Задачи с мгновенной проверкой или листок для печати.
practice-heading = Вариант {$seed}: {$topic}, {$level}
practice-seed = Номер варианта
practice-topic = Тема
practice-level = Сложность
practice-seed-too-large = Номер варианта должен быть меньше `2^64`.
practice-next = Другой вариант
practice-print = Распечатать листок
practice-answer = Ответ к задаче {$place}
practice-worked = Решение
practice-score = Верных ответов: {$right} из {$count}.
practice-sheet = Factorial Blocks. {$sheet}
practice-key = Ответы. {$sheet}

topic-mixed = Все темы
topic-zeros = Нули на конце
topic-carries = Переносы
topic-odd = Нечётные элементы
topic-digit = Последняя ненулевая цифра
level-easy = лёгкий
level-medium = средний
level-hard = трудный

problem-factorial = Чему равен `{$n}!` по модулю {$p}?
problem-hint-wilson = `{$last}! ≡ −1`, а его последние множители — это `−1, −2, …` Разделите на них.
problem-pfree = Вынесите из `{$n}!` все множители {$p}. Чему равна оставшаяся часть по модулю {$p}?
problem-hint-pfree = Перемножьте факториалы цифр в записи по основанию {$p} и смените знак столько раз, сколько вынесено множителей {$p}.
problem-carries = Сколько множителей {$p} в `\binom[{$n}][{$k}]`?
problem-binomial = Чему равно `\binom[{$n}][{$k}]` по модулю {$m}?
problem-hint-lucas = Запишите оба числа по основанию {$p} и перемножьте биномиальные коэффициенты их цифр.
problem-odd = Сколько нечётных чисел в строке {$n} треугольника Паскаля? (Строка 2 — это 1, 2, 1.)
problem-hint-odd = По теореме Люка `\binom[{$n}][k]` нечётно тогда и только тогда, когда в двоичной записи `k` единицы стоят лишь там, где они есть у {$n}. Сосчитайте такие `k`.
problem-slip-odd = Это число единиц в двоичной записи. Каждая из них даёт два варианта.
problem-digit = Какова последняя ненулевая цифра числа `{$n}!`?
problem-hint-digit = Это последняя цифра числа `{$n}!/10^{$zeros}`. Оно чётно, поэтому достаточно найти его по модулю 5.
problem-slip-digit = На каждый нуль в конце уходит не только пятёрка, но и двойка. Разделите и на эти двойки.
problem-slip-even = По модулю 5 верно. Но двойки ещё остались, поэтому цифра чётная.
problem-hint-modulus = Найдите остатки по модулю {$p} и по модулю {$q}. Затем подберите число, дающее оба остатка.
problem-derangements = `D_n` — число способов перетасовать `n` карт так, чтобы ни одна не осталась на своём месте. Чему равно `D_{$n}` по модулю {$p}?
problem-hint-derangements = `D_0 = 1` и `D_n = n · D_[n − 1] + (−1)^n`. На каждом кратном {$p} остаётся только знак.
