# Model-written translation of locales/en/practice.ftl.

practice-title = Luyện tập
practice-gives = Bài tập được chấm ngay, hoặc phiếu bài tập để in.
practice-heading = Đề số {$seed}: {$topic}, mức {$level}
practice-seed = Mã đề
practice-topic = Chủ đề
practice-level = Độ khó
practice-seed-too-large = Mã đề phải nhỏ hơn `2^64`.
practice-next = Đề khác
practice-print = In phiếu bài tập
practice-answer = Đáp số bài {$place}
practice-worked = Xem lời giải
practice-score = Đã đúng {$right} trên {$count} bài.
practice-sheet = Factorial Blocks. {$sheet}
practice-key = Đáp án. {$sheet}

topic-mixed = Mọi chủ đề
topic-zeros = Chữ số 0 tận cùng
topic-carries = Số lần nhớ
topic-odd = Hệ số lẻ
topic-digit = Chữ số khác 0 cuối cùng
level-easy = dễ
level-medium = vừa
level-hard = khó

problem-factorial = Tính `{$n}!` modulo {$p}.
problem-hint-wilson = `{$last}! ≡ −1`, và các thừa số cuối của nó là `−1, −2, …` Hãy chia cho các thừa số ấy.
problem-pfree = Tách hết các thừa số {$p} khỏi `{$n}!`. Phần còn lại bằng bao nhiêu modulo {$p}?
problem-hint-pfree = Nhân giai thừa của các chữ số trong cơ số {$p}, rồi cứ mỗi thừa số {$p} đã tách thì đổi dấu một lần.
problem-carries = Trong `\binom[{$n}][{$k}]` có bao nhiêu thừa số {$p}?
problem-binomial = Tính `\binom[{$n}][{$k}]` modulo {$m}.
problem-hint-lucas = Viết cả hai số trong cơ số {$p}, rồi nhân các hệ số nhị thức của từng cặp chữ số.
problem-odd = Hàng {$n} của tam giác Pascal có bao nhiêu số lẻ? (Hàng 2 là 1, 2, 1.)
problem-hint-odd = Theo định lý Lucas, `\binom[{$n}][k]` lẻ khi và chỉ khi, trong cơ số 2, `k` chỉ có chữ số 1 ở những vị trí mà {$n} có chữ số 1. Hãy đếm các số `k` như vậy.
problem-slip-odd = Đó là số chữ số 1 trong cơ số 2. Mỗi chữ số ấy cho hai lựa chọn.
problem-digit = Chữ số khác 0 cuối cùng của `{$n}!` là gì?
problem-hint-digit = Đó là chữ số tận cùng của `{$n}!/10^{$zeros}`. Số này chẵn, nên chỉ cần tính nó modulo 5.
problem-slip-digit = Mỗi chữ số 0 tận cùng lấy đi một thừa số 5 và cả một thừa số 2. Hãy chia cho cả các thừa số 2 ấy.
problem-slip-even = Đúng theo modulo 5. Nhưng vẫn còn thừa số 2, nên chữ số cần tìm là chẵn.
problem-hint-modulus = Tính theo modulo {$p} và modulo {$q}. Sau đó tìm số có cả hai số dư ấy.
problem-derangements = `D_n` là số cách xáo `n` lá bài sao cho không lá nào ở nguyên chỗ cũ. Tính `D_{$n}` modulo {$p}.
problem-hint-derangements = `D_0 = 1` và `D_n = n · D_[n − 1] + (−1)^n`. Tại mỗi bội của {$p}, chỉ còn lại dấu.
