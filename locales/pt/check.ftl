# Model-written translation of locales/en/check.ftl.

check-by-legendre = as duas formas da fórmula de Legendre
check-by-counting = a contagem dos fatores primos
check-by-walk = um laço simples de multiplicações
check-by-reflected-walk = um laço simples de multiplicações, encurtado pelo teorema de Wilson
check-by-lucas = o teorema de Lucas
check-by-polynomials = produtos de blocos inteiros como polinômios
check-by-recurrence = a recorrência, termo a termo
check-by-engine = o método {$method}

check-slow = A verificação demora um pouco, por isso só é feita se você pedir.
check-too-slow = Os números são grandes demais para a conta exata, e um segundo método levaria mais de dez minutos.
check-no-second-method = Os números são grandes demais para a conta exata, e nenhum outro método se aplica.

check-offer-exact = {$seconds ->
    [one] Verificar com inteiros grandes (cerca de {$seconds} segundo)
   *[other] Verificar com inteiros grandes (cerca de {$seconds} segundos)
}
check-offer-second = {$seconds ->
    [one] Verificar por outro método (cerca de {$seconds} segundo)
   *[other] Verificar por outro método (cerca de {$seconds} segundos)
}
check-offer-second-minutes = {$minutes ->
    [one] Verificar por outro método (cerca de {$minutes} minuto)
   *[other] Verificar por outro método (cerca de {$minutes} minutos)
}
