# Model-written translation of locales/en/query.ftl.

query-empty = O campo está vazio. Digite um número inteiro, como 37 ou 1e9+7.
query-negative = “{$text}” é negativo. Use 0 ou mais.
query-not-whole = “{$text}” não é um número inteiro.
query-not-a-number = “{$text}” não é um número. Escreva o valor com dígitos.
query-digit-groups = Os dígitos de “{$text}” não estão em grupos de três. Escreva o número sem separadores.
query-division-by-zero = “{$text}” é 0, e não se pode dividir por 0.
query-unexpected = Não é possível ler “{$text}” aqui.
query-unfinished = O texto termina antes da hora: falta um número.
query-unclosed = Falta fechar “{$text}”.
query-unopened = “{$text}” fecha algo que não foi aberto.
query-unknown-function = Não há função chamada “{$text}”.
query-needs-brackets = “{$text}” precisa dos argumentos entre parênteses, como em {$example}.
query-argument-count = {$count ->
    [one] Esta função recebe {$count} argumento, como em {$example}.
   *[other] Esta função recebe {$count} argumentos, como em {$example}.
}
query-ambiguous-commas = As vírgulas de “{$text}” podem ser lidas de duas formas. Ponha um espaço depois da que separa os argumentos, ou tire as outras.
query-power-factorial = “{$text}” é ambíguo: o fatorial pode ser da potência ou do expoente. Para o fatorial da potência, escreva {$suggestion}
query-double-factorial = “{$text}” é um fatorial duplo, que não é aceito. Não é o mesmo que {$nested}, o fatorial de um fatorial.
query-choose-brackets = Não está claro onde termina o binomial em “{$text}”. Ponha-o entre parênteses.
query-nu-of-factorial = O expoente é contado em um fatorial, e “{$text}” não é um fatorial. Escreva como em nu(37, 5).
query-stands-alone = “{$text}” precisa ser uma consulta à parte. Não pode entrar em uma expressão maior.
query-modulus-zero = O módulo deve ser pelo menos 1.

query-modulus-too-large = O módulo deve ser menor que `2^64`, e “{$text}” não é.
query-too-many-digits = {$limit ->
    [one] “{$text}” passa do limite de {$limit} dígito.
   *[other] “{$text}” passa do limite de {$limit} dígitos.
}
query-too-deep = Parênteses e expoentes podem ter no máximo {$limit} níveis de aninhamento.
query-too-long = Este texto é longo demais. O limite de caracteres é {$limit}, e o de dígitos de um número é {$digits}.
query-too-slow = Isso passa do limite de cálculo: levaria mais de dez minutos.
query-too-much-memory = Isso passa do limite de cálculo: usaria mais de 1 GB de memória.
query-too-many-bytes = Isso passa do limite de {$limit} MB por execução.
query-too-many-lines = Isso passa do limite de {$limit} linhas por execução.
query-too-many-factors = Isso passa do limite de cálculo: juntos, os fatores têm mais de um milhão de dígitos.
query-not-text = Este arquivo não é de texto. Salve-o como texto simples, em UTF-8 ou UTF-16.

query-no-modulus = Falta o módulo. Acrescente um, como em “mod 1e9+7”.
query-composite = Aqui é preciso um primo, e {$m} não é primo: é divisível por {$factor}.
query-not-a-power = O módulo deve ser uma potência de {$p}, e “{$text}” não é.
query-exponent-modulus = Um expoente é uma simples contagem e não leva módulo.
query-stirling-column = A coluna deve ser 1 ou 2.
query-no-inverse = O valor não existe: sobra no denominador um fator {$p}, que não tem inverso.
query-zero-below = O valor não existe: o denominador é 0.
query-harmonic-pole = O valor não existe: a soma tem o termo `1/{$p}`, e {$p} não tem inverso módulo {$p}.

query-unknown-method = Esse método não existe. Escolha um destes: {$methods}.
query-method-needs-prime = O método {$method} só funciona módulo um primo. Para outros módulos, tente sieve ou checkpoints.
query-sequence-method = O método {$method} só calcula fatoriais. Para esta sequência, use naive ou shift.
query-power-method = O método {$method} calcula fatoriais comuns, mas aqui os múltiplos de um primo devem ficar de fora. Tente naive, table ou sweep.
query-exponent-method = O expoente vem da fórmula de Legendre, então não há método a escolher.
