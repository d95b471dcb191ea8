# Model-written translation of locales/en/query.ftl.

query-empty = Chưa nhập gì. Hãy nhập một số tự nhiên, chẳng hạn 37 hoặc 1e9+7.
query-negative = “{$text}” là số âm. Hãy dùng số từ 0 trở lên.
query-not-whole = “{$text}” không phải số nguyên.
query-not-a-number = “{$text}” không phải là số. Hãy viết giá trị của nó bằng chữ số.
query-digit-groups = Các chữ số của “{$text}” không được nhóm theo từng bộ ba. Hãy viết số không có dấu phân cách.
query-division-by-zero = “{$text}” bằng 0, mà không thể chia cho 0.
query-unexpected = Không đọc được “{$text}” ở vị trí này.
query-unfinished = Biểu thức chưa viết xong: còn thiếu một số.
query-unclosed = Dấu ngoặc “{$text}” chưa được đóng.
query-unopened = Dấu ngoặc “{$text}” không có ngoặc mở tương ứng.
query-unknown-function = Không có hàm nào tên là “{$text}”.
query-needs-brackets = Đối số của “{$text}” phải đặt trong ngoặc, như {$example}.
query-argument-count = Hàm này nhận {$count} đối số, như {$example}.
query-ambiguous-commas = Các dấu phẩy trong “{$text}” có thể hiểu theo hai cách. Hãy thêm dấu cách sau dấu phẩy ngăn các đối số, hoặc bỏ những dấu phẩy còn lại.
query-power-factorial = “{$text}” chưa rõ nghĩa: có thể là giai thừa của cả lũy thừa hoặc chỉ của số mũ. Để lấy giai thừa của cả lũy thừa, hãy viết {$suggestion}
query-double-factorial = “{$text}” là giai thừa kép, không được hỗ trợ. Nó khác với {$nested}, tức giai thừa của giai thừa.
query-choose-brackets = Không rõ hệ số nhị thức trong “{$text}” kết thúc ở đâu. Hãy đặt nó trong ngoặc.
query-nu-of-factorial = Số mũ được tính trong một giai thừa, mà “{$text}” không phải giai thừa. Hãy viết theo dạng nu(37, 5).
query-stands-alone = “{$text}” phải là một truy vấn riêng, không thể nằm trong biểu thức lớn hơn.
query-modulus-zero = Modulo phải từ 1 trở lên.

query-modulus-too-large = Modulo phải nhỏ hơn `2^64`, mà “{$text}” thì quá lớn.
query-too-many-digits = “{$text}” vượt giới hạn {$limit} chữ số.
query-too-deep = Dấu ngoặc và số mũ chỉ được lồng nhau tối đa {$limit} cấp.
query-too-long = Văn bản quá dài. Giới hạn là {$limit} ký tự, và mỗi số có tối đa {$digits} chữ số.
query-too-slow = Vượt giới hạn tính toán: sẽ mất hơn mười phút.
query-too-much-memory = Vượt giới hạn tính toán: sẽ cần hơn 1 GB bộ nhớ.
query-too-many-bytes = Vượt giới hạn {$limit} MB cho một lần chạy.
query-too-many-lines = Vượt giới hạn {$limit} dòng cho một lần chạy.
query-too-many-factors = Vượt giới hạn tính toán: các thừa số có tổng cộng hơn một triệu chữ số.
query-not-text = Đây không phải tệp văn bản. Hãy lưu tệp ở dạng văn bản thuần, mã UTF-8 hoặc UTF-16.

query-no-modulus = Còn thiếu modulo. Hãy thêm vào, chẳng hạn “mod 1e9+7”.
query-composite = Ở đây cần số nguyên tố, mà {$m} không phải: nó chia hết cho {$factor}.
query-not-a-power = Modulo phải là lũy thừa của {$p}, mà “{$text}” thì không phải.
query-exponent-modulus = Số mũ chỉ là kết quả đếm, không kèm modulo.
query-stirling-column = Cột phải là 1 hoặc 2.
query-no-inverse = Giá trị không xác định: mẫu số còn thừa số {$p}, mà số này không có nghịch đảo.
query-zero-below = Giá trị không xác định: mẫu số bằng 0.
query-harmonic-pole = Giá trị không xác định: tổng có số hạng `1/{$p}`, mà {$p} không có nghịch đảo modulo {$p}.

query-unknown-method = Không có phương pháp này. Hãy chọn trong số {$methods}.
query-method-needs-prime = Phương pháp {$method} chỉ dùng được với modulo nguyên tố. Với modulo khác, hãy thử sieve hoặc checkpoints.
query-sequence-method = Phương pháp {$method} chỉ tính giai thừa. Dãy này được tính bằng naive hoặc shift.
query-power-method = Phương pháp {$method} tính giai thừa thông thường, nhưng ở đây phải bỏ các bội của một số nguyên tố. Hãy thử naive, table hoặc sweep.
query-exponent-method = Số mũ được tính bằng công thức Legendre, nên không có phương pháp nào để chọn.
