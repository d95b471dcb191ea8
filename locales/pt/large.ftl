# Model-written translation of locales/en/large.ftl.

checkpoints-title = Marcos
checkpoints-heading = Salte até `n!` para `n =` {$n} módulo `p =` {$p}
checkpoints-needs = O teorema de Wilson, para o último truque.
checkpoints-gives = Uma tabela pequena que acelera qualquer fatorial.
checkpoints-walk = O jeito simples de chegar a `{$n}!` é uma <tail>caminhada</tail> desde o 0, com uma multiplicação por passo. E a próxima pergunta recomeçaria do 0.
checkpoints-table = Então percorra a reta toda uma vez e anote o valor em cada múltiplo de {$every}. Isso dá uma tabela de <block>{$entries ->
        [one] {$entries} marco
       *[other] {$entries} marcos
    }</block> (checkpoints).
checkpoints-jump = Agora <block>salte</block> para o último marco que não passa de {$n}. A tabela dá `\block[{$start}! ≡ {$kept}]`, sem custo.
checkpoints-stroll = Dali é uma <tail>caminhada curta</tail> até `{$n}! ≡ {$value}`: {$steps ->
        [0] {$steps} multiplicações
        [one] {$steps} multiplicação
       *[other] {$steps} multiplicações
    }, em vez de {$n}.
checkpoints-there = O próprio {$n} é um marco, então não é preciso caminhar.
checkpoints-trade = O espaçamento `S` pede equilíbrio. Marcos próximos dão uma <block>tabela longa</block>; marcos distantes, uma <tail>caminhada longa</tail>. As duas se igualam perto de `S = \sqrt[{$m}]`.
checkpoints-mirror = Para um primo, o teorema de Wilson dobra a reta ao meio: `{$n}! · {$mirror}! ≡ {$sign}`. Cada fatorial dá o outro com um só inverso, então basta metade da tabela.
checkpoints-result = Logo, `{$n}! ≡ {$value}` módulo {$m}. A tabela só depende do módulo, então um programa pode trazê-la no código-fonte.
checkpoints-why = Com um primo grande não há blocos para simplificar: `n!` é todo cauda. Para `p = 10^9 + 7`, isso chega a um bilhão de multiplicações.
checkpoints-too-many = Esse espaçamento é pequeno demais: a tabela pode ter no máximo {$limit} entradas.
checkpoints-panel-spacing = Espaçamento
checkpoints-panel-export = Esta tabela como programa
checkpoints-slider = `S = {$every}`. <block>Entradas: {$entries}</block>. <tail>Maior caminhada: {$longest}</tail>.
checkpoints-label-steps = {$steps ->
        [0] {$steps} multiplicações
        [one] {$steps} multiplicação
       *[other] {$steps} multiplicações
    }
checkpoints-label-entries = entradas da tabela
checkpoints-label-walk = maior caminhada
checkpoints-picture = Os números menores que {$m} em uma reta, com {$n} destacado. Há marcos de {$every} em {$every}.
checkpoints-picture-trade = Quando `S` cresce, a tabela diminui e a caminhada aumenta. Para `S = {$every}`, seus tamanhos são {$entries} e {$longest}.
checkpoints-proof-table = Com `c = S ⌊n/S⌋`, temos `n! = c! · (c + 1) ⋯ n`. Assim, uma tabela de cerca de `p/S` entradas deixa menos de `S` multiplicações. Não há divisões, então qualquer módulo serve.
checkpoints-proof-mirror = Módulo um primo `p`, os fatores depois de `n` são `−1, −2, …, −(p − 1 − n)` em ordem inversa. Com `(p − 1)! ≡ −1`, isso dá `n! · (p − 1 − n)! ≡ (−1)^[n + 1]`.
ask-checkpoint = Em que marco deve começar a caminhada até {$n}?
hint-checkpoint = Arredonde {$n} para baixo, até um múltiplo de {$every}.
slip-checkpoint = Esse é o valor guardado ali. Em que número fica esse marco?

square-strip = `{$n}!` é uma longa fila de fatores. Com um primo grande não há blocos para simplificar. Dá para não passar por todos os fatores?
square-fold = Arrume a fila em um quadrado: <block>{$rows ->
        [0] {$rows} linhas
        [one] {$rows} linha
       *[other] {$rows} linhas
    } de {$v}</block>, e <tail>{$rest ->
        [0] não sobra nada
        [one] sobra {$rest}
       *[other] sobram {$rest}
    }</tail>. Se tivéssemos o produto de cada linha, faltaria pouco.
square-polynomial = Toda linha é o mesmo polinômio `P(x)`, avaliado em `x = 0, {$v}` e assim por diante. Queremos, então, muitos valores de um polinômio, todos de uma vez.
square-values = Agora cada <block>linha</block> tem seu produto, sem termos multiplicado seus fatores um a um. Juntas, as linhas dão <block>{$square}</block>.
square-result = Multiplique pelos <tail>fatores que sobraram</tail>, um a um, e `{$n}! ≡ {$value}` módulo {$p}.
square-result-even = Não sobra nenhum fator, então `{$n}! ≡ {$value}` módulo {$p}.
square-why = Para `n = 10^12`, uma caminhada custa um trilhão de multiplicações. Mas o quadrado tem só um milhão de linhas de um milhão.
square-composite = {$why} Este método é para primos; o crivo aceita qualquer módulo.
square-picture-strip = Os números de 1 a {$n} em uma longa fila.
square-picture = Os números de 1 a {$n} em um quadrado. Linhas: {$rows}. Tamanho de uma linha: {$v}. Sobra: {$rest}.
square-line-row = Linha {$row}.
square-line-rest = Os fatores que sobraram, um a um.

multipoint-title = Multiponto
multipoint-heading = Arrume `n!` em um quadrado, para `n =` {$n} módulo `p =` {$p}
multipoint-needs = Multiplicação e divisão de polinômios.
multipoint-gives = `n!` em cerca de `\sqrt[n] log^2 n` passos, com duas árvores.
multipoint-leaves = Primeiro, desenvolva `P`. Ponha seus <block>fatores</block> nas folhas de uma árvore.
multipoint-up-first = Multiplique os vizinhos dois a dois. Os coeficientes são mantidos módulo {$p}.
multipoint-up = Junte-os dois a dois de novo, até o grau {$degree}. Cada camada tem metade dos polinômios, com o dobro do tamanho.
multipoint-up-skipped = As camadas intermediárias seguem do mesmo modo. Perto do topo, o grau já é {$degree}.
multipoint-root = No topo está o próprio `P`, de grau {$v}. A transformada de Fourier multiplica depressa polinômios longos, então a árvore toda custa pouco.
multipoint-why = Agora, os valores. Divida `P` por <multiple>`x − {$point}`</multiple> e substitua `x = {$point}`: tudo se anula, menos o <block>resto</block>. Logo, um resto é um valor.
multipoint-points = Dividir `P` por cada <multiple>`x − a`</multiple>, um a um, seria tão lento quanto a caminhada. Então multiplique esses <multiple>divisores</multiple> em uma segunda árvore.
multipoint-down-root = Divida `P` pelo topo dessa árvore e guarde só o <block>resto</block>. Em todos os nossos pontos, ele tem os mesmos valores que `P`.
multipoint-down = Desça cada <block>resto</block> e divida-o pelos dois <multiple>divisores</multiple> de baixo. Ele fica com metade do tamanho e mantém seus valores nos pontos deles.
multipoint-down-skipped = A descida continua, caindo à metade a cada camada, até os <block>restos</block> terem grau menor que {$degree}.
multipoint-down-leaves = Nas folhas, os <block>restos</block> são simples números: os valores de `P` em todos os pontos.
multipoint-picture-products = Uma árvore cujas folhas são os fatores de `P`, e cada nó é o produto dos dois de baixo. Folhas: {$leaves}. Camadas: {$layers}.
multipoint-picture-remainders = Uma árvore de divisores, pela qual descem os restos. Folhas: {$leaves}. Camadas: {$layers}.
multipoint-picture-division = `P(x) = (x − {$point}) Q(x) + {$remainder}` e, embaixo, o mesmo em `x = {$point}`.
multipoint-proof-value = A divisão dá `P(x) = (x − a) Q(x) + r`, com `r` constante. Em `x = a`, o primeiro termo é 0, logo `P(a) = r`.
multipoint-proof-tree = Se `g` divide `G`, então `P` e `P mod G` deixam o mesmo resto na divisão por `g`. Assim, cada nó só precisa do resto curto de seu pai, nunca do próprio `P`.
multipoint-proof-cost = Multiplicar polinômios de grau `d` leva cerca de `d log d` passos, e dividi-los também, pelo método de Newton. Uma árvore com `v` folhas tem `log v` camadas, então custa `v log^2 v`.
ask-coefficient = Desenvolva `(x + 1) (x + 2)`. Qual é o coeficiente de `x`?
hint-coefficient = É a soma das duas constantes.

doubling-start = Seja {$name} a primeira coluna, como polinômio no número `x` da linha. Guardamos só seus <block>valores</block>: dois determinam uma reta, então comece com duas linhas.
doubling-extend = Cresça para baixo. Os <block>{$known} valores</block> de {$name} determinam o polinômio, então também dão seus <tail>valores nas próximas linhas</tail>.
doubling-skipped = As rodadas intermediárias seguem do mesmo modo. Na última, os <block>{$known} valores</block> de {$name} dão seus <tail>valores em todas as outras linhas</tail>.
doubling-shift = Cresça para o lado. As <tail>próximas colunas</tail> são de novo {$name}, deslocado em `{$d}/{$v}` de linha. Módulo um primo, isso é só outro ponto, então vale a mesma fórmula.
doubling-double = Multiplique as duas metades, linha por linha. O <block>retângulo</block> dobrou nas duas direções: agora conhecemos {$next} em {$rows} linhas.
doubling-done = Multiplique as duas metades mais uma vez. O <block>retângulo</block> agora cobre todo o quadrado, e cada valor é uma linha inteira. Uma linha que passe do fim não é usada.
doubling-odd = Só dobrando não chegaríamos à largura {$v}, então dê um passo ímpar: multiplique diretamente por <tail>mais uma coluna</tail>. Isso dá {$next}.
doubling-picture = A parte conhecida do quadrado, ao lado de seu valor em cada linha. Colunas conhecidas: {$width} de {$v}. Linhas conhecidas: {$rows}.
ask-double = Multiplique as duas metades da segunda linha. Quanto dá módulo {$p}?
hint-double = É `{$left} · {$right}`.

shift-title = Deslocamento
shift-heading = Vá dobrando até `n!` para `n =` {$n} módulo `p =` {$p}
shift-needs = O quadrado da lição Multiponto.
shift-gives = `n!` em cerca de `\sqrt[n] log n` passos, por duplicação.
shift-preset-odd = Passos ímpares
shift-samples = Como achar novas linhas? {$name} tem grau {$d}, e só uma curva assim passa por <block>{$known} pontos</block>. Logo, esses valores determinam <tail>todos os outros</tail>.
shift-lagrange = A fórmula de Lagrange dá o valor em {$a}. Multiplique cada <block>valor conhecido</block> por um peso fixo e pelo <tail>inverso de sua distância</tail>, some tudo e multiplique por {$scale}.
shift-slide-first = Eis a mesma soma em duas faixas: os <tail>inversos</tail> em fila e, embaixo, os <block>valores ponderados</block>. Multiplique na vertical e some na horizontal.
shift-slide = Para o próximo valor, a mesma <block>faixa</block> desliza uma posição. Juntas, essas somas formam uma convolução, que uma transformada de Fourier calcula de uma vez.
shift-label-term = termo
shift-picture-samples = O gráfico de {$name}. Seus {$known} primeiros pontos são conhecidos, e a curva segue pelos demais.
shift-picture-terms = Uma linha para cada valor conhecido, com seu peso, o inverso de sua distância e o produto deles. Os produtos somam {$sum}.
shift-picture-slide = Os valores ponderados sob uma fila de inversos, na posição que dá o valor em {$a}.
shift-proof-double = Seja `f_d (x) = (v x + 1) ⋯ (v x + d)`, os `d` primeiros fatores da linha `x`. Os `d` fatores seguintes são `f_d (x + d/v)`, logo `f_[2 d] (x) = f_d (x) · f_d (x + d/v)`.
shift-proof-lagrange = Dois polinômios de grau `d` que coincidem em `d + 1` pontos são iguais, também módulo um primo. A fórmula de Lagrange fornece um que coincide com `f` em `0, …, d`. Com `v (v + 1) < p`, ela nunca divide por 0.
shift-proof-cost = Na soma, `a` só aparece como `a − i`. Assim, as somas para pontos consecutivos são os coeficientes de um só produto de polinômios, a um custo de `d log d`. As rodadas dobram de tamanho, então juntas custam o dobro da última.
ask-samples = {$name} tem grau {$d}. Quantos valores são necessários para determinar um polinômio assim?
hint-samples = Uma reta precisa de dois, e cada grau a mais pede mais um.

recurrence-title = Recorrências
recurrence-heading = {$of} para `n =` {$n}{$k} módulo `p =` {$p}
recurrence-needs = A lição Deslocamento, e produto de matrizes.
recurrence-gives = Números harmônicos, permutações caóticas e mais, tão rápido quanto `n!`.
recurrence-of = Sequência
recurrence-of-harmonic = Números harmônicos
recurrence-of-stirling1 = Números de Stirling
recurrence-of-derangements = Permutações caóticas
recurrence-of-factorial-sum = Somas de fatoriais
recurrence-of-binomial-sum = Somas de binomiais
recurrence-define-harmonic = O número harmônico `H_{$n}` soma os inversos de 1 a {$n}. Multiplicado por um fatorial, vira um inteiro, e cada um sai do anterior.
recurrence-define-stirling1 = O número de Stirling `\stirling[{$n}][2]` conta os modos de acomodar {$n} pessoas em duas mesas redondas. Quem chega senta sozinho ou à esquerda de alguém.
recurrence-define-derangements = `D_{$n}` conta os modos de embaralhar {$n} cartas sem que nenhuma fique em seu lugar. Cada um desses números sai dos anteriores.
recurrence-define-factorial-sum = Some os fatoriais até `{$n}!`. Seja `S_i` a soma dos `i` primeiros: cada soma é a anterior mais o próximo fatorial.
recurrence-define-binomial-sum = Some a linha {$n} do triângulo de Pascal até o elemento {$k}. Seja `S_i` a soma dos `i` primeiros elementos: cada elemento sai do anterior.
recurrence-reduce-stirling1 = Aqui `n` já chegou a {$p}, e os passos se repetem a cada {$p}. Um período inteiro deixa só um sinal, e dois deixam 0. Passos que faltam: <tail>{$steps}</tail>.
recurrence-reduce-derangements = Aqui `n` já chegou a {$p}. Em cada múltiplo de {$p} a sequência recomeça, a menos do sinal. Passos que faltam: <tail>{$steps}</tail>.
recurrence-reduce-factorial-sum = Aqui `n` já chegou a {$p}. De `{$p}!` em diante todo termo é 0, então a soma não muda mais. Passos a dar: <tail>{$steps}</tail>.
recurrence-reduce-binomial-sum = Aqui `n` já chegou a {$p}. O teorema de Lucas separa a soma em somas curtas, uma por dígito na base {$p}. Seguimos a mais longa. Passos a dar: <tail>{$steps}</tail>.
recurrence-matrix = Guarde dois números como o estado `s`. Um passo é então uma <block>matriz</block> vezes o estado, e as entradas dessa matriz têm grau no máximo 1 em `i`.
recurrence-first-step = Faça à mão. Substitua `i = 0` na <block>matriz</block> e multiplique cada linha dela pelo estado, módulo {$p}.
recurrence-step = O novo estado toma o lugar do antigo, e <block>`M({$i})`</block> o leva um passo adiante.
recurrence-order = Com matrizes, ao contrário dos números, a ordem importa. O passo posterior deve ficar à esquerda; na outra ordem, sai uma matriz diferente.
recurrence-order-lucky = O passo posterior deve ficar à esquerda. Nossas matrizes por acaso comutam, mas a maioria não, como mostram estas outras duas.
recurrence-square = Queremos, então, um longo produto de matrizes, como um fatorial. Arrume-o em linhas de {$v} e guarde as quatro <block>entradas</block> da parte conhecida de cada linha.
recurrence-apply = Passe o estado inicial pelas <block>linhas inteiras</block>, a partir da direita. Depois dê os <tail>passos que sobraram</tail> ({$rest}), um a um.
recurrence-apply-even = Passe o estado inicial pelas <block>linhas inteiras</block>, a partir da direita. Não sobra nenhum passo.
recurrence-read = A resposta está no último estado: {$statement}.
recurrence-read-ratio = Divida a entrada de baixo pela de cima: {$statement}.
recurrence-read-row = Some as duas entradas e divida pelo fatorial que elas carregam: {$statement}.
recurrence-read-reduced = Combine o último estado com o que os períodos inteiros deram: {$statement}.
recurrence-entries = Cada uma das quatro entradas é um polinômio no número da linha e se desloca como tal. Uma entrada constante, ou igual a outra, sai de graça. Entradas a deslocar aqui: {$columns}.
recurrence-panel-state = O estado
recurrence-picture-terms = Os termos que levam a {$subject}, e a regra que passa de um ao seguinte.
recurrence-picture-periods = `n` cortado em períodos de {$p} e um resto.
recurrence-picture-step = Uma matriz vezes o estado dá o estado seguinte.
recurrence-picture-order = Duas matrizes multiplicadas nas duas ordens, com resultados diferentes.
recurrence-picture-blocks = As matrizes das linhas inteiras, e o estado antes delas, depois delas e após o passo {$steps}.
recurrence-proof-matrix = Se `s_[i + 1] = M(i) s_i`, então `s_n = M(n − 1) ⋯ M(1) M(0) s_0`. Um fatorial é a mesma coisa, com a matriz 1 × 1 de entrada `i + 1`.
recurrence-proof-double = As entradas de `F_d (x) = M(v x + d − 1) ⋯ M(v x)` têm grau no máximo `d`, então `d + 1` valores as determinam. E `F_[2 d] (x) = F_d (x + d/v) · F_d (x)`, com a metade posterior à esquerda.
ask-state = Dê o próximo passo, com `i = {$i}`. Qual é a entrada de baixo do novo estado?
hint-state = É `{$sum}`.
