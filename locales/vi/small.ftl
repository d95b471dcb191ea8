# Model-written translation of locales/en/small.ftl.

wilson-title = Wilson
wilson-heading = Nhân mọi số nguyên dương nhỏ hơn `m =` {$m}
wilson-needs = Chỉ cần hiểu “mod” là gì.
wilson-gives = Lý do mọi khối đều bằng `−1`.
wilson-one = Theo modulo 1 chỉ có một số dư: mọi số đều bằng 0.
wilson-circle = Đây là các số dư modulo {$m}, xếp thành vòng như trên mặt đồng hồ. Tích của các số khác 0 bằng bao nhiêu?
wilson-hops = Nhảy quanh vòng, mỗi bước dài {$a}. Vì {$m} là số nguyên tố, ta qua mọi vị trí rồi mới về 0. Bước nhảy số {$b} rơi vào 1, nên `{$a} · {$b} ≡ 1`.
wilson-hops-composite = `{$m} = {$factors}` không phải số nguyên tố. Với bước nhảy dài <multiple>{$a}</multiple>, sau {$b} bước ta về 0 mà không hề rơi vào 1, nên không có số nào khử được {$a}.
wilson-pair-first = Hai số có tích bằng 1 được gọi là <block>nghịch đảo</block> của nhau. Nối <block>{$a}</block> với <block>{$b}</block>: cặp này không làm tích thay đổi.
wilson-pair = Nghịch đảo của <block>{$a}</block> là <block>{$b}</block>. Không số nào có hai nghịch đảo, nên đây là một cặp mới.
wilson-other-pairs = Các số khác cũng ghép cặp như vậy. Tất cả có <block>{$pairs} cặp</block>.
wilson-dropped = Mỗi <block>cặp</block> có tích bằng 1 nên bỏ đi được. Chỉ còn <tail>1</tail> và <tail>{$last}</tail>: mỗi số là nghịch đảo của chính nó.
wilson-alone = Vì sao chỉ có hai số ấy? Nếu `x · x ≡ 1` thì {$m} là ước của `(x − 1) (x + 1)`. Số nguyên tố phải là ước của một trong hai thừa số, nên `x` là <tail>1</tail> hoặc <tail>`−1`</tail>.
wilson-zero = Cả <multiple>{$a}</multiple> và <multiple>{$b}</multiple> đều là thừa số của `{$last}!`, và tích của chúng là {$m}, tức là 0.
wilson-square = Cần hai thừa số <multiple>{$a}</multiple>, và <multiple>{$b}</multiple> cho thừa số thứ hai. Vậy `{$a} · {$b}` là bội của {$m}, tức là 0.
wilson-four = Muốn ra 0 thì cần hai thừa số <multiple>2</multiple>, mà `1 · 2 · 3` chỉ có một.
wilson-result = Vậy `{$last}! ≡ \tail[1 · (−1)] = −1` modulo {$m}. Đây là định lý Wilson, đúng với mọi số nguyên tố.
wilson-result-tiny = Không có gì để ghép cặp: `{$last}! = {$last}`, tức `−1` modulo {$m}. Định lý Wilson vẫn đúng.
wilson-result-four = Vậy `3! = 6 ≡ 2`. Số 4 là ngoại lệ: mọi hợp số khác đều cho 0, còn mọi số nguyên tố đều cho `−1`.
wilson-result-composite = Một số 0 khiến cả tích bằng 0: `{$last}! ≡ 0` modulo {$m}. Chỉ số nguyên tố mới cho `−1`.
wilson-picture = Các số dư từ 0 đến {$last} trên một đường tròn. Số dây cung nối các cặp nghịch đảo: {$pairs}.
wilson-line-goal = Nhân mọi số dư khác 0 modulo {$m}.
wilson-line-pair = {$a} và {$b} là nghịch đảo của nhau.
wilson-proof-inverse = Cho `p` là số nguyên tố và `0 < a < p`. Hiệu của hai số bất kỳ trong `a, 2 a, …, (p − 1) a` là một bội của `a` không chia hết cho `p`, nên các số này có số dư đôi một khác nhau, và không số nào dư 0. Có đúng một số dư 1.
wilson-proof-pairs = Một số là nghịch đảo của chính nó chỉ khi `(x − 1) (x + 1)` chia hết cho `p`, tức chỉ khi `x ≡ ±1`. Các số khác khử nhau từng cặp, nên `(p − 1)! ≡ −1`.
wilson-proof-composite = Nếu `m = a b` với `1 < a < b` thì cả hai số đều là thừa số của `(m − 1)!`. Nếu `m = a^2` với `a > 2` thì `a` và `2 a` là hai thừa số như vậy. Cả hai trường hợp đều cho `(m − 1)! ≡ 0`. Chỉ còn lại `m = 4`.

legendre-title = Legendre
legendre-heading = Đếm các thừa số `p =` {$p} trong `n!` với `n =` {$n}
legendre-needs = Phép chia có dư.
legendre-gives = Số thừa số `p` trong `n!`.
legendre-none = Đến {$n} chưa có bội nào của {$p}, nên không có <multiple>thừa số {$p}</multiple> nào để đếm.
legendre-stacks = Phía trên mỗi số từ 1 đến {$n}, đặt một <multiple>chấm</multiple> cho mỗi thừa số {$p} của nó. Toàn bộ các chấm chính là các thừa số {$p} của `{$n}!`.
legendre-columns = Ta có thể đếm các chấm theo từng cột. Nhưng các cột cao thấp thất thường, và phải xét từng bội của {$p}.
legendre-row-first = Vậy hãy đếm theo hàng. Hàng dưới cùng có một <multiple>chấm</multiple> trên mỗi bội của {$p}, cách đều nhau, nên chỉ cần một phép chia: `⌊{$n}/{$p}⌋ = \multiple[{$count}]`.
legendre-row = Hàng {$row} có một <multiple>chấm</multiple> trên mỗi bội của {$divisor}: `⌊{$n}/{$divisor}⌋ = \multiple[{$count}]`.
legendre-sum = Lũy thừa tiếp theo của {$p} vượt quá {$n}, nên không còn hàng nào. Cộng lại được <multiple>{$exponent}</multiple>. Đây là công thức Legendre.
legendre-recursion = Giờ bỏ hàng dưới cùng và chia các số cho {$p}. Còn lại chính là hình của `{$q}!`: đúng phép đệ quy trong bài Khối.
legendre-digits = Có một lối tắt. Các <tail>chữ số</tail> của {$n} trong cơ số {$p} có tổng là <tail>{$sum}</tail>. Lấy {$n} trừ tổng ấy rồi chia cho `{$p} − 1`, ta cũng được <multiple>{$exponent}</multiple>.
legendre-zeros = Một ứng dụng: mỗi chữ số 0 tận cùng của `{$n}!` cần một số <block>2</block> và một số <multiple>5</multiple>. Có <block>{$twos}</block> thừa số 2 và <multiple>{$fives}</multiple> thừa số 5, nên số thừa số 5 quyết định.
legendre-result = Vậy số mũ của {$p} trong `{$n}!` là <multiple>{$exponent}</multiple>. Mỗi hàng chỉ tốn một phép chia, không cần phép nhân nào.
legendre-why = `n!` quá lớn để phân tích ra thừa số. Nhưng các thừa số `p` của nó đều đến từ các số từ 1 đến `n`, và đếm ở đó thì dễ.
legendre-panel-rows = Các hàng
legendre-label-zeros = `{$n}!` có {$zeros} chữ số 0 tận cùng
legendre-picture = Các số đến {$n}, với một chồng chấm trên mỗi bội của {$p}. Số hàng chấm: {$rows}.
legendre-picture-digits = Các chữ số của {$n} trong cơ số {$p}, có tổng là {$sum}.
legendre-picture-zeros = Một hàng số 2 ({$twos}) phía trên một hàng số 5 ({$fives}). Mỗi cặp tạo thành một số 10.
legendre-line-goal = Một số chia hết cho bao nhiêu số trong dãy `{$p}, {$p}^2, …` thì có bấy nhiêu thừa số {$p}. Vậy hãy đếm các bội của từng lũy thừa.
legendre-line-row = Các bội của {$divisor}.
legendre-line-others = Cách khác
legendre-line-recursion = Tách một thừa số khỏi mỗi bội của {$p}, còn lại `{$q}!`.
legendre-proof-rows = Một số có `j` thừa số `p` khi nó là bội của `p, p^2, …, p^j` mà không là bội của lũy thừa cao hơn. Vậy nó được đếm một lần ở mỗi số hạng trong `j` số hạng đầu của `⌊n/p⌋ + ⌊n/p^2⌋ + ⋯`, và tổng này bằng `\nu[p][n!]`.
legendre-proof-digits = Chữ số `d` ở hàng `p^i` góp vào tổng `d (p^[i − 1] + ⋯ + p + 1)`, tức `(d p^i − d)/(p − 1)`. Cộng theo mọi chữ số, với `s` là tổng các chữ số, ta được `(n − s)/(p − 1)`.
ask-multiples = Từ 1 đến {$n} có bao nhiêu bội của {$p}?
ask-zeros = `{$n}!` tận cùng bằng bao nhiêu chữ số 0?
hint-zeros = Mỗi chữ số 0 cần một thừa số 2 và một thừa số 5. Hãy đếm loại ít hơn.
slip-tens = Đó là số các bội của 10. Nhưng thừa số 5 và thừa số 2 từ hai số khác nhau cũng tạo ra một chữ số 0.

quotient-written = Ta cần tính phân số này modulo {$q}. Các thành phần có thể rất lớn, nên ta dễ nghĩ đến việc lấy số dư từng phần trước.
quotient-trap = Cái bẫy là ở đây. Cả tử và mẫu đều có thừa số {$p}, nên lấy số dư trước sẽ ra `0/0`, chẳng cho biết gì.
quotient-trap-below = Cái bẫy là ở đây. Mẫu có thừa số {$p}, nên lấy số dư trước thì ta phải chia cho 0.
quotient-no-trap = Lần này ở mẫu không có gì thành 0. Nhưng chỉ một thừa số {$p} ở đó là hỏng, nên ta chọn cách luôn đúng.
quotient-split = Thay vào đó, tách mỗi thành phần làm hai: một <multiple>lũy thừa của {$p}</multiple> được giữ nguyên, và <block>phần còn lại</block> có thể yên tâm lấy số dư.
quotient-cancel = Gom các <multiple>thừa số {$p}</multiple>: tử có {$above}, mẫu có {$below}. Giản ước thì vừa hết.
quotient-cancel-above = Gom các <multiple>thừa số {$p}</multiple>: tử có {$above}, mẫu có {$below}. Giản ước xong, còn <multiple>`{$p}^{$left}`</multiple> ở tử.
quotient-cancel-below = Gom các <multiple>thừa số {$p}</multiple>: tử có {$above}, mẫu có {$below}. Giản ước xong, còn <multiple>`{$p}^{$left}`</multiple> ở mẫu.
quotient-multiplied = Nhân <block>phần còn lại</block>, ta được <block>{$top}</block> ở tử và <block>{$bottom}</block> ở mẫu. Cả hai đều không có thừa số {$p}, nên giờ có thể chia.
quotient-inverted = Chia cho {$bottom} tức là nhân với nghịch đảo của nó. Đó là <block>{$inverse}</block>, vì `{$bottom} · {$inverse} ≡ 1` modulo {$q}.
quotient-inverted-one = Ở mẫu, phần còn lại bằng 1, nên lần này không cần chia.
quotient-unit = Không còn thừa số {$p} nào, nên giá trị chính là <block>phần còn lại</block>: `{$top} · {$inverse} ≡ {$value}` modulo {$q}.
quotient-zero = Lũy thừa <multiple>`{$p}^{$left}`</multiple> chưa giản ước là bội của {$q}. Vậy giá trị bằng 0 modulo {$q}, bất kể phần còn lại.
quotient-partial = Lũy thừa <multiple>`{$p}^{$left}`</multiple> chưa giản ước không đủ để cho 0 modulo {$q}. Nhân nó với <block>phần còn lại</block>: `{$p}^{$left} · {$unit} ≡ {$value}`.
quotient-undefined = Mẫu vẫn còn thừa số {$p}, mà không số nào nhân với {$p} được 1 modulo {$p}. Vậy phân số này không xác định theo modulo {$p}.
quotient-no-value = Không xác định modulo {$p}
quotient-picture = {$fraction} dưới dạng các ô ở trên và dưới gạch phân số. Lũy thừa của {$p} là ô tròn, các phần khác là ô vuông.
quotient-line-split = Tách {$factor} thành các thừa số {$p} và phần còn lại.
ask-cancel = Giản ước các thừa số {$p}. Số mũ của {$p} trong cả phân số là bao nhiêu?
hint-cancel = Cộng các số mũ ở tử, rồi trừ đi các số mũ ở mẫu.

binomial-title = Hệ số nhị thức
binomial-heading = Tổ hợp chập `k =` {$k} của `n =` {$n} modulo `p =` {$p}
binomial-needs = Bài Khối và nghịch đảo.
binomial-gives = Hệ số nhị thức modulo một số nguyên tố, theo ba cách.
binomial-written = Số cách chọn {$k} vật từ {$n} vật là một phân số gồm ba giai thừa. Ta cần tính nó modulo {$p}.
binomial-carries = Tính lại số mũ: cộng {$k} và {$rest} trong cơ số {$p}. {$carries ->
        [0] Phép cộng <multiple>không có nhớ</multiple>, và lúc nãy cũng không còn thừa số {$p} nào.
       *[other] Có <multiple>{$carries} lần nhớ</multiple>, đúng bằng số thừa số {$p} còn lại lúc nãy.
    } Đây là định lý Kummer.
binomial-lucas = Tính lại giá trị: viết {$n} phía trên {$k} trong cơ số {$p}, rồi nhân các <block>hệ số nhị thức của từng cặp chữ số</block>. Lại được {$value}: đây là định lý Lucas.
binomial-lucas-zero = Tính lại giá trị theo định lý Lucas: nhân các <block>hệ số nhị thức của từng cặp chữ số</block>. Có một chữ số dưới lớn hơn chữ số trên, nên ta được <multiple>0</multiple>.
binomial-result = Vậy số này trong tam giác Pascal bằng {$value} modulo {$p}. Các <multiple>lỗ hổng</multiple> trong tam giác là các bội của {$p}: những chỗ phép cộng có nhớ.
binomial-panel-triangle = Tam giác Pascal mod {$p}: chọn một ô
binomial-pick = Tam giác Pascal. Đang chọn hàng {$n}, vị trí {$k}. Dùng phím mũi tên để chọn ô khác.
binomial-rows = {$rows} hàng
binomial-label-carries = lần nhớ trong cơ số {$p}
binomial-picture-carries = Phép cộng {$k} và {$rest} đặt theo cột dọc, trong cơ số {$p}. Số lần nhớ: {$carries}.
binomial-picture-lucas = Các chữ số của {$n} phía trên các chữ số của {$k}, dưới mỗi cột là hệ số nhị thức của cột đó.
binomial-picture-triangle = Phần đầu của tam giác Pascal, với các lỗ hổng hình tam giác ở những chỗ là bội của {$p}.
binomial-proof-kummer = Kummer: theo công thức Legendre, số mũ là `(s(k) + s(n − k) − s(n))/(p − 1)`, với `s` là tổng các chữ số. Mỗi lần nhớ đổi `p` ở một hàng lấy 1 ở hàng kế tiếp, nên làm tổng ấy giảm `p − 1`.
binomial-proof-lucas = Lucas: nếu không có nhớ, các chữ số của `k` và `n − k` cộng lại thành các chữ số của `n`, và các dấu khử nhau. Khi đó giai thừa của các chữ số nhóm lại thành `∏ \binom[n_i][k_i]`. Nếu có nhớ thì tồn tại `k_i > n_i`, và cả hai vế bằng 0.
ask-carries = Cộng {$k} và {$rest} trong cơ số {$p}. Có bao nhiêu lần nhớ?
hint-carries = Viết {$k} và {$rest} trong cơ số {$p}, rồi cộng từ phải sang trái. Mỗi lần nhớ ứng với một thừa số {$p}.

fraction-title = Phân số
fraction-heading = Tính {$of} modulo `p =` {$p}
fraction-of = Tích và thương của các giai thừa
fraction-needs = Bài Khối và nghịch đảo.
fraction-gives = Tích và thương bất kỳ của các giai thừa.
fraction-catalan = Catalan
fraction-multinomial = Hệ số đa thức
fraction-preset-zero = Bằng 0
fraction-preset-none = Không xác định
fraction-why = Nhiều bài toán đếm có đáp số là phân số gồm các giai thừa. Số Catalan `(2 n)!/(n! (n + 1)!)` là số cách xếp đúng `n` cặp dấu ngoặc.
fraction-too-many = Bài này phân tích tối đa {$limit} thừa số. Máy tính nhận được nhiều hơn.
fraction-proof-split = Mỗi giai thừa có dạng `p^ν · u`, với `u` không là bội của `p`. Trong một tích hay thương, ta cộng hoặc trừ các số mũ, và nhân hoặc chia các số `u`, điều luôn làm được theo modulo `p`. Vậy cả biểu thức cũng có dạng `\multiple[p^t] · \block[u]`.
fraction-proof-cases = Có ba trường hợp. Nếu `t > 0`, giá trị là 0. Nếu `t = 0`, giá trị là `u`. Nếu `t < 0`, giá trị không xác định, vì `p` không có nghịch đảo.

modulus-title = Modulo bất kỳ
modulus-heading = Tổ hợp chập `k =` {$k} của `n =` {$n} modulo `m =` {$m}
modulus-needs = Hệ số nhị thức modulo một số nguyên tố.
modulus-gives = Lũy thừa nguyên tố và định lý thặng dư Trung Hoa.
modulus-factors = Modulo là `{$m} = {$factors}`. Tìm số dư theo từng lũy thừa nguyên tố, cuối cùng ghép chúng lại.
modulus-one-power = Modulo {$factors} chỉ có một ước nguyên tố, nên chỉ cần tìm một số dư.
modulus-period = Theo modulo {$q}, một <block>khối</block> gồm các số đến {$q}, bỏ đi các <multiple>bội của {$p}</multiple>. Các cặp nghịch đảo khử nhau như trong định lý Wilson, và khối bằng `\block[−1]`.
modulus-period-plus = Theo modulo {$q}, một <block>khối</block> gồm các số lẻ đến {$q}. Có bốn số là nghịch đảo của chính nó chứ không phải hai, và tích của chúng là `\block[+1]`. Điều này đúng với 8, 16, 32, …
modulus-levels = Gọi `F(x)` là tích các số đến `x`, bỏ các bội của {$p}. Nó gồm các <block>khối</block> và một <tail>phần đuôi</tail>. Các bội cho hàng tiếp theo, và gộp mọi hàng ta được `\pfree[{$n}][{$p}] ≡ {$unit}`.
modulus-split = Hai giai thừa kia làm tương tự. Mỗi giai thừa là một <multiple>lũy thừa của {$p}</multiple> nhân với <block>phần còn lại</block>, nay đã biết theo modulo {$q}.
modulus-join = Đáp số chia cho {$before} dư {$start}, nên từ {$start} ta cộng dần {$before}. Chỉ một số chia cho {$q} dư <block>{$residue}</block>, đó là {$value}.
modulus-join-unworked = Với modulo {$q}, làm tương tự ta được <block>{$residue}</block>. {$join}
modulus-result = Chỉ một số nhỏ hơn {$m} có đủ các số dư này: đây là định lý thặng dư Trung Hoa. Vậy {$statement}.
modulus-panel-powers = Lũy thừa nguyên tố
modulus-picture-factors = Modulo {$m} phân nhánh thành các lũy thừa nguyên tố {$factors}.
modulus-picture-period = Các số đến {$q}, trong đó các bội của {$p} được làm mờ. Các cung nối những cặp nghịch đảo; số nào là nghịch đảo của chính nó thì nằm bên dưới.
modulus-picture-levels = Mỗi tầng một hàng, được cắt thành các khối dài {$q} và một phần đuôi.
modulus-picture-join = Các số cách nhau {$before}, dưới mỗi số là số dư của nó modulo {$q}.
modulus-line-power = Modulo {$q}
modulus-proof-blocks = Đặt `q = p^e`, và gọi `F(x)` là tích các số đến `x` không chia hết cho `p`. Số dư của chúng lặp lại với chu kỳ `q`, nên `F(x) ≡ F(q)^[⌊x/q⌋] · F(x mod q)`. Các bội của `p` cho tầng tiếp theo: `\pfree[n][p] = F(n) · F(⌊n/p⌋) · F(⌊n/p^2⌋) ⋯`.
modulus-proof-sign = Trong `F(q)`, mọi số đều khử nhau, trừ các nghiệm của `x^2 ≡ 1`. Nếu `p` lẻ thì nó không thể là ước của cả `x − 1` lẫn `x + 1`, nên các nghiệm là `±1`. Với `q = 8, 16, …` còn có `q/2 ± 1`, tích của chúng cho thêm một thừa số `−1`.
modulus-proof-join = Nếu `a` và `b` nguyên tố cùng nhau thì `b` bước, mỗi bước dài `a`, đi qua mỗi số dư modulo `b` đúng một lần. Vậy một số dư modulo `a` và một số dư modulo `b` xác định đúng một số dư modulo `a b`.
ask-period = Nhân các số từ 1 đến {$q} không chia hết cho {$p}. Tích bằng bao nhiêu modulo {$q}?
hint-period = Các cặp nghịch đảo khử nhau. Chỉ cần nhân những số có bình phương bằng 1 modulo {$q}.
ask-join = Số nào chia cho {$before} dư {$start}, và chia cho {$q} dư {$residue}?
hint-join = Bắt đầu từ {$start} rồi cộng dần {$before}.

sieve-title = Sàng
sieve-heading = Dựng `n!` từ các số nguyên tố, với `n =` {$n} modulo `m =` {$m}
sieve-needs = Công thức Legendre.
sieve-gives = `n!` theo modulo bất kỳ, từ các thừa số nguyên tố của nó.
sieve-numbers = Mỗi số được nhân trong `{$n}!` đều được tạo từ các số nguyên tố không quá {$n}. Vậy trước hết hãy tìm chúng bằng sàng Eratosthenes.
sieve-strike = Số tiếp theo chưa bị gạch là <block>{$prime}</block>, một số nguyên tố. Gạch các <multiple>bội</multiple> của nó, từ {$square} trở đi.
sieve-primes = Có thể ngừng gạch ở `\sqrt[{$n}]`, vì mọi hợp số ở đây đều có ước nguyên tố không vượt quá số đó. Còn lại <block>{$primes} số nguyên tố</block>.
sieve-exponents = Công thức Legendre cho <multiple>số mũ</multiple> của từng <block>số nguyên tố</block> trong `{$n}!`. Các số nguyên tố lớn nằm cạnh nhau thường có cùng số mũ.
sieve-power-first = Bắt đầu với `\block[{$first}]^[\multiple[{$exponent}]] ≡ {$power}` modulo {$m}. Nhờ bình phương liên tiếp, một lũy thừa chỉ tốn vài phép nhân.
sieve-power = Tiếp theo, `\block[{$first}]^[\multiple[{$exponent}]] ≡ {$power}`. Tích trở thành {$running}.
sieve-power-shared = Các <block>số nguyên tố từ {$first} đến {$last}</block> có chung số mũ <multiple>{$exponent}</multiple>, nên ta nhân chúng trước rồi lấy lũy thừa một lần: {$power}. Tích giờ là {$running}.
sieve-power-skipped = Các số nguyên tố ở giữa làm tương tự. Gần cuối, các số có số mũ <multiple>{$exponent}</multiple> cho {$power}, và tích là {$running}.
sieve-result = Vậy `{$n}! ≡ {$value}` modulo {$m}. Ta không hề dùng nghịch đảo, nên modulo không cần là số nguyên tố.
sieve-label-primes = số nguyên tố
sieve-label-power = lũy thừa
sieve-label-running = tích hiện tại
sieve-picture-grid = Các số đến {$n} trong một lưới. Hợp số bị gạch, số nguyên tố được đánh dấu.
sieve-picture-powers = Mỗi số mũ trong `{$n}!` một hàng: các số nguyên tố ứng với nó, lũy thừa của chúng và tích hiện tại.
sieve-proof-product = Mỗi số là tích các thừa số nguyên tố của nó, và với `n!` đó là các số nguyên tố `ℓ ≤ n`. Công thức Legendre cho biết mỗi số xuất hiện bao nhiêu lần.
sieve-proof-cost = Cứ khoảng `ln n` số mới có một số nguyên tố. Với số nguyên tố lớn hơn `\sqrt[n]`, số mũ chỉ là `⌊n/ℓ⌋`, nên cả dãy số nguyên tố liên tiếp dùng chung một phép lũy thừa. Phần lớn thời gian dành cho chính việc sàng.
ask-strike = Bội của các số nguyên tố nhỏ hơn đã bị gạch. Số đầu tiên bị {$prime} gạch là số nào?
hint-strike = Đó là {$prime} nhân với số nhỏ nhất khác 1 không có ước nguyên tố nhỏ hơn {$prime}.
