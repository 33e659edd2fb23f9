# Vietnamese. Model-written; no native speaker has checked it.
# docs/languages.md describes the file.
English: Tiếng Việt

# Values that are typed
"{@name} is not a PNG or JPEG picture": "{@name} không phải ảnh PNG hoặc JPEG"
"{+problem} (and {count} more)": "{+problem} (và {count} lỗi khác)"
"{@what} is empty": chưa nhập {@what}
number: số
length: chiều dài
area: diện tích
current: dòng điện
voltage: điện áp
time: thời gian
frequency: tần số
temperature: nhiệt độ
angle: góc
luminance: độ chói
wavelength: bước sóng
resistance: điện trở
force: lực
mass: khối lượng
percent: phần trăm
concentration: nồng độ
'"{text}" is not a number of at most {most} bytes': "“{text}” không phải số dài tối đa {most} byte"
'"{text}" is not a number such as {example}': "“{text}” không phải là số, ví dụ đúng: {example}"
'"{text}" is ambiguous: write a decimal point, or leave the thousands comma out': "“{text}” không rõ nghĩa: dùng dấu chấm thập phân, hoặc bỏ dấu phẩy hàng nghìn"
'"{text}" needs a unit of {@dimension}, such as {unit}': "“{text}” cần đơn vị {@dimension}, ví dụ {unit}"
'"{text}" should be a plain number': "“{text}” phải là số không có đơn vị"
'"{text}" has the wrong unit: expected a unit of {@dimension}, such as {unit}': "“{text}” sai đơn vị: cần đơn vị {@dimension}, ví dụ {unit}"
'"{text}" has more decimals than can be kept exactly': "“{text}” có quá nhiều chữ số thập phân để lưu chính xác"
'"{text}" is too large': "“{text}” quá lớn"
'{@what} must be a whole number from {least} to {most}, not "{text}"': "{@what} phải là số nguyên từ {least} đến {most}, không phải “{text}”"

# The electrical test
no reading was typed: chưa nhập số đo
no module, or no contact: không có mô-đun hoặc không tiếp xúc
the unit has failed already: mẫu này đã không đạt
the fixture cannot read back at this supply: jig không đọc lại được ở điện áp này
power was switched off: đã ngắt nguồn
"the seat switch is open: seat the module": "công tắc vị trí đang hở: hãy đặt mô-đun vào jig"
the fixture has no meter for it: jig không có thiết bị đo cho mục này
the fixture does not connect it: jig không nối mục này
the meter was due for calibration on {date}: thiết bị đo đã đến hạn hiệu chuẩn ngày {date}
the clock is before the meter's calibration on {date}: đồng hồ hệ thống sớm hơn ngày hiệu chuẩn {date}
the module takes no supply current: mô-đun không tiêu thụ dòng nguồn
the backlight takes no current: đèn nền không có dòng điện
the fixture sets {@what} to {value}; it must be {limit}: jig đặt {@what} là {value}; yêu cầu {limit}
not at the sheet's test condition: không ở điều kiện thử của bảng thông số
the sheet names no test voltage: bảng thông số không nêu điện áp thử
an empty nest would read the same: jig trống cũng cho số đo như vậy
the fixture sets it: giá trị này do jig đặt
"over-current: the power switch tripped": "quá dòng: công tắc nguồn đã ngắt"
"over-current: {@what} is {value}, so power was switched off": "quá dòng: {@what} là {value} nên đã ngắt nguồn"
ddram: bộ nhớ hiển thị
clear: xóa màn hình
cgram: bộ nhớ ký tự
address-counter: bộ đếm địa chỉ
entry-modes: chế độ nhập
interface-8-bit: giao tiếp 8 bit
interface-4-bit: giao tiếp 4 bit
graphic-ram: bộ nhớ đồ họa
chip-selects: chọn chip
display-on-off: bật tắt hiển thị
start-line: dòng bắt đầu
reset: đặt lại
answer: phản hồi của IC điều khiển
bus-lines: đường bus
busy-flag: cờ bận
the controller stays busy: IC điều khiển luôn báo bận
the controller fails the check {@check}: IC điều khiển không đạt mục {@check}
the fixture does not wire {signal}: jig không nối {signal}
an earlier check failed: một mục trước đó không đạt
the answers are unsteady; check the contact: phản hồi không ổn định; hãy kiểm tra tiếp xúc
the fixture is write-only: jig chỉ ghi được
memory fault in {memory} at {address}, bit {bit}: lỗi bộ nhớ {memory} tại {address}, bit {bit}
memory fault in {memory} at {address}: lỗi bộ nhớ {memory} tại {address}
the lower half: nửa dưới
the upper half: nửa trên
the right half: nửa phải
the left half: nửa trái
the middle third: một phần ba ở giữa
the right third: một phần ba bên phải
the left third: một phần ba bên trái
stuck low: kẹt mức thấp
stuck high: kẹt mức cao
open: hở mạch
stuck low or open: kẹt mức thấp hoặc hở mạch
stuck high or open: kẹt mức cao hoặc hở mạch
stuck or open: kẹt mức hoặc hở mạch
the controller answers wrongly: IC điều khiển phản hồi sai
"{signal} (pin {pin}) is {@state}": "{signal} (chân {pin}) bị {@state}"
"{a} and {b} are bridged (pins {pin_a} and {pin_b})": "{a} và {b} bị chập (chân {pin_a} và {pin_b})"
"{signal} (pin {pin}) is {@state}; or look for a bridge among pins {pins}": "{signal} (chân {pin}) bị {@state}; hoặc tìm chỗ chập giữa các chân {pins}"
the controller answers wrongly; look at pins {pins}: IC điều khiển phản hồi sai; hãy xem các chân {pins}
the module does not answer; look at pins {pins}: mô-đun không phản hồi; hãy xem các chân {pins}
"{@part} does not answer": "{@part} không phản hồi"
"{model} does not fit fixture {fixture}: its pin {pin} is {signal}, but the socket's is {socket}": "{model} không hợp với jig {fixture}: chân {pin} là {signal}, nhưng ở đế cắm là {socket}"
absolute maximum rating: định mức tối đa tuyệt đối
limit: giới hạn
"{model} does not fit fixture {fixture}: {@what} would be {value}, outside its {@which} ({limit})": "{model} không hợp với jig {fixture}: {@what} sẽ là {value}, ngoài {@which} ({limit})"
"{model} does not fit fixture {fixture}: {@what} would be {value}, and its spec gives no maximum that allows this": "{model} không hợp với jig {fixture}: {@what} sẽ là {value}, mà tiêu chuẩn không nêu mức tối đa cho phép giá trị này"
supply: điện áp nguồn
logic-current: dòng logic
backlight-voltage: điện áp đèn nền
backlight-current: dòng đèn nền
negative-output: điện áp âm đầu ra
lcd-supply: điện áp LCD
"{@what} is {value}; it must be at most {max}": "{@what} là {value}; yêu cầu tối đa {max}"
"{@what} is {value}; it must be at least {min}": "{@what} là {value}; yêu cầu tối thiểu {min}"
"{@what} is {value}; it must be {min} to {max}": "{@what} là {value}; yêu cầu từ {min} đến {max}"

# Verdicts and plans
accepted: chấp nhận
rejected: từ chối
a unit that could not be replaced: một mẫu không thể lấy bù
normal: thường
tightened: ngặt
reduced: giảm
electrical test: kiểm tra điện
voided: đã hủy
written off with no replacement: đã miễn lấy bù
held for a second opinion: tạm giữ chờ xem lại
released from hold: đã bỏ tạm giữ

# Papers
Disposition: Xử lý
Units: Số mẫu
Sorting: Phân loại
Reason: Lý do
Approved by: Người duyệt
Nonconformance: Sự không phù hợp
Number: Số
Status: Trạng thái
Owner: Phụ trách
Due: Hạn
Opened: Ngày mở
Reply recorded: Ghi phản hồi
Closed: Đã đóng
Supplier's reply: Phản hồi của nhà cung cấp
Closure: Kết luận
History: Lịch sử
Time: Thời gian
Name: Tên
Change: Thay đổi
Points to note: Điểm cần lưu ý
Units with the commonest defects: Mẫu có lỗi thường gặp nhất
Units with defects: Mẫu có lỗi
Remarks: Ghi chú
Inspector: Người kiểm tra
Quality engineer: Kỹ sư chất lượng
Quality manager: Quản lý chất lượng
Units by clause, and their cumulative share: Số mẫu theo điều khoản và tỷ lệ tích lũy
Clause: Điều
Defect: Lỗi
Class: Mức lỗi
Unit numbers: Mẫu số
Findings on the whole lot: Lỗi của cả lô
Notes: Ghi chú
Recorded by: Người ghi
Defects by clause: Lỗi theo điều khoản
Photos: Ảnh
What is required: Yêu cầu
Defective units: Mẫu lỗi
Unit: Mẫu
Serial: Số sê-ri
Result: Kết quả
Return: Trả hàng
Sort: Phân loại
Rework: Làm lại
Scrap: Hủy bỏ
Use as is: Dùng đặc cách
Quantities, reason and approver: Số lượng, lý do và người duyệt
Supplier's corrective action: Hành động khắc phục của nhà cung cấp
"Containment: goods in stock and in transit": "Ngăn chặn: hàng tồn kho và đang vận chuyển"
Root cause, and why it was not caught: Nguyên nhân gốc và lý do lọt lỗi
Corrective action, with owner and date: Hành động khắc phục, người phụ trách và ngày
First lot or date code with the correction: Lô hoặc mã ngày đầu tiên đã khắc phục
Issued by: Người lập
For the supplier: Đại diện nhà cung cấp
Closed by: Người đóng
Nonconformance report: Báo cáo sự không phù hợp
Still open: Đang kiểm tra
Cancelled: Đã hủy
Rejected: Từ chối
Accepted, not yet closed: Chấp nhận, chưa đóng
Accepted: Chấp nhận
Accepted, not released: Chấp nhận, chưa cho dùng
The lot: Thông tin lô
Supplier: Nhà cung cấp
Supplier's lot: Lô của NCC
Model: Mã hàng
Description: Mô tả
Quantity: Số lượng
Received: Ngày nhận
Receipt: Phiếu nhận
Purchase order: Đơn mua hàng
Our part: Mã nội bộ
Date codes: Mã ngày
Resubmits lot: Nộp lại cho lô
Inspected by: Người kiểm tra
Sampling plan and count: Phương án lấy mẫu và số lỗi
Level, letter: Bậc, chữ mã
Severity: Chế độ
Sample: Mẫu
Inspected: Đã kiểm
Defective: Số lỗi
Reading: Số đo
Limit: Giới hạn
Least: Nhỏ nhất
Mean: Trung bình
Most: Lớn nhất
Outside: Vượt
Check: Mục kiểm
Passed: Đạt
Failed: Không đạt
Recorded only: Chỉ ghi
Not tested: Chưa kiểm
Readings against limits: Số đo so với giới hạn
Automatic test: Kiểm tra tự động
Measurements: Đo lường
Measurement: Mục đo
Values: Giá trị
What was not tested: Các mục chưa kiểm tra
Specification: Tiêu chuẩn
Maker: Nhà sản xuất
Version: Phiên bản
Digest: Mã băm
Inspection conditions: Điều kiện kiểm tra
Assumptions, where the datasheet is silent or unclear: Giả định khi bảng thông số không nêu rõ
About: Hạng mục
Assumed: Giả định
Incoming inspection report: Báo cáo kiểm tra đầu vào
Chance of acceptance: Xác suất chấp nhận
Sampling risk (for internal use): Rủi ro lấy mẫu (nội bộ)
Lot: Lô
Storage conditions: Điều kiện bảo quản
Lot tag: Thẻ lô
Verdict: Kết luận
Take out: Lấy ra
Operator: Người thao tác
Every unit: Từng mẫu
Fixtures and calibration: Jig và hiệu chuẩn
Fixture: Jig
Station: Trạm
Calibration: Hiệu chuẩn
Tests: Lần thử
The controller answers: IC điều khiển phản hồi
Data and control lines: Đường dữ liệu và điều khiển
Busy flag: Cờ bận
Display memory (DDRAM): Bộ nhớ hiển thị
Character memory (CGRAM): Bộ nhớ ký tự
Graphic memory: Bộ nhớ đồ họa
Clear Display: Xóa màn hình
Address counter: Bộ đếm địa chỉ
Entry modes: Chế độ nhập
8-bit interface: Giao tiếp 8 bit
4-bit interface: Giao tiếp 4 bit
Chip selects: Chọn chip
Display on and off: Bật tắt hiển thị
Start line: Dòng bắt đầu
Reset line: Đường đặt lại
Others: Khác
"SIMULATED: no real module was tested": "MÔ PHỎNG: không thử mô-đun thật"
Name, signature and date: Họ tên, chữ ký và ngày
No data: Không có dữ liệu
Module number: Mã mô-đun
Pieces: Số mẫu
Date: Ngày
Continued on the next page: Tiếp trang sau
Approved: Phê duyệt
Approved with conditions: Duyệt có điều kiện
Summary: Tóm tắt
Findings and conditions: Phát hiện và điều kiện
Lines: Hạng mục
Outstanding: Còn tồn
Comment: Nhận xét
in full in the annex: xem đầy đủ ở phụ lục
Decided by: Người quyết định
Not decided yet: Chưa quyết định
Corrections: Chỉnh sửa
Assumed where the datasheet is unclear or silent: Giả định khi bảng thông số không nêu rõ
"Annex: remarks in full": "Phụ lục: ghi chú đầy đủ"
No.: STT
Item: Hạng mục
Specified: Quy định
Measured: Đo được
Pass: Đạt
Remark: Ghi chú
Not applicable: Không áp dụng
Open: Chưa xong
"Annex: readings of each piece": "Phụ lục: số đo từng mẫu"
Piece: Mẫu
By: Bởi
Station tests: Kiểm tra tại trạm
Assumptions: Giả định
Value: Giá trị
Opened by: Người mở
Optical readings: Số đo quang học
Reliability tests: Thử độ tin cậy
Substances: Các chất
Restricted substances: Chất bị hạn chế
Substance: Chất
Material: Vật liệu
Laboratory: Phòng thử nghiệm
Qualification report: Báo cáo phê duyệt mẫu
Storage: Bảo quản
Test: Phép thử
Condition: Điều kiện
Duration: Thời lượng
Recovery: Phục hồi
Before: Trước
After: Sau
Drift: Độ trôi
Error: Sự cố
Started: Bắt đầu
Entered by: Người nhập
Taken out: Lấy ra
Check from: Kiểm tra từ
Flagged: Cảnh báo
REJECTED: TỪ CHỐI
HOLD: TẠM GIỮ
ACCEPTED: CHẤP NHẬN
NG: Lỗi
N/A: Không áp dụng

# Judgments
width: chiều rộng
"{@trait} is {@scanned}, ordered {@ordered}": "{@trait} là {@scanned}, đã đặt {@ordered}"
not given: không ghi
size: kích cỡ
"{count} {@kind} in all, {allowed} allowed": tổng cộng {count} {@kind}, cho phép {allowed}
"{count} {@kind} too small to count": "{count} {@kind} quá nhỏ, không tính"
"{count} {@kind} over {low} mm, {allowed} allowed": "{count} {@kind} trên {low} mm, cho phép {allowed}"
"{count} {@kind} of {low} to {high} mm, {allowed} allowed": "{count} {@kind} từ {low} đến {high} mm, cho phép {allowed}"
"{count} {@kind} up to {high} mm, {allowed} allowed": "{count} {@kind} tối đa {high} mm, cho phép {allowed}"
"{count} {@kind} over {low} mm wide, {allowed} allowed": "{count} {@kind} rộng trên {low} mm, cho phép {allowed}"
"{count} {@kind} {low} to {high} mm wide, {allowed} allowed": "{count} {@kind} rộng {low} đến {high} mm, cho phép {allowed}"
"{count} {@kind} up to {high} mm wide, {allowed} allowed": "{count} {@kind} rộng tối đa {high} mm, cho phép {allowed}"
"{@kind} in zone {zone}, not counted": "{@kind} ở vùng {zone}, không tính"
"{@kind} counted as a {@other}": "{@kind} được tính là {@other}"
"{@kind} longer than the {length} mm allowed at its width": "{@kind} dài hơn mức {length} mm cho phép ở chiều rộng này"
over {low} mm: trên {low} mm
up to {high} mm: tối đa {high} mm
"{low} to {high} mm": "{low} đến {high} mm"
"{width} mm wide, up to {length} mm long": rộng {width} mm, dài tối đa {length} mm
"{width} mm wide, over {length} mm long": rộng {width} mm, dài trên {length} mm
"{count} {@kind}: {@size} {value} together, {limit} allowed": "{count} {@kind}: tổng {@size} {value}, cho phép {limit}"
"{@kind}: {@size} {value}, {limit} allowed": "{@kind}: {@size} {value}, cho phép {limit}"
"{@kind} {@where}": "{@kind} {@where}"
"{count} {@kind} within the limits": "{count} {@kind} trong giới hạn"
"{@what} {size} cannot be right: this module has room for {most}": "{@what} {size} không thể đúng: mô-đun này chỉ chứa được tối đa {most}"
"correct unit {number} before the lot is closed: {+why}": "hãy sửa mẫu {number} trước khi đóng lô: {+why}"
the glass size of {model} was changed ({change}), so its units are judged again: kích thước kính của {model} đã đổi ({change}) nên các mẫu được đánh giá lại
"unit {number} of lot {lot} fails on that size: take it out": "theo kích thước đó, mẫu {number} của lô {lot} không đạt: hãy lấy ra"
unit {number} of lot {lot} has one defect less on that size: theo kích thước đó, mẫu {number} của lô {lot} bớt một lỗi
unit {number} of lot {lot} is held, as it cannot be judged on that size: mẫu {number} của lô {lot} bị giữ lại vì không thể đánh giá theo kích thước đó
"unit {number} of closed lot {lot} does not pass on that size: stop using the lot until an engineer has decided": "theo kích thước đó, mẫu {number} của lô đã đóng {lot} không đạt: ngừng dùng lô cho đến khi kỹ sư quyết định"
"some units may still be judged on an earlier glass size: {+why}": "một số mẫu có thể vẫn được đánh giá theo kích thước kính cũ: {+why}"
position: vị trí
"the {@size} is needed: add {key}= with its value": "cần có {@size}: hãy nhập giá trị cho {key}="
above 0: lớn hơn 0
0 or more: từ 0 trở lên
at least -1000 mm: từ -1000 mm trở lên
'"{text}" must be {@lowest} and at most 1000 mm': "“{text}” phải {@lowest} và không quá 1000 mm"
the note: ghi chú
counted marks: vết được tính
marks: vết
"{count} {@kind} within {distance} mm of each other": "{count} {@kind} cách nhau không quá {distance} mm"
Are any {count} {@kind} within {distance} mm of each other?: Có {count} {@kind} nào cách nhau không quá {distance} mm không?
Electrical test failed: Kiểm tra điện không đạt
"{note}": "{note}"
Other defect: Lỗi khác

# Sampling
19 times in 20: 19 trong 20 lần
half the time: một nửa số lần
one time in ten: 1 trong 10 lần
Every unit is inspected, so there is no sampling risk.: Kiểm tra toàn bộ nên không có rủi ro lấy mẫu.
A lot with {percent} defects in 100 units is accepted {@often}.: Lô có {percent} lỗi trên 100 sản phẩm được chấp nhận {@often}.
A lot that is {percent} % defective is accepted {@often}.: Lô có tỷ lệ lỗi {percent} % được chấp nhận {@often}.
The table's arrow leads from row {letter} to row {row}, whose sample size goes with it.: Mũi tên trong bảng dẫn từ hàng {letter} đến hàng {row}, và dùng cỡ mẫu của hàng đó.
discontinued: ngừng kiểm tra
inspection starts on normal, and nothing has changed that: bắt đầu bằng kiểm tra thường và chưa thay đổi
2 lots within 5 were rejected, the last being {by}: 2 trong 5 lô bị từ chối, gần nhất là {by}
5 lots in a row were accepted on tightened, the last being {by}: 5 lô liên tiếp được chấp nhận khi kiểm tra ngặt, gần nhất là {by}
5 lots were rejected on tightened, the last being {by}: 5 lô bị từ chối khi kiểm tra ngặt, gần nhất là {by}
"{by} resumed inspection after corrective action": "{by} cho kiểm tra lại sau khi khắc phục"
"{by} approved reduced inspection": "{by} đã duyệt kiểm tra giảm"
lot {by} was rejected on reduced: lô {by} bị từ chối khi kiểm tra giảm
lot {by} had a count between Ac and Re on reduced: lô {by} có số lỗi nằm giữa Ac và Re khi kiểm tra giảm
"{by} ended reduced inspection": "{by} đã dừng kiểm tra giảm"
"{by} ordered tightened inspection": "{by} đã yêu cầu kiểm tra ngặt"
"one more rejection within {lots} {lots|lot|lots} tightens inspection": thêm một lô bị từ chối trong {lots} lô tới sẽ chuyển sang kiểm tra ngặt
"{lots} rejected {lots|lot was|lots were} begun on another severity and cannot tighten it, but an engineer can": "{lots} lô bị từ chối đã bắt đầu ở mức kiểm tra khác nên không làm chuyển sang kiểm tra ngặt, nhưng kỹ sư có thể chuyển"
it qualifies for reduced inspection, which an engineer may approve: đủ điều kiện kiểm tra giảm, kỹ sư có thể duyệt
"the last {lots} lots had {found} {found|defective|defectives} in {units} units, and reduced inspection allows {limit}": "{lots} lô gần nhất có {found} mẫu lỗi trong {units} mẫu, kiểm tra giảm cho phép {limit}"
reduced inspection needs {needed} sampled units from lots accepted in a row, and there are {units}: kiểm tra giảm cần {needed} mẫu từ các lô được chấp nhận liên tiếp, hiện có {units}
2 rejections within 5 lots tighten it; {lots} more accepted in a row may reduce it: 2 trong 5 lô bị từ chối sẽ chuyển sang ngặt; thêm {lots} lô chấp nhận liên tiếp có thể chuyển sang giảm
it resumes on tightened when an engineer records corrective action: sẽ tiếp tục ở chế độ ngặt khi kỹ sư ghi nhận hành động khắc phục
"{accepted} more accepted in a row return it to normal; {rejected} more rejected discontinue it": thêm {accepted} lô chấp nhận liên tiếp sẽ về chế độ thường; thêm {rejected} lô bị từ chối sẽ ngừng kiểm tra
any count above Ac returns it to normal: số lỗi vượt Ac sẽ đưa về kiểm tra thường

# Prompts, alerts and refusals
operator: người thao tác
engineer: kỹ sư
admin: quản trị viên
only an {@role} may {@meaning}, and {name} is not signed in as one: chỉ {@role} mới được {@meaning}, mà {name} không đăng nhập với vai trò đó
that is not a badge with its PIN, or a name with its password: thẻ và mã PIN, hoặc tên và mật khẩu, không đúng
add an account: thêm tài khoản
change an account: sửa tài khoản
a password has from {least} to {most} characters: mật khẩu phải có từ {least} đến {most} ký tự
a PIN has from {least} to {most} digits: mã PIN phải có từ {least} đến {most} chữ số
add a token: thêm mã truy cập
revoke a token: thu hồi mã truy cập
copy the records to another database: sao chép hồ sơ sang cơ sở dữ liệu khác
add another database's records: thêm hồ sơ từ cơ sở dữ liệu khác
rebuild the derived tables: dựng lại các bảng dẫn xuất
start a new chain: bắt đầu một chuỗi hồ sơ mới
is of unknown age after a restart or a change of the clock: không rõ đã làm bao lâu, do khởi động lại hoặc đồng hồ thay đổi
is overdue: đã quá hạn
has failed: không đạt
"the check of fixture {fixture} {@state}: run a fixture check": "lần kiểm tra jig {fixture} {@state}: hãy kiểm tra jig"
"the check of fixture {fixture} {@state}: run a fixture check, and review the lots inspected since the last good one: {lots}": "lần kiểm tra jig {fixture} {@state}: hãy kiểm tra jig và xem lại các lô đã kiểm từ lần đạt gần nhất: {lots}"
Empty the nest and close it: Lấy hết mẫu ra và đóng jig
this fixture can neither read back nor measure, so it cannot be checked: jig này không đọc lại và không đo được nên không thể kiểm tra
"Fixture check failed: the nest does not read as empty": "Kiểm tra jig không đạt: jig không báo trống"
Seat the golden unit ({model}): Đặt mẫu chuẩn vào jig ({model})
"Fixture check failed: the golden unit does not pass": "Kiểm tra jig không đạt: mẫu chuẩn không đạt"
Fixture check passed: Kiểm tra jig đạt
unit {number} is voided: mẫu {number} đã bị hủy
void a unit that failed or is held: hủy mẫu không đạt hoặc đang tạm giữ
unit {number} leaves no gap in the sample: mẫu {number} không làm thiếu số mẫu
lot {lot} still has units to draw; replace unit {number}: lô {lot} vẫn còn hàng để lấy; hãy lấy bù mẫu {number}
write off a voided unit: miễn lấy bù mẫu đã hủy
unit {number} is already held: mẫu {number} đang tạm giữ rồi
unit {number} is not held: mẫu {number} không bị tạm giữ
this would change nothing on unit {number}: mẫu {number} không có gì thay đổi
unit {number} has had all the retests that the spec allows: mẫu {number} đã hết số lần thử lại cho phép
a retest needs a fixture: cần có jig để thử lại
that cannot be done at this step: không thể làm việc đó ở bước này
there is nothing to undo on this unit; a saved unit is corrected instead: mẫu này không có gì để hoàn tác; với mẫu đã lưu, hãy dùng Sửa
this unit has had all the retests that the spec allows: mẫu này đã hết số lần thử lại cho phép
this unit waits for the server; save it first, then correct it: mẫu này đang chờ máy chủ; hãy lưu trước rồi sửa
The test failed, and no retest is left. Confirm the failure.: Thử không đạt và đã hết lượt thử lại. Hãy xác nhận lỗi.
"No answer and no current. Check the contact: reseat and retest, or confirm that the module is dead.": "Không phản hồi, không có dòng. Kiểm tra tiếp xúc: đặt lại và thử lại, hoặc xác nhận mô-đun hỏng."
The test failed. Reseat and retest, or confirm the failure.: Thử không đạt. Đặt lại và thử lại, hoặc xác nhận lỗi.
This lot is cancelled.: Lô này đã bị hủy.
This lot is closed.: Lô này đã đóng.
The sample is complete. Close the lot.: Đã kiểm đủ mẫu. Hãy đóng lô.
The sample is complete, but a held unit needs its second opinion.: Đã kiểm đủ mẫu, nhưng còn mẫu tạm giữ cần người khác xem lại.
The sample is complete, but the lot's measurements are still to be typed.: Đã kiểm đủ mẫu, nhưng còn phải nhập số đo của lô.
Look at the front and the back, unpowered.: Xem mặt trước và mặt sau khi chưa cấp điện.
The nest has not been seen empty. Take the last unit out.: Jig chưa báo trống. Hãy lấy mẫu trước ra.
Seat the unit in the nest.: Đặt mẫu vào jig.
Type the reading of {@check}.: Nhập số đo {@check}.
Check what is entered, then save the unit.: Xem lại nội dung đã nhập rồi lưu mẫu.
"lot {lot} is undecided: {done} of {needed} {needed|unit is|units are} inspected": "lô {lot} chưa có kết luận: mới kiểm {done} trên {needed} mẫu"
"lot {lot} is undecided: unit {number} is held for a second opinion": "lô {lot} chưa có kết luận: mẫu {number} đang chờ xem lại"
"lot {lot} is undecided: {@measurement} has {done} of {needed} {needed|value|values}": "lô {lot} chưa có kết luận: {@measurement} mới có {done} trên {needed} giá trị"
"lot {lot} is undecided: no unit was inspected": "lô {lot} chưa có kết luận: chưa kiểm mẫu nào"
lot {lot} is already closed, as {@verdict}: "lô {lot} đã đóng, kết luận: {@verdict}"
cancel a lot that has defects: hủy lô có lỗi
reopen a lot: mở lại lô
lot {lot} already has a finding under clause {clause}: lô {lot} đã có lỗi theo điều {clause}
'{id}: "{text}" is not a possible {@dimension}': "{id}: “{text}” không phải {@dimension} hợp lý"
the lot size must be from 1 to {most}: cỡ lô phải từ 1 đến {most}
"{units} {units|unit|units} cannot fill {cartons} cartons": "{units} sản phẩm không đủ cho {cartons} thùng"
the supplier: nhà cung cấp
the lot code: mã lô
it is larger than lot {lot}, which it resubmits; new goods need a lot of their own: lô này lớn hơn lô gốc {lot} được nộp lại; hàng mới phải mở lô riêng
receipt {name}, code {code}, is already lot {lot}: phiếu nhận {name}, mã {code}, đã là lô {lot}
this delivery of {name}, code {code}, is already lot {lot}: đợt giao {name} này, mã {code}, đã là lô {lot}
lot {lot} of {date}, with the same code {code}, was rejected; goods that come back must be opened as its resubmission: lô {lot} ngày {date}, cùng mã {code}, đã bị từ chối; hàng giao lại phải mở dưới dạng lô nộp lại của lô đó
lot {lot} of {date}, with the same code {code}, is held for a decision; the same goods must not get a second sample: lô {lot} ngày {date}, cùng mã {code}, đang chờ quyết định; không được lấy mẫu lần nữa cho cùng lô hàng
lot {lot} of {date} was already open with the same code {code}, and may be the same delivery: lô {lot} ngày {date} đã được mở với cùng mã {code}, có thể là cùng một đợt giao
lot {lot} of {date} was already released with the same code {code}, and may be the same delivery: lô {lot} ngày {date} cùng mã {code} đã được cho nhập, có thể là cùng một đợt giao
lot {lot} of {date} has the same receipt under the code {code}, and may be the same delivery: lô {lot} ngày {date} có cùng phiếu nhận với mã {code}, có thể là cùng một đợt giao
"{model} from {supplier} has no approved first-article sample": "{model} của {supplier} chưa có mẫu đầu được duyệt"
"the clock is not set: it says {now}": "đồng hồ chưa được đặt: đang chỉ {now}"
the clock says {now}, which is unlikely: đồng hồ chỉ {now}, có vẻ không đúng
the clock says {now}, but has jumped there from {before}: đồng hồ chỉ {now}, nhưng đã nhảy tới đó từ {before}
the clock says {now}, but the database server's says {server}: đồng hồ chỉ {now}, nhưng đồng hồ của máy chủ cơ sở dữ liệu chỉ {server}
the clock says {now}, but has no battery and no time server: đồng hồ chỉ {now}, nhưng không có pin và không có máy chủ thời gian
this lot's dates may be wrong ({+doubt}): ngày giờ của lô này có thể sai ({+doubt})
the date of receipt, {date}, is in the future: ngày nhận {date} ở trong tương lai
'"{typed}" is a new supplier, and does not share the history of "{known}"': "“{typed}” là nhà cung cấp mới, không dùng chung lịch sử với “{known}”"
approve a disposition: duyệt cách xử lý
open a nonconformance: mở báo cáo không phù hợp
close a nonconformance: đóng báo cáo không phù hợp
the database server is away. This unit is kept on the station and will be stored when the server is back; do not test it again: mất kết nối máy chủ dữ liệu. Mẫu này được giữ tại trạm và sẽ lưu khi có kết nối lại; đừng thử lại
a unit kept on the station was not stored, because {cause}; its results are in {file}: một mẫu giữ tại trạm không lưu được vì {cause}; kết quả nằm trong {file}
lot {lot} is cancelled: lô {lot} đã bị hủy
raise the good count of a sorting: tăng số hàng tốt sau phân loại
the database server is away, so no test can begin; what you have entered is kept: máy chủ cơ sở dữ liệu mất kết nối nên chưa thể bắt đầu thử; nội dung đã nhập vẫn được giữ
"lot {lot} waits for a countersignature; if you do not agree with its corrections, reopen it and correct it back": "lô {lot} đang chờ ký xác nhận; nếu không đồng ý với các sửa đổi, hãy mở lại và sửa về như cũ"
"lot {lot} is undecided; countersign it when it is accepted": "lô {lot} chưa có kết luận; hãy ký xác nhận khi lô được chấp nhận"
May be used: Được phép dùng
"{@check} failed before, and this test did not repeat it": "{@check} đã không đạt trước đó và lần thử này không lặp lại"
"{@check} failed before, so it cannot be skipped": "{@check} đã không đạt trước đó nên không thể bỏ qua"
"lot {lot} has nothing to countersign": "lô {lot} không có gì cần ký xác nhận"
countersign a lot: ký xác nhận một lô
"lot {lot} has just changed; look at it again first": "lô {lot} vừa thay đổi; hãy xem lại trước"
"lot {lot} can no longer count this unit; what you entered is kept": "lô {lot} không thể tính mẫu này nữa; nội dung bạn nhập đã được giữ lại"
"lot {lot} can no longer count this unit. What you entered is kept, and holds the lot: set the unit aside and tell an engineer": "lô {lot} không thể tính mẫu này nữa. Nội dung bạn nhập đã được giữ lại và lô bị tạm giữ: hãy để riêng mẫu và báo kỹ sư"
the lot was ended elsewhere, so the unit in hand is not recorded; if it has a defect, enter it now: lô đã kết thúc ở nơi khác nên mẫu đang cầm không được ghi; nếu có lỗi, hãy nhập ngay
what was entered on this bench before the update is not recorded; if it was a defect, tell an engineer: nội dung đã nhập ở bàn này trước khi cập nhật không được ghi; nếu đó là lỗi, hãy báo kỹ sư
"unit {number} was taken over or finished elsewhere; if it has a defect that you have not entered, enter it now": "mẫu {number} đã được nơi khác tiếp nhận hoặc hoàn tất; nếu còn lỗi chưa nhập, hãy nhập ngay"
"unit {number} was taken over or finished elsewhere; set it aside if it has a defect, and go on with the next": "mẫu {number} đã được nơi khác tiếp nhận hoặc hoàn tất; nếu có lỗi hãy để riêng, rồi làm mẫu tiếp theo"
these goods were also worked on in another database, so they are on hold until an engineer countersigns: hàng này cũng đã được xử lý trong một cơ sở dữ liệu khác nên bị tạm giữ đến khi kỹ sư ký xác nhận
a defect turned up too late to be counted, so the goods are on hold until an engineer deals with it: có lỗi được phát hiện quá muộn nên không được tính; hàng bị tạm giữ đến khi kỹ sư xử lý
on what was first recorded this lot would not be accepted, so it is on hold until an engineer countersigns: theo ghi nhận ban đầu lô này không được chấp nhận, nên bị tạm giữ đến khi kỹ sư ký xác nhận
on what was first recorded this lot would not be accepted, so an engineer may have to countersign it: theo ghi nhận ban đầu lô này không được chấp nhận, nên có thể cần kỹ sư ký xác nhận
found in a retest: phát hiện khi thử lại
the database server is away. What you found is kept on the station, and will hold the lot for an engineer: máy chủ cơ sở dữ liệu mất kết nối. Điều bạn phát hiện được giữ tại trạm và sẽ tạm giữ lô chờ kỹ sư
no unit is idle at another bench now: hiện không có mẫu nào đang chờ ở bàn khác
The rest of the sample is in hand at other benches.: Các mẫu còn lại đang ở những bàn khác.
The lot is rejected. Close it, or let the other benches finish.: Lô đã bị loại. Hãy đóng lô, hoặc chờ các bàn khác làm xong.
Only a voided unit is left. Inspect it again, or have an engineer write it off.: Chỉ còn mẫu đã hủy. Hãy kiểm lại mẫu đó, hoặc nhờ kỹ sư miễn lấy bù.
"Seat unit {number} in the nest, to test it again.": "Đặt mẫu {number} vào gá để thử lại."
"Take over unit {number}": "Tiếp nhận mẫu {number}"
End the retest: Kết thúc thử lại
"Retest of unit {number}": "Thử lại mẫu {number}"
"lot {lot} is not closed yet": "lô {lot} chưa được đóng"
"lot {lot} has no failed unit waiting at a bench": "lô {lot} không có mẫu lỗi nào đang chờ tại bàn kiểm"
"lot {lot} has no finding that could be withdrawn": "lô {lot} không có lỗi nào để rút lại"
"lot {lot} is accepted and released, and needs no disposition": "lô {lot} đã được chấp nhận và cho xuất, không cần xử lý"
"lot {lot} has no disposition to sort": "lô {lot} không có quyết định phân loại"
"nonconformance {name} is closed": "báo cáo không phù hợp {name} đã đóng"
"lot {lot} has no nonconformance; open one first": "lô {lot} chưa có báo cáo không phù hợp; hãy mở trước"
"lot {lot} is {@verdict}; a nonconformance is for a rejected or held lot": "lô {lot} là {@verdict}; báo cáo không phù hợp chỉ dành cho lô bị loại hoặc tạm giữ"
lot {lot} is closed; an engineer must reopen it first: lô {lot} đã đóng; kỹ sư phải mở lại trước
"the sample of lot {lot} is complete with {done} {done|unit|units}": lô {lot} đã kiểm đủ {done} mẫu
serial {serial} was already inspected, as unit {number} of lot {lot}: số sê-ri {serial} đã được kiểm, là mẫu {number} của lô {lot}
"{@class}: inspect {n} units; accept with {ac} or fewer defective, reject with {re} or more": "{@class}: kiểm {n} mẫu; chấp nhận nếu tối đa {ac} mẫu lỗi, từ chối nếu từ {re} trở lên"
"{@class}: inspect {n} units; accept with {ac} or fewer defective, reject with {re} or more; between those, inspect {n2} more and reject with {re2} or more in all": "{@class}: kiểm {n} mẫu; chấp nhận nếu tối đa {ac} mẫu lỗi, từ chối nếu từ {re} trở lên; nếu ở giữa, kiểm thêm {n2} mẫu và từ chối nếu tổng từ {re2} trở lên"
"{@class}: inspect {n} {n|unit|units}; reject with {re} or more defective, else accept; more than {ac} ends reduced inspection": "{@class}: kiểm {n} mẫu; từ chối nếu từ {re} mẫu lỗi trở lên, nếu không thì chấp nhận; quá {ac} thì dừng kiểm tra giảm"
"{@class}: inspect {n|the|all} {n} {n|unit|units}; accept with {ac} or fewer defective, reject with {re} or more": "{@class}: kiểm toàn bộ {n} mẫu; chấp nhận nếu tối đa {ac} mẫu lỗi, từ chối nếu từ {re} trở lên"
"{count} units have failed on {pin}: check the fixture's contact before going on": "{count} mẫu đã lỗi ở {pin}: kiểm tra tiếp xúc của jig trước khi làm tiếp"
the lot is rejected; you may close it now or finish the sample: lô đã bị từ chối; có thể đóng ngay hoặc kiểm hết số mẫu
"every unit of the lot has been drawn: if a voided one cannot be inspected again, an engineer must write it off": "đã lấy hết hàng trong lô: nếu không thể kiểm lại mẫu đã hủy, kỹ sư phải cho miễn lấy bù"
"units held for a second opinion: {count}": "số mẫu tạm giữ chờ xem lại: {count}"
a serious defect was found outside its class's sample, so the lot is not released until an engineer gives a disposition: phát hiện lỗi nặng ngoài số mẫu của mức lỗi đó, nên lô chưa được dùng cho đến khi kỹ sư quyết định xử lý
"{@class}: the first sample did not decide, so a second is needed": "{@class}: lần lấy mẫu đầu chưa kết luận được, cần lấy lần hai"
the label's {@what} is {scanned}, not {known}: "{@what} trên nhãn là {scanned}, không phải {known}"
lot code: mã lô
order: đơn hàng
customer's part: mã hàng của khách
our part {part} is {mapped}, not {model}: mã nội bộ {part} là {mapped}, không phải {model}
the labels hold {labelled} units, more than the lot's {size}: các nhãn ghi {labelled} sản phẩm, nhiều hơn cỡ lô {size}
name the model, or give a label or our part number that does: hãy chọn mã hàng, hoặc dùng nhãn hay mã nội bộ cho biết mã hàng
'"{typed}" looks like {meant} from a scanner that is set to another keyboard layout than this computer; set them alike and scan again': "“{typed}” có vẻ là {meant} từ máy quét đặt kiểu bàn phím khác máy tính này; hãy đặt giống nhau rồi quét lại"
the label has two different {field} fields: nhãn có hai trường {field} khác nhau
the label's separators are missing, so its fields are ambiguous; set the scanner to send GS and RS: nhãn thiếu ký tự phân cách nên không tách được các trường; hãy đặt máy quét gửi GS và RS
the label has no part, lot or quantity; is Caps Lock on?: nhãn không có mã hàng, lô hay số lượng; Caps Lock có đang bật không?
the label's quantity: số lượng trên nhãn
this is not a carton label in a known format, nor a known part number; an engineer can teach a supplier's own label: đây không phải nhãn thùng có định dạng đã biết, cũng không phải mã hàng đã biết; kỹ sư có thể khai báo nhãn riêng của nhà cung cấp
this is not a carton label of format 05 or 06, the formats of ISO/IEC 15434 that can be read: đây không phải nhãn thùng định dạng 05 hoặc 06, hai định dạng ISO/IEC 15434 đọc được
the scan holds {count} labels ({labels}); open each lot by itself, giving its lot code or model with the scan: lần quét chứa {count} nhãn ({labels}); hãy mở riêng từng lô, kèm mã lô hoặc model của lô đó
the scan also holds {part}, code {code}, which is not in this lot: lần quét còn có {part}, mã {code}, không thuộc lô này
a scan held the same label twice, which counts once: một lần quét chứa cùng một nhãn hai lần, chỉ tính một lần
a master label was scanned with cartons inside it, whose units count once: nhãn kiện lớn được quét cùng các thùng bên trong, số lượng chỉ tính một lần
a master label and other cartons were added up; if they are inside it, the lot is smaller: nhãn kiện lớn và các thùng khác đã được cộng lại; nếu các thùng nằm trong kiện thì lô nhỏ hơn
package {package} was scanned twice, and counts once: kiện {package} được quét hai lần, chỉ tính một lần
package {package} was scanned with two quantities: kiện {package} được quét với hai số lượng khác nhau
the label counts in {unit}, not in pieces; open its lot without it: nhãn tính theo {unit}, không phải theo cái; hãy mở lô mà không dùng nhãn
"the GS1 label cannot be read at \"{text}\"; scan it again": không đọc được nhãn GS1 tại “{text}”; hãy quét lại
the GS1 field ({field}) {text} may be several fields with their separators missing; set the scanner to send FNC1 as GS: trường GS1 ({field}) {text} có thể là nhiều trường bị thiếu dấu phân cách; hãy đặt máy quét gửi FNC1 dưới dạng GS
the GS1 field ({field}) {text} has a wrong check digit: trường GS1 ({field}) {text} sai số kiểm tra
this GS1 barcode has no part, lot or quantity; scan the label's other barcode: mã vạch GS1 này không có mã hàng, mã lô hay số lượng; hãy quét mã vạch khác trên nhãn
the scan is cut short, or runs on into another label; scan it again: nội dung quét bị cụt hoặc dính sang nhãn khác; hãy quét lại
the label's {field} field leaves in doubt what the carton holds; an engineer can teach this label: trường {field} khiến không rõ thùng chứa bao nhiêu; kỹ sư có thể khai báo nhãn này
a taught label needs a field with the part number: nhãn được khai báo phải có trường mã hàng
a field has one meaning, and a meaning one field: mỗi trường chỉ có một nghĩa, và mỗi nghĩa chỉ ứng với một trường
this may be a label of {suppliers}, or another supplier's; say whose it is: đây có thể là nhãn của {suppliers} hoặc của nhà cung cấp khác; hãy cho biết là của ai
such a label was taught for {suppliers}; an engineer must teach it for {supplier}, whose fields may mean other things: loại nhãn này đã khai báo cho {suppliers}; kỹ sư phải khai báo riêng cho {supplier} vì các trường có thể mang nghĩa khác
model: model
teach a label: khai báo nhãn
"part {part} is not {model}: {+differences}": "mã {part} không phải {model}: {+differences}"
part {part} is not {model}; the whole part number must match: mã {part} không phải {model}; toàn bộ mã phải khớp
map a part number: gán mã nội bộ
date code {code} is not a year and week such as 2614, so its age was not checked: mã ngày {code} không ở dạng năm và tuần như 2614, nên chưa kiểm tra tuổi hàng
date code {code} ({date}) is later than the delivery: mã ngày {code} ({date}) muộn hơn ngày giao
"date code {code} ({date}) is older than the limit of {months} {months|month|months}": mã ngày {code} ({date}) đã quá giới hạn {months} tháng
start a reliability test: bắt đầu thử độ tin cậy
decide a reliability test: kết luận thử độ tin cậy
decide a first article: kết luận mẫu đầu
reopen a first article: mở lại mẫu đầu
the reason: lý do
approve reduced inspection: duyệt kiểm tra giảm
end reduced inspection: dừng kiểm tra giảm
tighten inspection: chuyển sang kiểm tra ngặt
resume inspection after corrective action: cho kiểm tra lại sau khi khắc phục
change a supplier's sampling terms: đổi điều kiện lấy mẫu của nhà cung cấp
the spec has its own sampling table: tiêu chuẩn có bảng lấy mẫu riêng
the spec asks for every unit to be inspected: tiêu chuẩn yêu cầu kiểm tra toàn bộ
it resubmits lot {lot}: đây là lô nộp lại của lô {lot}
a resubmitted lot does not change the severity of others: lô nộp lại không làm đổi chế độ kiểm tra của lô khác
cartons: số thùng
a PIN can only be changed to another PIN: mã PIN chỉ đổi được thành mã PIN khác
the photo: tệp này
a unit of lot {lot} is in hand; finish it, or begin it again: đang kiểm dở một mẫu của lô {lot}; hãy làm xong hoặc làm lại từ đầu
the module has lost its power, so this pattern cannot pass; seat it again, or begin the unit again: mô-đun đã mất nguồn nên không thể cho hình này đạt; hãy đặt lại, hoặc làm lại mẫu này từ đầu
"too many wrong attempts; wait {seconds} {seconds|second|seconds}": nhập sai quá nhiều lần; hãy chờ {seconds} giây
sign in first: hãy đăng nhập trước
this was sent before; look whether it took effect before you enter it again: nội dung này đã được gửi; hãy xem đã có hiệu lực chưa trước khi nhập lại
this was sent before and was carried out; do not enter it again: nội dung này đã được gửi và đã được thực hiện; đừng nhập lại
this Idempotency-Key was used for a different request, so nothing was done; give each request a key of its own: Idempotency-Key này đã dùng cho một yêu cầu khác nên chưa có gì được thực hiện; hãy dùng khóa riêng cho mỗi yêu cầu

# Errors, whose lines are optional
"lot {1} has no unit {2}": "không có mẫu {2} trong lô {1}"
"a lot may have at most {1} date codes": "một lô có tối đa {1} mã ngày"
"\"{1}\" is needed": "cần có “{1}”"
"\"{1}\" is missing": "thiếu “{1}”"
"{1} row {2}": "{1} dòng {2}"

# History
Pareto of defects: Biểu đồ Pareto lỗi
Lots: Các lô
Supplier scorecard: Bảng đánh giá nhà cung cấp
Trend of defective units: Xu hướng mẫu lỗi
Process capability: Năng lực quá trình
First-pass yield: Tỷ lệ đạt lần đầu
Trace: Truy xuất
Supplier quality report: Báo cáo chất lượng nhà cung cấp
import an old log: nhập sổ ghi cũ
withdraw imported lots: rút lại các lô đã nhập
From: Từ
To below: Đến dưới
Sigma: Độ lệch chuẩn
Lower limit: Giới hạn dưới
Centre: Đường tâm
Upper limit: Giới hạn trên
Out of control: Mất kiểm soát
Capability: Năng lực
Sigma within: Độ lệch trong nhóm
Cp: Cp
Cpk: Cpk
Pp: Pp
Ppk: Ppk
Drift, first lot to last: Độ trôi từ lô đầu đến lô cuối
No index because: Lý do không có chỉ số
Lot code: Mã lô
Size: Cỡ lô
Defective %: Tỷ lệ lỗi
Standing: Tình trạng
Order: Đơn hàng
Resubmitted: Nộp lại
Imported: Đã nhập
Recorded: Ghi lúc
Clauses: Điều khoản
Attempts: Số lần thử
Changes: Thay đổi
Failing pins: Chân lỗi
Defects: Lỗi
Pin: Chân
Share: Tỷ lệ
Cumulative: Tích lũy
Defective units over twelve months: Mẫu lỗi trong mười hai tháng
Lots received this month: Các lô nhận trong tháng
Suppliers: Nhà cung cấp
Acceptance: Tỷ lệ nhận
Trend: Xu hướng
Top defects: Lỗi thường gặp
What happened: Diễn biến
When: Khi nào
Who: Ai
Record: Hồ sơ
What: Nội dung
Resubmits: Nộp lại cho
Spec digest: Mã băm tiêu chuẩn
Sampling: Lấy mẫu
Ac: Ac
Re: Re
Why: Lý do
Findings: Phát hiện
Checks and readings: Mục kiểm và số đo
Attempt: Lần
In: Đơn vị
Detail: Chi tiết
Defective units by lot: Mẫu lỗi theo lô
Defective units by week: Mẫu lỗi theo tuần
Period: Kỳ
Beyond limit: Vượt giới hạn
By fixture: Theo jig
By operator: Theo người thao tác
By station: Theo trạm
Tested: Đã thử
Passed first time: Đạt lần đầu
Retests: Thử lại
Passed on retest: Đạt khi thử lại
Of tested: Trên số đã thử
Stands out: Bất thường
Pins cleared by a retest: Chân hết lỗi khi thử lại
LSL: Giới hạn dưới
USL: Giới hạn trên
AQL: AQL

# The page
Language: Ngôn ngữ
Screens: Màn hình
Bench: Bàn kiểm
Bench {number}: Bàn kiểm {number}
Choose a bench: Chọn bàn kiểm
It is not known whether this was saved. Send it again unchanged; it is never saved twice.: Chưa rõ nội dung này đã được lưu chưa. Hãy gửi lại y nguyên; sẽ không bị lưu hai lần.
What you sent before this change may have been saved. Look first, or press again to send this as well.: Nội dung đã gửi trước khi sửa có thể đã được lưu. Hãy xem trước, hoặc bấm lần nữa để gửi cả nội dung này.
The station did not answer.: Trạm không trả lời.
Office: Văn phòng
"Training: simulated": "Tập: mô phỏng"
Close the lot: Đóng lô
Saved units: Mẫu đã lưu
Tag: Thẻ lô
Report: Báo cáo
Next lot: Lô tiếp theo
Undo: Hoàn tác
Skip: Bỏ qua
Retest: Thử lại
Go on: Tiếp tục
Looks good: Tốt
Confirm the failure: Xác nhận lỗi
"Yes": Có
"No": Không
Save the unit: Lưu mẫu
Done: Xong
Hold: Tạm giữ
Take a photo: Chụp ảnh
Upload a photo: Tải ảnh lên
Begin this unit again: Làm lại mẫu này
Deal a faulty unit: Tạo mẫu lỗi
Check the fixture: Kiểm tra jig
Defect of the whole lot: Lỗi của cả lô
Plan: Phương án
Another lot: Lô khác
More: Thêm
A scan was ignored. Scan the serial before the test.: Đã bỏ qua lần quét. Hãy quét số sê-ri trước khi thử.
New lot: Lô mới
Open the lot: Mở lô
The label counts {size} in this carton.: Nhãn ghi thùng này có {size} sản phẩm.
This delivery may have a lot already: Đợt giao này có thể đã có lô
Same receipt: Cùng phiếu nhận
Go to lot {lot}: Đến lô {lot}
Resubmit lot {lot}: Nộp lại lô {lot}
"Other goods: open another lot": "Hàng khác: mở lô mới"
The scan holds several lots. Which one?: Lần quét chứa nhiều lô. Chọn lô nào?
Whose label is this?: Nhãn này của ai?
Teach this label: Khai báo nhãn này
Not a label of {supplier}? Teach it: Không phải nhãn của {supplier}? Hãy khai báo
Say what each field is. Leave the others.: Hãy cho biết mỗi trường là gì. Bỏ trống các trường khác.
Part number: Mã hàng
Pieces in the carton: Số cái trong thùng
Date code: Mã ngày
The carton's own id: Mã riêng của thùng
Always the same: Luôn giống nhau
Units in the lot: Số lượng của lô
Cartons: Số thùng
Pick a model: Chọn mã hàng
"{done} of {needed} {needed|unit|units}": "{done} trên {needed} mẫu"
Scan a carton label: Quét nhãn thùng
Open lots: Lô đang mở
No lot is open.: Không có lô nào đang mở.
The bench has moved on, so this was not entered.: Bàn kiểm đã sang bước khác nên nội dung này chưa được ghi.
Enter defect: Ghi lỗi
Outside the viewing area: Ngoài vùng nhìn
Type its size: Nhập kích thước
What did you see?: Bạn thấy gì?
What kind of defect?: Loại lỗi nào?
Close together: Gần nhau
Not close together: Không gần nhau
Reject the lot for this: Từ chối lô vì lỗi này
See a defect? Tap where it is.: Thấy lỗi? Chạm vào vị trí đó.
The glass should show (a frame stands for a letter of the module's own font): Màn hình phải hiện (ô vuông là ký tự trong phông của mô-đun)
The glass should show: Màn hình phải hiện
The simulated unit shows: Mẫu mô phỏng đang hiện
Unpowered: Chưa cấp điện
Lot {id}: Lô {id}
Carton {carton}, position {position}: Thùng {carton}, vị trí {position}
Position {position}: Vị trí {position}
Unit {number}: Mẫu {number}
Counts for {classes}: Tính cho {classes}
Held: Tạm giữ
Fail: Không đạt
Will be saved as: Sẽ lưu là
Test failed: Lỗi điện
Add a photo: Thêm ảnh
That unit was dealt the fault {faults}: Mẫu đó được tạo lỗi {faults}
Details: Chi tiết
Look for: Cần chú ý
Not sure of the size: Không chắc kích thước
Not sure it is a defect: Không chắc là lỗi
Reseated: Đã đặt lại
Cleaned the contacts: Đã lau tiếp điểm
Remove: Xóa
Correct: Sửa
Add a defect: Thêm lỗi
Wrong key: Bấm nhầm phím
Write off: Không lấy bù
No unit is left: Không còn hàng
Release: Bỏ tạm giữ
Second opinion given: Đã xem lại
Void: Hủy mẫu
Dropped: Bị rơi
Damaged by us: Do ta làm hỏng
No unit has been saved yet.: Chưa có mẫu nào được lưu.
Sign in: Đăng nhập
Make the first account. It is the admin, who then adds the others.: Hãy tạo tài khoản đầu tiên. Đó là quản trị viên, người sẽ thêm các tài khoản khác.
Password (10 characters or more): Mật khẩu (từ 10 ký tự)
Once more: Nhập lại
Set up: Thiết lập
The two are not the same.: Hai lần nhập không giống nhau.
Welcome: Chào mừng
Change PIN or password: Đổi PIN hoặc mật khẩu
New one: PIN hoặc mật khẩu mới
Change operator: Đổi người thao tác
Sign out: Đăng xuất
Close: Đóng
Save: Lưu
Badge or name: Thẻ hoặc tên
PIN or password: PIN hoặc mật khẩu
Signature needed: Cần ký duyệt
Sign: Ký
The station cannot be reached. Nothing is lost; this goes on when it is back.: Không kết nối được với trạm. Dữ liệu không mất; sẽ tiếp tục khi có kết nối lại.
Voided: Đã hủy
In progress: Đang kiểm
Accepted, on hold: Chấp nhận, tạm giữ
"Not tested: {names}": "Chưa kiểm: {names}"
clause {id}: điều {id}
Photo: Ảnh

# Criteria
Missing or pale row or column: Mất hoặc mờ hàng, cột
Missing character, dot or icon: Mất ký tự, điểm hoặc biểu tượng
Display malfunction: Hiển thị bất thường
No function or no display: Không hoạt động hoặc không hiển thị
Current out of range: Dòng điện ngoài giới hạn
Wrong viewing angle: Sai góc nhìn
Mixed product types: Lẫn loại hàng
Poor contrast: Tương phản kém
Spot on the lit display: Đốm khi hiển thị
Marks too close together: Các vết quá gần nhau
Spot or contamination: Đốm hoặc vết bẩn
Line-shaped mark: Vết dạng đường
Bubble in the polarizer: Bọt khí ở tấm phân cực
Scratch: Trầy xước
Chipped glass: Mẻ kính
Covers chips on a face, between the panels and at a corner.: Gồm vết mẻ ở bề mặt, giữa hai tấm kính và ở góc.
Chip on an electrode pad: Mẻ ở chân điện cực
Chip on the bare ledge: Mẻ ở gờ không dẫn điện
Over two thirds of a terminal must remain, and any mark that heat sealing needs.: Phải còn trên hai phần ba chân cực, cùng mọi dấu cần cho ép nhiệt.
Glass protrusion or inner crack: Kính lồi cạnh hoặc nứt bên trong
Cracked glass: Nứt kính
An extensive crack is not accepted.: Không chấp nhận vết nứt lan rộng.
Backlight flickers: Đèn nền nhấp nháy
Mark in the lit backlight: Vết trên đèn nền khi sáng
Judge its size by the rules for spots and lines.: Đánh giá kích thước theo quy định cho đốm và đường.
Backlight dark or of the wrong colour: Đèn nền không sáng hoặc sai màu
Bezel rusty, bent or dirty: Khung gỉ, cong hoặc bẩn
Bezel not as specified: Khung không đúng quy cách
Pinhole or dirt in the COB seal: Keo COB có lỗ kim hoặc bẩn
COB pinhole down to the chip: Lỗ kim COB sâu tới chip
COB higher than drawn: COB cao hơn bản vẽ
Sealant outside its area: Keo tràn khỏi vùng quy định
PCB terminals oxidised or dirty: Chân PCB bị oxy hóa hoặc bẩn
Wrong, missing or extra part: Sai, thiếu hoặc thừa linh kiện
Jumper not as specified: Cầu nối không đúng quy cách
Rough solder on a pad: Thiếc trên pad không phẳng
Solder on a bezel tab, LED, zebra or screw pad must be smoothed flat.: Thiếc trên pad của chân khung, LED, cao su dẫn điện hoặc vít phải được làm phẳng.
Scraped copper: Xước lớp đồng
Unmelted solder paste: Kem hàn chưa chảy
Cold, missing, oxidised or spiked joint: Mối hàn nguội, thiếu, oxy hóa hoặc có gai
Residue or solder balls on the PCB: Cặn hoặc bi thiếc trên PCB
Short circuit between parts: Chập giữa các linh kiện
TCP lead oxidised, dirty or bent: Chân TCP oxy hóa, bẩn hoặc cong
TCP lead cracked: Chân TCP bị nứt
Dirt or solder on the module: Vết bẩn hoặc thiếc trên mô-đun
TCP chip damaged: Chip TCP bị hỏng
Protective strip missing or cutting a lead: Dải bảo vệ thiếu hoặc cứa vào chân
Burnt flux: Chất trợ hàn bị cháy
Sealant over the ITO not cured: Keo trên ITO chưa khô
Wrong type of pin: Sai loại chân
Loose or missing LCD pin: Chân LCD lỏng hoặc thiếu
Packaging not as specified: Đóng gói không đúng quy cách
Dimensions or build not as specified: Kích thước hoặc kết cấu sai quy cách
lit spot: đốm khi hiển thị
lit spots: đốm khi hiển thị
spot: đốm
spots: đốm
line: vết dạng đường
lines: vết dạng đường
scratch: vết xước
scratches: vết xước
bubble: bọt khí
bubbles: bọt khí
chip: vết mẻ
chips: vết mẻ
depth: độ sâu
in the viewing area: trong vùng nhìn
pad chip: vết mẻ chân cực
pad chips: vết mẻ chân cực
ledge chip: vết mẻ gờ kính
ledge chips: vết mẻ gờ kính
protrusion: chỗ lồi
protrusions: chỗ lồi
COB pinhole: lỗ kim COB
COB pinholes: lỗ kim COB
sealant spill: vết tràn keo
sealant spills: vết tràn keo
copper scrape: vết xước đồng
copper scrapes: vết xước đồng
glass side length: chiều dài cạnh kính
glass thickness: độ dày kính
seal width: bề rộng keo viền
pad length: chiều dài chân cực
spacing (clause 2.2): khoảng cách (điều 2.2)
Short or open circuit: Chập hoặc hở mạch
Liquid crystal leaks: Rò tinh thể lỏng
Display flickers: Màn hình nhấp nháy
Wrong viewing direction: Sai hướng nhìn
Backlight dark or of the wrong type: Đèn nền không sáng hoặc sai loại
Dim or ghosting display: Hiển thị mờ hoặc có bóng
Background colour differs from the sample: Màu nền khác mẫu duyệt
Spot, dust or bubble: Đốm, bụi hoặc bọt khí
Line or scratch: Vết dạng đường hoặc xước
Rainbow: Vân cầu vồng
At most two changes of colour across the viewing area.: Tối đa hai lần đổi màu trong vùng nhìn.
Pinhole in a dot: Lỗ kim trong điểm ảnh
Backlight of the wrong colour: Đèn nền sai màu
Heavy dirt or solder balls on the PCB: PCB bẩn nặng hoặc có bi thiếc
Lead poorly soldered: Chân hàn kém
More than half of the lead must be soldered to its land.: Hơn một nửa chân phải được hàn vào pad.
Rusty wire: Dây bị gỉ
Cracked wire joint: Nứt mối nối dây
Flat cable or pins reversed: Cáp dẹt hoặc chân bị ngược
Bare copper in the flat cable: Cáp dẹt lộ đồng
Rusty or damaged screw: Vít gỉ hoặc hỏng
Wrong or missing part: Sai hoặc thiếu linh kiện
Polarizer protrudes: Tấm phân cực nhô ra
TAB out of position: TAB lệch vị trí
Weak TAB bond: TAB dính yếu
Pull 5 pieces of each shipment at 1 mm/min; each must hold 650 gf per cm of bond.: Kéo 5 mẫu mỗi đợt giao ở 1 mm/phút; mỗi mẫu phải chịu được 650 gf trên mỗi cm mối dán.
Too many marks on one unit: Quá nhiều vết trên một mẫu
pinhole: lỗ kim
pinholes: lỗ kim
corner chip: vết mẻ góc
corner chips: vết mẻ góc
reaching the ITO: chạm tới ITO
TAB shift: chỗ lệch TAB
TAB shifts: chỗ lệch TAB
shift across: độ lệch ngang
terminal width: chiều rộng chân cực
shift along: độ lệch dọc
terminal length: chiều dài chân cực
spacing (clause 14.2): khoảng cách (điều 14.2)
Sharp spot: Đốm rõ
Includes pinholes and faulty dots no larger than one dot.: Gồm lỗ kim và điểm lỗi không lớn hơn một điểm ảnh.
Faint spot: Đốm mờ
Judged as a spot, and must not stand out in reflected light.: Đánh giá như đốm, và không được thấy rõ dưới ánh sáng phản xạ.
Discoloured viewing area: Vùng nhìn bị đổi màu
faint spot: đốm mờ
faint spots: đốm mờ
spacing (clause 4): khoảng cách (điều 4)

# Models and patterns
16x1 characters, yellow-green STN, yellow-green backlight: 16x1 ký tự, STN vàng lục, đèn nền vàng lục
Measure at 25 °C, with the logic supply at its typical value.: Đo ở 25 °C, với nguồn logic ở giá trị điển hình.
Compare the colour of the glass within one batch only.: Chỉ so màu kính trong cùng một lô.
major: lỗi nặng
minor: lỗi nhẹ
Logic supply: Nguồn logic
Input high level: Mức cao đầu vào
Input low level: Mức thấp đầu vào
Output high level: Mức cao đầu ra
Output low level: Mức thấp đầu ra
Logic current: Dòng logic
LCD supply (VDD-V0): Điện áp LCD
Backlight current: Dòng đèn nền
Backlight voltage: Điện áp đèn nền
Viewing angle from above: Góc nhìn từ trên
Viewing angle from below: Góc nhìn từ dưới
Viewing angle from the left: Góc nhìn từ trái
Viewing angle from the right: Góc nhìn từ phải
Contrast ratio: Tỷ số tương phản
Rise time: Thời gian lên
Fall time: Thời gian xuống
Backlight luminance: Độ chói đèn nền
Backlight wavelength: Bước sóng đèn nền
Module width: Chiều rộng mô-đun
Module height: Chiều cao mô-đun
Module thickness: Độ dày mô-đun
Viewing area width: Chiều rộng vùng nhìn
Viewing area height: Chiều cao vùng nhìn
Active area width: Chiều rộng vùng hiển thị
Active area height: Chiều cao vùng hiển thị
Dot width: Chiều rộng điểm
Dot height: Chiều cao điểm
Dot pitch across: Bước điểm ngang
Dot pitch down: Bước điểm dọc
Character width: Chiều rộng ký tự
Character height: Chiều cao ký tự
Character pitch across: Bước ký tự ngang
Character pitch down: Bước ký tự dọc
Frame top to PCB: Từ đỉnh khung đến PCB
Operating temperature: Nhiệt độ hoạt động
Storage temperature: Nhiệt độ bảo quản
All dots on: Bật mọi điểm
Missing dots or lines, pale patches, white spots, uneven backlight: Mất điểm hoặc đường, mảng mờ, đốm trắng, đèn nền không đều
pattern all-on: hình bật mọi điểm
All dots off: Tắt mọi điểm
Dots that stay on, black spots, ghosting, wrong or flickering backlight: Điểm không tắt, đốm đen, bóng mờ, đèn nền sai hoặc nhấp nháy
pattern all-off: hình tắt mọi điểm
Checkerboard: Ô bàn cờ
Neighbouring dots that run together: Các điểm cạnh nhau bị dính
pattern checkerboard: hình ô bàn cờ
Inverse checkerboard: Ô bàn cờ đảo
pattern checkerboard-inverse: hình ô bàn cờ đảo
Alternate rows: Hàng xen kẽ
A row that is missing, doubled or pale: Hàng bị mất, lặp hoặc mờ
pattern rows: hình hàng xen kẽ
Alternate columns: Cột xen kẽ
A column that is missing, doubled or pale: Cột bị mất, lặp hoặc mờ
pattern columns: hình cột xen kẽ
Border: Đường viền
An unbroken frame, square with the bezel: Đường viền phải liền và thẳng với khung
pattern border: hình đường viền
Address map: Sơ đồ địa chỉ
Parts of the picture that are swapped, repeated or shifted: Phần hình bị đảo chỗ, lặp hoặc lệch
pattern address-map: hình sơ đồ địa chỉ
Latin letters: Chữ Latinh
A, B, C and so on, whole and in order: A, B, C… phải đủ nét và đúng thứ tự
pattern font-latin: hình chữ Latinh
Japanese kana: Chữ kana Nhật
A blank, then Japanese signs and kana; Cyrillic letters mean the wrong ROM: Một ô trống, rồi ký hiệu và kana Nhật; nếu là chữ Kirin thì sai ROM
pattern font-national: hình bộ chữ riêng
8x2 characters, yellow-green STN, yellow-green backlight: 8x2 ký tự, STN vàng lục, đèn nền vàng lục
Compare contrast and background colour with the approved sample.: So độ tương phản và màu nền với mẫu đã duyệt.
Measure luminance in a dark room.: Đo độ chói trong phòng tối.
TAB bond strength in gf/cm: Độ bền dán TAB (gf/cm)
Operating humidity: Độ ẩm hoạt động
tab-strength: độ bền dán TAB
128x64 dots, grey STN, yellow-green backlight, negative output: 128x64 điểm, STN xám, đèn nền vàng lục, có điện áp âm
Negative output: Điện áp âm đầu ra
16x2 characters, grey STN, yellow-green backlight, Cyrillic font, 0 to 50 °C: 16x2 ký tự, STN xám, đèn nền vàng lục, phông Kirin, 0 đến 50 °C
Judge colour with the backlight on.: Đánh giá màu khi bật đèn nền.
Look for scratches with light reflected off the panel.: Tìm vết xước bằng ánh sáng phản xạ trên tấm nền.
Cyrillic letters: Chữ Kirin
Cyrillic letters from Б on; a blank and Japanese kana mean the wrong ROM: Chữ Kirin bắt đầu từ Б; nếu là ô trống và kana Nhật thì sai ROM
16x2 characters, grey STN, yellow-green backlight, Cyrillic font: 16x2 ký tự, STN xám, đèn nền vàng lục, phông Kirin
Frame width: Chiều rộng khung
PCB thickness: Độ dày PCB
Connector pitch: Bước chân đầu nối
Connector hole: Lỗ đầu nối
Connector pad: Pad đầu nối
Mounting hole: Lỗ lắp
Mounting pad: Pad lỗ lắp
Mounting hole spacing across: Khoảng cách ngang lỗ lắp

# The feedback form
LCM Sample Estimate Feedback Sheet: Phiếu phản hồi đánh giá mẫu LCM
1. Panel specification: Thông số tấm nền
2. Mechanical specification: Thông số cơ khí
3. Relative hole size: Kích thước lỗ
4. Backlight specification: Thông số đèn nền
5. Electronic characteristics of module: Đặc tính điện của mô-đun
Sales signature: Chữ ký bên bán
Customer signature: Chữ ký khách hàng

# Part numbers
brand: thương hiệu
Winstar: Winstar
display type: loại hiển thị
character: ký tự
graphic: đồ họa
format: định dạng
series: dòng hàng
backlight: đèn nền
backlight type: loại đèn nền
"none": không có
blue-green: xanh lam lục
green: xanh lục
white: trắng
yellow-green: vàng lục
amber: hổ phách
red: đỏ
orange: cam
LCD mode: chế độ LCD
TN positive, grey: TN dương bản, xám
TN negative: TN âm bản
STN positive, grey: STN dương bản, xám
STN positive, yellow-green: STN dương bản, vàng lục
STN negative, blue: STN âm bản, xanh lam
FSTN positive: FSTN dương bản
FSTN negative: FSTN âm bản
polarizer: tấm phân cực
temperature range: dải nhiệt độ
viewing direction: hướng nhìn
reflective: phản xạ
6 o'clock: 6 giờ
12 o'clock: 12 giờ
wide: rộng
transflective: bán truyền qua
transmissive: truyền qua
special code: mã đặc biệt
English and Cyrillic font (CT): phông Anh và Kirin (CT)
English and Cyrillic font (CP): phông Anh và Kirin (CP)
backlight of 20 LED dice: đèn nền 20 chip LED
negative voltage and temperature compensation built in: có sẵn điện áp âm và bù nhiệt
edge backlight: đèn nền cạnh
Avant controller: IC điều khiển Avant
"It is not known whether this was saved.": "Chưa rõ nội dung này đã được lưu hay chưa."
"What you entered here has not been saved.": "Nội dung bạn nhập ở đây chưa được lưu."
"Close this form?": "Đóng biểu mẫu này?"
"Close it anyway": "Vẫn đóng"
"Go back": "Quay lại"
"Choose…": "Chọn…"
"Fill in “{name}”.": "Hãy điền “{name}”."
"Stop sending": "Ngừng gửi"
"No answer yet. This is sent again until the station has it.": "Chưa có phản hồi. Nội dung sẽ được gửi lại cho đến khi trạm nhận được."
"The station did not answer. When it is back, look whether this was done.": "Trạm không phản hồi. Khi trạm hoạt động lại, hãy xem việc này đã được thực hiện chưa."
"You were signed out, so this was not saved. Sign in, and send it again.": "Bạn đã bị đăng xuất nên nội dung chưa được lưu. Hãy đăng nhập rồi gửi lại."
"over {length} mm long": "dài trên {length} mm"
"mean of length and width {size} mm": "trung bình dài và rộng {size} mm"
"{width} mm wide, mean of length and width {size} mm": "rộng {width} mm, trung bình dài và rộng {size} mm"
"European letters": "Chữ châu Âu"
"Accented letters from Ç ü é â on; anything else means the wrong ROM": "Chữ có dấu bắt đầu từ Ç ü é â; nếu là ký tự khác thì sai ROM"
"Accented letters from Û Ù Ú Ü on; anything else means the wrong ROM": "Chữ có dấu bắt đầu từ Û Ù Ú Ü; nếu là ký tự khác thì sai ROM"
"Accented letters from À Á Â Ã on; anything else means the wrong ROM": "Chữ có dấu bắt đầu từ À Á Â Ã; nếu là ký tự khác thì sai ROM"
"Japanese kana from ア イ ウ on; anything else means the wrong ROM": "Chữ kana Nhật bắt đầu từ ア イ ウ; nếu là ký tự khác thì sai ROM"
"there is nothing to undo at this step; what was entered earlier stays until it is removed": "bước này không có gì để hoàn tác; những gì đã nhập trước đó vẫn giữ nguyên cho đến khi bị xóa"
"this unit has no such entry": "mẫu này không có mục đó"
"{@class}: {count} defective of {inspected} inspected; the plan rejects with {re}": "{@class}: {count} mẫu lỗi trong {inspected} mẫu đã kiểm; từ {re} mẫu là từ chối"
"unit {number}: {@defect}": "mẫu {number}: {@defect}"
"and {count} more {count|unit|units}": "và {count} mẫu nữa"
"the whole lot: {@defect}": "cả lô: {@defect}"
"{@measurement}: {count} outside the limit, {allowed} allowed": "{@measurement}: {count} ngoài giới hạn, cho phép {allowed}"
"{name} has signed in since, so this was not entered": "{name} đã đăng nhập, nên thao tác này không được ghi"
"That was a badge. It was not entered here.": "Đó là thẻ nhân viên, nên không được nhập vào đây."
"That was a lot's tag. It was not entered here.": "Đó là thẻ lô, nên không được nhập vào đây."
"That was a carton's label. It was not entered here.": "Đó là nhãn thùng, nên không được nhập vào đây."
"That was a carton's label. Finish this unit first.": "Đó là nhãn thùng. Hãy kiểm xong mẫu này trước."
"A scan was ignored, as nothing here takes it.": "Đã bỏ qua mã quét, vì ở đây không nhận mã."
"Lot {id} is on the bench already.": "Lô {id} đã ở trên bàn kiểm này."
"ABC Letters": "ABC Chữ cái"
"Found most often": "Hay gặp nhất"
"Marks and chips, by size": "Vết và mẻ, theo kích thước"
"Other {class} defects": "Các {class} khác"
"Other clauses": "Các điều khác"
"Photo {number}": "Ảnh {number}"
"A {class} defect could hide in the patterns not seen.": "Các hình chưa xem có thể còn ẩn {class}."
"Pull this unit": "Loại mẫu này ra"
"It is outside its class's sample, so that count does not change. Do not put it back.": "Mẫu nằm ngoài số mẫu của mức lỗi này, nên số đếm đó không đổi. Đừng bỏ lại vào thùng."
"Watch the module. Touch the drawing to stop at a pattern.": "Hãy nhìn mô-đun. Chạm vào hình vẽ để dừng ở một hình."
"Stopped": "Đã dừng"
"The lot is rejected already. Close it now, or finish the sample.": "Lô đã bị từ chối. Hãy đóng lô ngay, hoặc kiểm hết số mẫu."
"Finish the sample": "Kiểm hết số mẫu"
"Remove this entry?": "Xóa mục này?"
"Question": "Câu hỏi"
"Answer": "Trả lời"
"Step back": "Bước trước"
"Taken back: {entry}": "Đã hoàn tác: {entry}"
"The other patterns could show a {class} defect, which would count for more. Skipped patterns are named as not tested in the lot's verdict.": "Các hình còn lại có thể cho thấy {class}, là mức nghiêm trọng hơn. Hình bị bỏ qua sẽ được ghi là chưa kiểm trong kết luận của lô."
"Skip the rest": "Bỏ qua phần còn lại"
"Skip them": "Vẫn bỏ qua"
"Auto patterns": "Tự đổi hình"
"On": "Bật"
"Off": "Tắt"
"Watch: {shown} of {count}": "Hãy xem: {shown}/{count}"
"Give the number of cartons, or of units.": "Hãy nhập số thùng hoặc số lượng của lô."
"Pick or type the supplier": "Chọn hoặc gõ nhà cung cấp"
"Only the newest {shown} of {total} are listed.": "Chỉ liệt kê {shown} mục mới nhất trong {total}."
"Not saved, as the lot has changed since you opened it: {changes}. Press again if you still mean this.": "Chưa lưu, vì lô đã thay đổi từ khi bạn mở: {changes}. Nhấn lại nếu bạn vẫn muốn làm vậy."
"Waiting to be stored: {entry}": "Đang chờ lưu: {entry}"
"Remove all that is entered on this unit?": "Xóa mọi nội dung đã nhập cho mẫu này?"
"before it was reopened, its disposition was: {+parts}. Check that the goods are still here": "trước khi mở lại, lô được xử lý như sau: {+parts}. Hãy kiểm tra hàng còn ở đây không"
"first article {id} failed the test \"{@test}\" after it was approved": "mẫu đầu {id} không đạt thử nghiệm “{@test}” sau khi đã được duyệt"
"mean size": "cỡ trung bình"
"class": "mức lỗi"
"photographed": "đã thêm ảnh"
"{count} patterns": "{count} hình kiểm"
"{count} of its units came back as another lot, so the rest need a disposition": "{count} cái của lô đã quay lại thành lô khác, nên phần còn lại cần được xử lý"
"Golden unit": "Mẫu chuẩn"
"It counts in no lot": "Không tính vào lô nào"
"Fixture blocked": "Jig bị khóa"
"Test the golden unit": "Thử mẫu chuẩn"
"It is not at hand": "Không có sẵn"
"Take the last unit out, and fetch the golden unit ({model}).": "Lấy mẫu trước ra, rồi đi lấy mẫu chuẩn ({model})."
"Nothing answers in the nest. Seat the golden unit and test it; this time the result counts.": "Không có phản hồi trong jig. Đặt mẫu chuẩn vào rồi thử; lần này kết quả được tính."
"Seat the golden unit ({model}), then test it.": "Đặt mẫu chuẩn ({model}) vào jig, rồi thử."
"The golden unit's result is not stored yet. Try again.": "Kết quả của mẫu chuẩn chưa được lưu. Hãy thử lưu lại."
"The golden unit passed. Take it out, and put it away.": "Mẫu chuẩn đạt. Hãy lấy ra và cất đi."
"The golden unit failed too. No unit can be tested on this fixture until it passes a check.": "Mẫu chuẩn cũng không đạt. Không thể thử mẫu nào trên jig này cho đến khi jig được kiểm tra đạt."
"Try again": "Làm lại"
"its meter is in series with the module": "đồng hồ đo của nó đang mắc nối tiếp với mô-đun"
"the module's interface cannot be read": "không đọc được qua giao tiếp của mô-đun"
"look with power on": "quan sát khi có điện"
"Look with power on": "Xem khi có điện"
"Read the meters": "Đọc đồng hồ đo"
"Power unit {number}, to read its meters again.": "Cấp điện cho sản phẩm {number} để đo lại."
"The test failed. Check the leads and retest, or confirm the failure.": "Thử không đạt. Kiểm tra que đo rồi thử lại, hoặc xác nhận không đạt."
"bit-set-reset": "đặt và xóa bit"
"column-direction": "chiều cột"
"picture-current": "dòng điện theo hình"
"read-modify-write": "đọc-sửa-ghi"
"screen-peek": "đọc màn hình"
"{limit}, for reference only": "{limit}, chỉ để tham khảo"
"Precautions": "Lưu ý khi thao tác"
"advisory": "tham khảo"
"Only with power on": "Chỉ khi bật nguồn"
"Shows with power off too": "Tắt nguồn vẫn thấy"
"ito (clause 6.2.2)": "cực ITO (điều 6.2.2)"
"spacing (clause 2.8)": "khoảng cách (điều 2.8)"
"spacing (clause 2.7)": "khoảng cách (điều 2.7)"
"clusters (clause 2.9)": "cụm vết (điều 2.9)"
"Limit sample": "Mẫu giới hạn"
"Limit samples": "Mẫu giới hạn"
"Signed by {name} on {date}": "{name} ký ngày {date}"
"This limit sample has been withdrawn.": "Mẫu giới hạn này đã bị thu hồi."
"No worse than the sample": "Không tệ hơn mẫu"
"Worse than the sample": "Tệ hơn mẫu"
"exposure": "độ phơi sáng"
"gain": "độ khuếch đại"
"focus": "lấy nét"
"Not inspected": "Không kiểm tra"
"Not inspected, on hold": "Không kiểm tra, đang giữ"
"measure this mark, and pick one of the sizes that it may have": "hãy đo vết này và chọn một trong các kích thước có thể"
"It is near the edge of a size band. Measure it with the gauge.": "Vết này sát ranh giới một mức kích thước. Hãy đo bằng thước phim."
"Is it the one that you entered? Then it counts once.": "Đây có phải vết bạn đã nhập không? Nếu phải thì chỉ tính một lần."
"Measure it and enter it as a defect, or confirm the camera's guess.": "Hãy đo và nhập làm lỗi, hoặc xác nhận ước lượng của camera."
"Confirm it, or dismiss it with a reason.": "Xác nhận, hoặc bác bỏ kèm lý do."
"The back, the solder and the finest marks are yours: the camera cannot see them.": "Mặt sau, mối hàn và các vết nhỏ nhất do bạn kiểm: camera không thấy được."
"The back and the solder are yours: the camera cannot see them.": "Mặt sau và mối hàn do bạn kiểm: camera không thấy được."
"The back, the solder and marks under {size} mm are yours: the camera cannot see them.": "Mặt sau, mối hàn và các vết dưới {size} mm do bạn kiểm: camera không thấy được."
"The camera leaves this pattern to you.": "Camera để mẫu hình này cho bạn xem."
"Seat the unit, and keep your hands clear while the camera looks.": "Đặt mẫu vào, và rút tay ra khi camera đang xem."
"The camera is looking. Keep your hands clear.": "Camera đang xem. Hãy rút tay ra."
"Dust: wiped off, look again": "Bụi: đã lau, xem lại"
"A reflection": "Ánh phản chiếu"
"On the protective film": "Nằm trên màng bảo vệ"
"Dirt on the lens": "Ống kính bẩn"
"Nothing there by eye": "Nhìn mắt không thấy gì"
"Confirmed": "Đã xác nhận"
"Dismissed": "Đã bác bỏ"
"Wiped off": "Đã lau sạch"
"Counts once with your entry": "Tính một lần cùng mục bạn nhập"
"Why is it no defect?": "Vì sao không phải lỗi?"
"Another mark": "Vết khác"
"The same mark": "Cùng một vết"
"Confirm all {count}": "Xác nhận cả {count}"
"Try the camera again": "Thử lại camera"
"Dismiss": "Bác bỏ"
"Dismiss all the camera's findings": "Bác bỏ mọi phát hiện của camera"
"The camera's photograph": "Ảnh của camera"
"The camera's finding": "Phát hiện của camera"
"Camera set-up": "Căn chỉnh camera"
"Focus": "Độ nét"
"Focus: blur of {blur} dots, at most {most}": "Độ nét: nhòe {blur} điểm, tối đa {most}"
"{pixels} pixels a dot, at least {least}": "{pixels} pixel mỗi điểm, tối thiểu {least}"
"Smallest mark: {size} mm": "Vết nhỏ nhất đo được: {size} mm"
"The spec counts smaller marks. They stay with the operator.": "Tiêu chuẩn còn tính các vết nhỏ hơn. Chúng vẫn do người kiểm xem."
"The camera sees every dot.": "Camera thấy rõ mọi điểm."
"It cannot lock: {names}": "Không khóa được: {names}"
"Confirm": "Xác nhận"
"Seat a good module, so that its dots show.": "Đặt một mô-đun tốt vào để các điểm hiện lên."
"Certificate of conformance": "Giấy chứng nhận phù hợp"
"Packing list": "Phiếu đóng gói"
"Other paper": "Giấy tờ khác"
"Attachments": "Tệp đính kèm"
"Attach a paper or photo": "Đính kèm giấy tờ hoặc ảnh"
"Attach": "Đính kèm"
"File": "Tệp"
"Kind": "Loại"
"Who looked at what": "Ai đã xem gì"
"What the camera found": "Những gì camera phát hiện"
"That says nothing of the unit, good or bad. Look at the patterns yourself.": "Điều đó không cho biết mẫu tốt hay xấu. Hãy tự xem các mẫu hình."
