# Model-written translation of locales/en/check.ftl.

check-by-legendre = оба варианта формулы Лежандра
check-by-counting = подсчёт простых множителей
check-by-walk = обычное умножение в цикле
check-by-reflected-walk = обычное умножение в цикле, укороченное по теореме Вильсона
check-by-lucas = теорема Люка
check-by-polynomials = произведения целых блоков как многочлены
check-by-recurrence = рекуррентная формула, член за членом
check-by-engine = метод {$method}

check-slow = Проверка требует времени, поэтому запускается только по запросу.
check-too-slow = Числа слишком велики для прямого перемножения, а второй метод занял бы больше десяти минут.
check-no-second-method = Числа слишком велики для прямого перемножения, а подходящего второго метода нет.

check-offer-exact = Проверить длинной арифметикой (около {$seconds} с)
check-offer-second = Проверить другим методом (около {$seconds} с)
check-offer-second-minutes = Проверить другим методом (около {$minutes} мин)
