# Model-written translation of locales/en/practice.ftl.

practice-title = Exercícios
practice-gives = Problemas corrigidos na hora, ou uma lista para imprimir.
practice-heading = Lista {$seed}: {$topic}, {$level}
practice-seed = Número da lista
practice-topic = Assunto
practice-level = Dificuldade
practice-seed-too-large = O número da lista deve ser menor que `2^64`.
practice-next = Outra lista
practice-print = Imprimir a lista
practice-answer = Resposta do problema {$place}
practice-worked = Ver a resolução
practice-score = Acertos até agora: {$right} de {$count}.
practice-sheet = Factorial Blocks. {$sheet}
practice-key = Gabarito. {$sheet}

topic-mixed = Todos os assuntos
topic-zeros = Zeros finais
topic-carries = Vai-um
topic-odd = Elementos ímpares
topic-digit = Último dígito não nulo
level-easy = fácil
level-medium = média
level-hard = difícil

problem-factorial = Quanto é `{$n}!` módulo {$p}?
problem-hint-wilson = `{$last}! ≡ −1`, e seus últimos fatores são `−1, −2, …` Divida por eles.
problem-pfree = Tire todos os fatores {$p} de `{$n}!`. Quanto vale o que sobra, módulo {$p}?
problem-hint-pfree = Multiplique os fatoriais dos dígitos na base {$p} e troque o sinal uma vez para cada fator {$p} retirado.
problem-carries = Quantos fatores {$p} há em `\binom[{$n}][{$k}]`?
problem-binomial = Quanto é `\binom[{$n}][{$k}]` módulo {$m}?
problem-hint-lucas = Escreva os dois números na base {$p} e multiplique os binomiais de seus dígitos.
problem-odd = Quantos elementos da linha {$n} do triângulo de Pascal são ímpares? (A linha 2 é 1, 2, 1.)
problem-hint-odd = Pelo teorema de Lucas, `\binom[{$n}][k]` é ímpar exatamente quando, na base 2, `k` só tem dígito 1 onde {$n} também tem. Conte esses `k`.
problem-slip-odd = Essa é a quantidade de dígitos 1 na base 2. Cada um deles dá duas escolhas.
problem-digit = Qual é o último dígito não nulo de `{$n}!`?
problem-hint-digit = É o último dígito de `{$n}!/10^{$zeros}`. Esse número é par, então basta calculá-lo módulo 5.
problem-slip-digit = Cada zero final gasta um fator 2, além de um fator 5. Divida por esses fatores também.
problem-slip-even = Certo módulo 5. Mas sobram fatores 2, então o dígito é par.
problem-hint-modulus = Calcule módulo {$p} e módulo {$q}. Depois procure o número que deixa esses dois restos.
problem-derangements = `D_n` conta os modos de embaralhar `n` cartas sem que nenhuma fique em seu lugar. Quanto é `D_{$n}` módulo {$p}?
problem-hint-derangements = `D_0 = 1` e `D_n = n · D_[n − 1] + (−1)^n`. Em cada múltiplo de {$p}, só sobra o sinal.
