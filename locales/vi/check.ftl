# Model-written translation of locales/en/check.ftl.

check-by-legendre = cả hai dạng của công thức Legendre
check-by-counting = cách đếm thừa số nguyên tố
check-by-walk = vòng lặp nhân thông thường
check-by-reflected-walk = vòng lặp nhân được rút ngắn nhờ định lý Wilson
check-by-lucas = định lý Lucas
check-by-polynomials = tích các khối đầy đủ ở dạng đa thức
check-by-recurrence = cách tính từng số hạng theo hệ thức truy hồi
check-by-engine = phương pháp {$method}

check-slow = Việc kiểm tra mất một lúc nên chỉ chạy khi bạn yêu cầu.
check-too-slow = Các số quá lớn để nhân trực tiếp, còn dùng phương pháp khác sẽ mất hơn mười phút.
check-no-second-method = Các số quá lớn để nhân trực tiếp, và không có phương pháp nào khác áp dụng được.

check-offer-exact = Kiểm tra bằng số nguyên lớn (khoảng {$seconds} giây)
check-offer-second = Kiểm tra bằng cách khác (khoảng {$seconds} giây)
check-offer-second-minutes = Kiểm tra bằng cách khác (khoảng {$minutes} phút)
