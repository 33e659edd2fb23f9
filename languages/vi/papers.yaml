# Model-written; no native speaker has checked it.
"The period before: {from} to {to}": "Kỳ trước: {from} đến {to}"
"give either a month or another period, not both": "chỉ nhập tháng hoặc một kỳ khác, không nhập cả hai"
"a supplier's report needs the period's first day": "báo cáo nhà cung cấp cần ngày đầu của kỳ"
"Defects in the period": "Khuyết tật trong kỳ"
"Defective units by month": "Sản phẩm lỗi theo tháng"
"Lots received in the period": "Các lô nhận trong kỳ"
"The period": "Kỳ này"
