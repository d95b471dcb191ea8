# Model-written translation of locales/en/small.ftl.

wilson-title = Wilson
wilson-heading = Multiplique todos os números menores que `m =` {$m}
wilson-needs = Só saber o que é “mod”.
wilson-gives = Por que todo bloco dá `−1`.
wilson-one = Módulo 1 só há um resto: todo número é 0.
wilson-circle = Estes são os restos módulo {$m}, em círculo como as horas de um relógio. Qual é o produto de todos, sem o 0?
wilson-hops = Salte pelo círculo de {$a} em {$a}. Como {$m} é primo, os saltos visitam todas as posições antes de voltar ao 0. O salto número {$b} cai no 1, então `{$a} · {$b} ≡ 1`.
wilson-hops-composite = `{$m} = {$factors}` não é primo. Saltando de <multiple>{$a}</multiple> em {$a}, voltamos ao 0 após {$b} saltos sem nunca cair no 1, então {$a} não tem par que o cancele.
wilson-pair-first = Dois números cujo produto é 1 são chamados <block>inversos</block>. Ligue <block>{$a}</block> e <block>{$b}</block>: juntos, não alteram o produto.
wilson-pair = O inverso de <block>{$a}</block> é <block>{$b}</block>. Nenhum número tem dois inversos, então este par é novo.
wilson-other-pairs = Cada número acha seu par do mesmo modo. Isso dá <block>{$pairs ->
        [0] {$pairs} pares
        [one] {$pairs} par
       *[other] {$pairs} pares
    }</block> ao todo.
wilson-dropped = Cada <block>par</block> tem produto 1 e desaparece. Só sobram <tail>1</tail> e <tail>{$last}</tail>: cada um é seu próprio inverso.
wilson-alone = Por que só esses dois? Se `x · x ≡ 1`, então {$m} divide `(x − 1) (x + 1)`. Um primo tem de dividir um dos dois fatores, logo `x` é <tail>1</tail> ou <tail>`−1`</tail>.
wilson-zero = Tanto <multiple>{$a}</multiple> quanto <multiple>{$b}</multiple> são fatores de `{$last}!`, e seu produto é {$m}, que é 0.
wilson-square = Precisamos do fator <multiple>{$a}</multiple> duas vezes, e <multiple>{$b}</multiple> traz o segundo. Assim, `{$a} · {$b}` é múltiplo de {$m}, que é 0.
wilson-four = Para dar 0, precisaríamos do <multiple>2</multiple> duas vezes, e em `1 · 2 · 3` ele só aparece uma vez.
wilson-result = Logo, `{$last}! ≡ \tail[1 · (−1)] = −1` módulo {$m}. Este é o teorema de Wilson, que vale para todo primo.
wilson-result-tiny = Não há pares a formar: `{$last}! = {$last}`, que é `−1` módulo {$m}. O teorema de Wilson vale aqui também.
wilson-result-four = Logo, `3! = 6 ≡ 2`. O 4 é a exceção: todo outro composto dá 0, e todo primo dá `−1`.
wilson-result-composite = Basta um 0 para zerar o produto: `{$last}! ≡ 0` módulo {$m}. Só um primo dá `−1`.
wilson-picture = Os restos de 0 a {$last} em um círculo. Cordas que ligam inversos: {$pairs}.
wilson-line-goal = Multiplique todos os restos módulo {$m}, exceto o 0.
wilson-line-pair = {$a} e {$b} são inversos.
wilson-proof-inverse = Sejam `p` primo e `0 < a < p`. Dois números entre `a, 2 a, …, (p − 1) a` diferem por um múltiplo de `a` que `p` não divide; logo, todos deixam restos diferentes, e nenhum deixa resto 0. Exatamente um deles deixa resto 1.
wilson-proof-pairs = Um número só é seu próprio inverso se `p` divide `(x − 1) (x + 1)`, ou seja, se `x ≡ ±1`. Todos os outros se cancelam aos pares, e fica `(p − 1)! ≡ −1`.
wilson-proof-composite = Se `m = a b` com `1 < a < b`, ambos são fatores de `(m − 1)!`. Se `m = a^2` com `a > 2`, então `a` e `2 a` o são. Nos dois casos, `(m − 1)! ≡ 0`. Só falta `m = 4`.

legendre-title = Legendre
legendre-heading = Conte os fatores `p =` {$p} em `n!` para `n =` {$n}
legendre-needs = Divisão com resto.
legendre-gives = Quantos fatores `p` há em `n!`.
legendre-none = Nenhum número até {$n} é múltiplo de {$p}, então não há <multiple>fator {$p}</multiple> para contar.
legendre-stacks = Sobre cada número até {$n}, empilhe um <multiple>ponto</multiple> para cada fator {$p} que ele tem. Juntos, os pontos são os fatores {$p} de `{$n}!`.
legendre-columns = Poderíamos contar os pontos coluna por coluna. Mas as alturas variam muito, e teríamos de olhar cada múltiplo de {$p}.
legendre-row-first = É melhor contar por linhas. A de baixo tem um <multiple>ponto</multiple> sobre cada múltiplo de {$p}, a intervalos iguais, então basta uma divisão: `⌊{$n}/{$p}⌋ = \multiple[{$count}]`.
legendre-row = A linha {$row} tem um <multiple>ponto</multiple> sobre cada múltiplo de {$divisor}: `⌊{$n}/{$divisor}⌋ = \multiple[{$count}]`.
legendre-sum = A próxima potência de {$p} passa de {$n}, então não há mais linhas. Some todas: <multiple>{$exponent}</multiple>. Esta é a fórmula de Legendre.
legendre-recursion = Agora tire a linha de baixo e divida os números por {$p}. O que sobra é a figura de `{$q}!`: a mesma recursão da lição dos blocos.
legendre-digits = Há um atalho. Os <tail>dígitos</tail> de {$n} na base {$p} somam <tail>{$sum}</tail>. Subtraia isso de {$n}, divida por `{$p} − 1`, e sai o mesmo <multiple>{$exponent}</multiple>.
legendre-zeros = Uma aplicação: cada zero no fim de `{$n}!` gasta um <block>2</block> e um <multiple>5</multiple>. O número de fatores 2 é <block>{$twos}</block> e o de fatores 5 é <multiple>{$fives}</multiple>, então quem decide é o 5.
legendre-result = Logo, o expoente de {$p} em `{$n}!` é <multiple>{$exponent}</multiple>. Bastou uma divisão por linha, sem nenhuma multiplicação.
legendre-why = `n!` é grande demais para fatorar. Mas seus fatores `p` vêm todos dos números de 1 a `n`, e ali é fácil contá-los.
legendre-panel-rows = Linhas
legendre-label-zeros = {$zeros ->
        [0] `{$n}!` termina em {$zeros} zeros
        [one] `{$n}!` termina em {$zeros} zero
       *[other] `{$n}!` termina em {$zeros} zeros
    }
legendre-picture = Os números até {$n}, com uma pilha de pontos sobre cada múltiplo de {$p}. Linhas de pontos: {$rows}.
legendre-picture-digits = Os dígitos de {$n} na base {$p}, que somam {$sum}.
legendre-picture-zeros = Uma linha de fatores 2 ({$twos}) sobre uma de fatores 5 ({$fives}). Cada par forma um 10.
legendre-line-goal = Um número tem um fator {$p} para cada potência de {$p} que o divide. Então conte os múltiplos de cada potência.
legendre-line-row = Os múltiplos de {$divisor}.
legendre-line-others = Outros modos
legendre-line-recursion = Cada múltiplo de {$p} cede um fator, e sobra `{$q}!`.
legendre-proof-rows = Um número tem `j` fatores `p` quando é múltiplo de `p, p^2, …, p^j` e de nenhuma potência maior. Assim, ele é contado uma vez em cada um dos `j` primeiros termos de `⌊n/p⌋ + ⌊n/p^2⌋ + ⋯`, e a soma é `\nu[p][n!]`.
legendre-proof-digits = Um dígito `d` na casa de `p^i` acrescenta à soma `d (p^[i − 1] + ⋯ + p + 1)`, que é `(d p^i − d)/(p − 1)`. Com todos os dígitos, cuja soma é `s`, isso dá `(n − s)/(p − 1)`.
ask-multiples = Quantos múltiplos de {$p} há de 1 a {$n}?
ask-zeros = Em quantos zeros termina `{$n}!`?
hint-zeros = Cada zero precisa de um fator 2 e de um fator 5. Conte o mais raro dos dois.
slip-tens = Assim você conta os múltiplos de 10. Mas um 5 e um 2 de números diferentes também formam um zero.

quotient-written = Queremos esta fração módulo {$q}. Suas partes podem ser enormes, então é tentador reduzir cada uma antes.
quotient-trap = Eis a armadilha. Há um fator {$p} em cima e embaixo, então reduzir antes dá `0/0`, que não diz nada.
quotient-trap-below = Eis a armadilha. Há um fator {$p} no denominador, então reduzir antes nos faria dividir por 0.
quotient-no-trap = Desta vez nada no denominador vira 0. Mas um só fator {$p} ali estragaria tudo, então seguimos o caminho que sempre funciona.
quotient-split = Em vez disso, separe cada parte em duas: uma <multiple>potência de {$p}</multiple>, mantida exata, e <block>a parte restante</block>, que pode ser reduzida sem risco.
quotient-cancel = Junte os <multiple>fatores {$p}</multiple>: {$above} em cima e {$below} embaixo. Eles se cancelam por completo.
quotient-cancel-above = Junte os <multiple>fatores {$p}</multiple>: {$above} em cima e {$below} embaixo. Depois de cancelar, sobra <multiple>`{$p}^{$left}`</multiple> no numerador.
quotient-cancel-below = Junte os <multiple>fatores {$p}</multiple>: {$above} em cima e {$below} embaixo. Depois de cancelar, sobra <multiple>`{$p}^{$left}`</multiple> no denominador.
quotient-multiplied = <block>A parte restante</block> dá <block>{$top}</block> em cima e <block>{$bottom}</block> embaixo. Nenhum dos dois tem fator {$p}, então agora podemos dividir.
quotient-inverted = Dividir por {$bottom} é multiplicar por seu inverso, que é <block>{$inverse}</block>, pois `{$bottom} · {$inverse} ≡ 1` módulo {$q}.
quotient-inverted-one = Abaixo do traço a parte restante dá 1, então desta vez não há por que dividir.
quotient-unit = Não sobra fator {$p}, então o valor é só <block>a parte restante</block>: `{$top} · {$inverse} ≡ {$value}` módulo {$q}.
quotient-zero = O <multiple>`{$p}^{$left}`</multiple> que sobrou é múltiplo de {$q}. Logo, o valor é 0 módulo {$q}, qualquer que seja a parte restante.
quotient-partial = O <multiple>`{$p}^{$left}`</multiple> que sobrou não basta para dar 0 módulo {$q}. Ele multiplica <block>a parte restante</block>: `{$p}^{$left} · {$unit} ≡ {$value}`.
quotient-undefined = Sobra um fator {$p} no denominador, e nenhum número vezes {$p} dá 1 módulo {$p}. Logo, esta fração não tem valor módulo {$p}.
quotient-no-value = Sem valor módulo {$p}
quotient-picture = {$fraction} como casas acima e abaixo de um traço de fração. As potências de {$p} são redondas, e as outras partes, quadradas.
quotient-line-split = Separe {$factor} em seus fatores {$p} e na parte restante.
ask-cancel = Cancele os fatores {$p}. Qual é o expoente de {$p} na fração toda?
hint-cancel = Some os expoentes do numerador e subtraia os do denominador.

binomial-title = Binomiais
binomial-heading = Escolha `k =` {$k} entre `n =` {$n} módulo `p =` {$p}
binomial-needs = A lição dos blocos, e inversos.
binomial-gives = Binomiais módulo um primo, de três modos.
binomial-written = O número de modos de escolher {$k} entre {$n} é uma fração com três fatoriais. Queremos seu valor módulo {$p}.
binomial-carries = De novo o expoente: some {$k} e {$rest} na base {$p}. {$carries ->
        [0] Não há <multiple>nenhum vai-um</multiple>, e não sobrou fator {$p}.
        [one] Há <multiple>{$carries} vai-um</multiple>, um para cada fator {$p} que sobrou.
       *[other] Há <multiple>{$carries} vai-uns</multiple>, um para cada fator {$p} que sobrou.
    } É o teorema de Kummer.
binomial-lucas = De novo o valor: escreva {$n} acima de {$k} na base {$p} e multiplique os <block>binomiais dos dígitos</block>. Outra vez {$value}: é o teorema de Lucas.
binomial-lucas-zero = De novo o valor, pelo teorema de Lucas: multiplique os <block>binomiais dos dígitos</block>. Um dígito de baixo é maior que o de cima, e isso dá <multiple>0</multiple>.
binomial-result = Logo, este elemento do triângulo de Pascal é {$value} módulo {$p}. Os <multiple>buracos</multiple> do triângulo são os múltiplos de {$p}: os lugares onde a soma tem vai-um.
binomial-panel-triangle = Triângulo de Pascal mod {$p}: escolha um elemento
binomial-pick = Triângulo de Pascal. Selecionado: linha {$n}, elemento {$k}. Use as setas para escolher outro.
binomial-rows = {$rows} linhas
binomial-label-carries = vai-uns na base {$p}
binomial-picture-carries = A soma armada de {$k} e {$rest}, na base {$p}. Vai-uns: {$carries}.
binomial-picture-lucas = Os dígitos de {$n} acima dos de {$k}, com o binomial de cada coluna embaixo.
binomial-picture-triangle = O topo do triângulo de Pascal, com buracos triangulares onde os elementos são múltiplos de {$p}.
binomial-proof-kummer = Kummer: pela fórmula de Legendre, o expoente é `(s(k) + s(n − k) − s(n))/(p − 1)`, onde `s` é a soma dos dígitos. Cada vai-um troca `p` em uma casa por 1 na seguinte, e assim diminui essa soma em `p − 1`.
binomial-proof-lucas = Lucas: sem vai-um, os dígitos de `k` e de `n − k` somados dão os de `n`, e os sinais se cancelam. Os fatoriais dos dígitos então se agrupam em `∏ \binom[n_i][k_i]`. Com vai-um, algum `k_i > n_i`, e os dois lados são 0.
ask-carries = Some {$k} e {$rest} na base {$p}. Quantas vezes “vai um”?
hint-carries = Escreva {$k} e {$rest} na base {$p} e some a partir da direita. Cada vai-um corresponde a um fator {$p}.

fraction-title = Frações
fraction-heading = Calcule {$of} módulo `p =` {$p}
fraction-of = Produto e quociente de fatoriais
fraction-needs = A lição dos blocos, e inversos.
fraction-gives = Quaisquer produtos e quocientes de fatoriais.
fraction-catalan = Catalan
fraction-multinomial = Multinomial
fraction-preset-zero = Zero
fraction-preset-none = Sem valor
fraction-why = Muitas contagens são frações de fatoriais. O número de Catalan `(2 n)!/(n! (n + 1)!)` conta os modos de dispor corretamente `n` pares de parênteses.
fraction-too-many = A lição decompõe no máximo {$limit} fatores. A calculadora aceita mais.
fraction-proof-split = Todo fatorial é `p^ν · u`, com `u` não múltiplo de `p`. Em um produto ou quociente, os expoentes se somam ou se subtraem, e os números `u` se multiplicam ou se dividem, o que é possível módulo `p`. Logo, o todo também é `\multiple[p^t] · \block[u]`.
fraction-proof-cases = Há três casos. Se `t > 0`, o valor é 0. Se `t = 0`, é `u`. Se `t < 0`, não há valor, pois `p` não tem inverso.

modulus-title = Qualquer módulo
modulus-heading = Escolha `k =` {$k} entre `n =` {$n} módulo `m =` {$m}
modulus-needs = Binomiais módulo um primo.
modulus-gives = Potências de primos e o teorema chinês do resto.
modulus-factors = O módulo é `{$m} = {$factors}`. Ache o resto para cada potência de primo em separado e junte-os no fim.
modulus-one-power = O módulo {$factors} tem um único primo, então só há um resto a achar.
modulus-period = Módulo {$q}, um <block>bloco</block> reúne os números até {$q}, exceto os <multiple>múltiplos de {$p}</multiple>. Os inversos se cancelam como no teorema de Wilson, e o bloco dá `\block[−1]`.
modulus-period-plus = Módulo {$q}, um <block>bloco</block> reúne os ímpares até {$q}. Aqui quatro deles, e não dois, são seus próprios inversos, e seu produto é `\block[+1]`. Isso vale para 8, 16, 32, …
modulus-levels = Seja `F(x)` o produto até `x` sem os múltiplos de {$p}. Ele tem <block>blocos</block> e uma <tail>cauda</tail>. Os múltiplos dão a linha seguinte, e todas as linhas juntas dão `\pfree[{$n}][{$p}] ≡ {$unit}`.
modulus-split = Os outros dois fatoriais são análogos. Cada um é uma <multiple>potência de {$p}</multiple> vezes <block>uma parte restante</block>, agora conhecida módulo {$q}.
modulus-join = A resposta deixa resto {$start} módulo {$before}, então suba a partir de {$start}, de {$before} em {$before}. Só uma parada deixa resto <block>{$residue}</block> módulo {$q}: é {$value}.
modulus-join-unworked = Módulo {$q}, os mesmos passos dão <block>{$residue}</block>. {$join}
modulus-result = Só um número menor que {$m} deixa todos esses restos: é o teorema chinês do resto. Logo, {$statement}.
modulus-panel-powers = Potências de primos
modulus-picture-factors = O módulo {$m} se ramifica em suas potências de primos, {$factors}.
modulus-picture-period = Os números até {$q}, com os múltiplos de {$p} esmaecidos. Arcos ligam os inversos; os que são seus próprios inversos ficam embaixo.
modulus-picture-levels = Uma linha para cada nível, cortada em blocos de tamanho {$q} e uma cauda.
modulus-picture-join = Números de {$before} em {$before}, cada um acima de seu resto módulo {$q}.
modulus-line-power = Módulo {$q}
modulus-proof-blocks = Seja `q = p^e`, e seja `F(x)` o produto dos números até `x` que `p` não divide. Seus restos se repetem com período `q`, logo `F(x) ≡ F(q)^[⌊x/q⌋] · F(x mod q)`. Os múltiplos de `p` dão o nível seguinte: `\pfree[n][p] = F(n) · F(⌊n/p⌋) · F(⌊n/p^2⌋) ⋯`.
modulus-proof-sign = Em `F(q)` tudo se cancela, exceto as soluções de `x^2 ≡ 1`. Um `p` ímpar não pode dividir `x − 1` e `x + 1` ao mesmo tempo, então elas são `±1`. Para `q = 8, 16, …` há também `q/2 ± 1`, cujo produto é outro `−1`.
modulus-proof-join = Se `a` e `b` são primos entre si, `b` passos de tamanho `a` passam uma vez por cada resto módulo `b`. Logo, um resto módulo `a` e um módulo `b` determinam exatamente um módulo `a b`.
ask-period = Multiplique os números até {$q} que {$p} não divide. Quanto dá módulo {$q}?
hint-period = Os inversos se cancelam. Multiplique só os números cujo quadrado é 1 módulo {$q}.
ask-join = Que número deixa resto {$start} módulo {$before} e resto {$residue} módulo {$q}?
hint-join = Comece em {$start} e vá somando {$before}.

sieve-title = Crivo
sieve-heading = Monte `n!` com primos, para `n =` {$n} módulo `m =` {$m}
sieve-needs = A fórmula de Legendre.
sieve-gives = `n!` em qualquer módulo, a partir de seus fatores primos.
sieve-numbers = Todo fator de `{$n}!` é feito de primos até {$n}. Então ache antes esses primos, com o crivo de Eratóstenes.
sieve-strike = O primeiro número ainda não riscado é <block>{$prime}</block>, um primo. Risque seus <multiple>múltiplos</multiple>, a partir de {$square}.
sieve-primes = Podemos parar em `\sqrt[{$n}]`, pois todo composto da lista tem um fator primo que não passa disso. {$primes ->
        [0] Sobram <block>{$primes} primos</block>.
        [one] Sobra <block>{$primes} primo</block>.
       *[other] Sobram <block>{$primes} primos</block>.
    }
sieve-exponents = A fórmula de Legendre dá a cada <block>primo</block> seu <multiple>expoente</multiple> em `{$n}!`. Primos grandes e vizinhos têm o mesmo expoente.
sieve-power-first = Comece com `\block[{$first}]^[\multiple[{$exponent}]] ≡ {$power}` módulo {$m}. Por quadrados sucessivos, uma potência sai em poucas multiplicações.
sieve-power = Depois, `\block[{$first}]^[\multiple[{$exponent}]] ≡ {$power}`. Com isso, o produto passa a {$running}.
sieve-power-shared = Os <block>primos de {$first} a {$last}</block> têm o mesmo expoente <multiple>{$exponent}</multiple>, então multiplique-os antes e calcule uma só potência: {$power}. O produto agora é {$running}.
sieve-power-skipped = Os primos intermediários seguem do mesmo modo. Perto do fim, os de expoente <multiple>{$exponent}</multiple> dão {$power}, e o produto é {$running}.
sieve-result = Logo, `{$n}! ≡ {$value}` módulo {$m}. Não usamos nenhum inverso, por isso o módulo não precisava ser primo.
sieve-label-primes = primos
sieve-label-power = potência
sieve-label-running = produto até aqui
sieve-picture-grid = Os números até {$n} em uma grade. Os compostos estão riscados, e os primos, marcados.
sieve-picture-powers = Uma linha para cada expoente em `{$n}!`: seus primos, a potência deles e o produto até ali.
sieve-proof-product = Um número é o produto de seus fatores primos, e os de `n!` são os primos `ℓ ≤ n`. A fórmula de Legendre diz quantas vezes cada um aparece.
sieve-proof-cost = Só cerca de um em cada `ln n` números é primo. Acima de `\sqrt[n]`, o expoente é apenas `⌊n/ℓ⌋`, então faixas inteiras de primos compartilham uma potência. A maior parte do tempo vai no próprio crivo.
ask-strike = Os múltiplos dos primos menores já saíram. Qual é o primeiro número que {$prime} risca?
hint-strike = É {$prime} vezes o menor número, além do 1, que não tem fator primo menor que esse.
