# Traditional Chinese, in Taiwan's terms. Model-written; no native speaker has checked it.
# docs/languages.md describes the file.
English: 繁體中文

# Values that are typed
"{@name} is not a PNG or JPEG picture": "{@name}不是 PNG 或 JPEG 圖檔"
"{+problem} (and {count} more)": "{+problem}（另有 {count} 處）"
"{@what} is empty": "{@what}不可空白"
number: 數值
length: 長度
area: 面積
current: 電流
voltage: 電壓
time: 時間
frequency: 頻率
temperature: 溫度
angle: 角度
luminance: 輝度
wavelength: 波長
resistance: 電阻
force: 力
mass: 質量
percent: 百分比
concentration: 濃度
'"{text}" is not a number of at most {most} bytes': "「{text}」不是 {most} 位元組以內的數字"
'"{text}" is not a number such as {example}': "「{text}」不是數字，應如 {example}"
'"{text}" is ambiguous: write a decimal point, or leave the thousands comma out': "「{text}」無法判讀：請用小數點，或去掉千分位逗號"
'"{text}" needs a unit of {@dimension}, such as {unit}': "「{text}」缺少{@dimension}單位，如 {unit}"
'"{text}" should be a plain number': "「{text}」應為不帶單位的數字"
'"{text}" has the wrong unit: expected a unit of {@dimension}, such as {unit}': "「{text}」單位有誤：應為{@dimension}單位，如 {unit}"
'"{text}" has more decimals than can be kept exactly': "「{text}」小數位數過多，無法精確儲存"
'"{text}" is too large': "「{text}」過大"
'{@what} must be a whole number from {least} to {most}, not "{text}"': "{@what}須為 {least} 至 {most} 的整數，不可為「{text}」"

# The electrical test
no reading was typed: 未輸入讀值
no module, or no contact: 無模組或接觸不良
the unit has failed already: 該樣品已判不良
the fixture cannot read back at this supply: 治具在此電壓下無法回讀
power was switched off: 電源已切斷
"the seat switch is open: seat the module": 定位開關未閉合：請放妥模組
the fixture has no meter for it: 治具沒有此項的儀表
the fixture does not connect it: 治具未連接此項
the meter was due for calibration on {date}: 儀表校正已於 {date} 到期
the clock is before the meter's calibration on {date}: 系統時間早於儀表校正日期 {date}
the module takes no supply current: 模組無電源電流
the backlight takes no current: 背光無電流
the fixture sets {@what} to {value}; it must be {limit}: 治具將{@what}設為 {value}；規格為 {limit}
not at the sheet's test condition: 不在規格書的測試條件下
the sheet names no test voltage: 規格書未給出測試電壓
an empty nest would read the same: 空治具的讀值也相同
the fixture sets it: 此值由治具設定
"over-current: the power switch tripped": 過電流：電源開關已跳脫
"over-current: {@what} is {value}, so power was switched off": 過電流：{@what}為 {value}，已切斷電源
ddram: 顯示記憶體
clear: 清除畫面
cgram: 字元記憶體
address-counter: 位址計數器
entry-modes: 輸入模式
interface-8-bit: 8 位元介面
interface-4-bit: 4 位元介面
graphic-ram: 繪圖記憶體
chip-selects: 晶片選擇
display-on-off: 顯示開關
start-line: 起始線
reset: 重置
answer: 控制器回應
bus-lines: 匯流排
busy-flag: 忙碌旗標
the controller stays busy: 控制器持續忙碌
the controller fails the check {@check}: 控制器未通過{@check}檢查
the fixture does not wire {signal}: 治具未接 {signal}
an earlier check failed: 先前的檢查未通過
the answers are unsteady; check the contact: 回應不穩定；請檢查接觸
the fixture is write-only: 治具僅能寫入
memory fault in {memory} at {address}, bit {bit}: "{memory} 位址 {address} 第 {bit} 位元故障"
memory fault in {memory} at {address}: "{memory} 位址 {address} 故障"
the lower half: 下半部
the upper half: 上半部
the right half: 右半部
the left half: 左半部
the middle third: 中間三分之一
the right third: 右側三分之一
the left third: 左側三分之一
stuck low: 卡在低準位
stuck high: 卡在高準位
open: 開路
stuck low or open: 卡在低準位或開路
stuck high or open: 卡在高準位或開路
stuck or open: 準位卡死或開路
the controller answers wrongly: 控制器回應錯誤
"{signal} (pin {pin}) is {@state}": "{signal}（第 {pin} 腳）{@state}"
"{a} and {b} are bridged (pins {pin_a} and {pin_b})": "{a} 與 {b} 短路（第 {pin_a}、{pin_b} 腳）"
"{signal} (pin {pin}) is {@state}; or look for a bridge among pins {pins}": "{signal}（第 {pin} 腳）{@state}；或檢查腳位 {pins} 之間是否短路"
the controller answers wrongly; look at pins {pins}: 控制器回應錯誤；請檢查腳位 {pins}
the module does not answer; look at pins {pins}: 模組無回應；請檢查腳位 {pins}
"{@part} does not answer": "{@part}無回應"
"{model} does not fit fixture {fixture}: its pin {pin} is {signal}, but the socket's is {socket}": "{model} 不適用治具 {fixture}：其第 {pin} 腳是 {signal}，插座上卻是 {socket}"
absolute maximum rating: 絕對最大額定值
limit: 規格界限
"{model} does not fit fixture {fixture}: {@what} would be {value}, outside its {@which} ({limit})": "{model} 不適用治具 {fixture}：{@what}將為 {value}，超出其{@which}（{limit}）"
"{model} does not fit fixture {fixture}: {@what} would be {value}, and its spec gives no maximum that allows this": "{model} 不適用治具 {fixture}：{@what}將為 {value}，規格中沒有容許此值的上限"
supply: 電源電壓
logic-current: 邏輯電流
backlight-voltage: 背光電壓
backlight-current: 背光電流
negative-output: 負電壓輸出
lcd-supply: LCD 驅動電壓
"{@what} is {value}; it must be at most {max}": "{@what}為 {value}；規格為不大於 {max}"
"{@what} is {value}; it must be at least {min}": "{@what}為 {value}；規格為不小於 {min}"
"{@what} is {value}; it must be {min} to {max}": "{@what}為 {value}；規格為 {min} 至 {max}"

# Verdicts and plans
accepted: 允收
rejected: 拒收
a unit that could not be replaced: 一件無法補抽的樣品
normal: 正常
tightened: 加嚴
reduced: 減量
electrical test: 電性測試
voided: 已作廢
written off with no replacement: 已註銷，未補抽
held for a second opinion: 待複判
released from hold: 已解除待判

# Papers
Disposition: 處置
Units: 件數
Sorting: 挑選
Reason: 原因
Approved by: 核准人
Nonconformance: 品質異常
Number: 編號
Status: 狀態
Owner: 負責人
Due: 期限
Opened: 開立
Reply recorded: 回覆登錄
Closed: 已結案
Supplier's reply: 供應商回覆
Closure: 結案說明
History: 履歷
Time: 時間
Name: 名稱
Change: 變更
Points to note: 注意事項
Units with the commonest defects: 最常見缺陷的件數
Units with defects: 有缺陷的樣品
Remarks: 備註
Inspector: 檢驗員
Quality engineer: 品保工程師
Quality manager: 品保主管
Units by clause, and their cumulative share: 各條款件數及累計比率
Clause: 條款
Defect: 缺陷
Class: 等級
Unit numbers: 樣品編號
Findings on the whole lot: 整批問題
Notes: 備註
Recorded by: 記錄人
Defects by clause: 各條款缺陷
Photos: 照片
What is required: 規格要求
Defective units: 不良品
Unit: 樣品
Serial: 序號
Result: 結果
Return: 退貨
Sort: 挑選
Rework: 重工
Scrap: 報廢
Use as is: 特採
Quantities, reason and approver: 數量、原因及核准人
Supplier's corrective action: 供應商矯正措施
"Containment: goods in stock and in transit": 圍堵措施：庫存及在途品
Root cause, and why it was not caught: 真因及流出原因
Corrective action, with owner and date: 矯正措施、負責人及日期
First lot or date code with the correction: 改善後首批批號或週期碼
Issued by: 開單人
For the supplier: 供應商代表
Closed by: 結案人
Nonconformance report: 品質異常單
Still open: 檢驗中
Cancelled: 已取消
Rejected: 拒收
Accepted, not yet closed: 允收，未結案
Accepted: 允收
Accepted, not released: 允收，未放行
The lot: 批次資料
Supplier: 供應商
Supplier's lot: 供應商批號
Model: 型號
Description: 品名規格
Quantity: 數量
Received: 進料日期
Receipt: 收料單
Purchase order: 採購單
Our part: 本公司料號
Date codes: 週期碼
Resubmits lot: 重送原批
Inspected by: 檢驗人
Sampling plan and count: 抽樣計畫及計數
Level, letter: 水準、代字
Severity: 嚴格度
Sample: 樣本
Inspected: 已檢
Defective: 不良數
Reading: 讀值
Limit: 規格
Least: 最小
Mean: 平均
Most: 最大
Outside: 超規
Check: 檢查項目
Passed: 合格
Failed: 不合格
Recorded only: 僅記錄
Not tested: 未測試
Readings against limits: 讀值與規格
Automatic test: 自動測試
Measurements: 量測
Measurement: 量測項目
Values: 量測值
What was not tested: 未測試的項目
Specification: 規格
Maker: 製造商
Version: 版次
Digest: 檢查碼
Inspection conditions: 檢驗條件
Assumptions, where the datasheet is silent or unclear: 規格書未載明處的假設
About: 事項
Assumed: 假設
Incoming inspection report: 進料檢驗報告
Chance of acceptance: 允收機率
Sampling risk (for internal use): 抽樣風險（內部使用）
Lot: 批次
Storage conditions: 儲存條件
Lot tag: 批次標籤
Verdict: 判定
Take out: 須取出
Operator: 作業員
Every unit: 樣品明細
Fixtures and calibration: 治具及校正
Fixture: 治具
Station: 工作站
Calibration: 校正
Tests: 測試
The controller answers: 控制器回應
Data and control lines: 資料線及控制線
Busy flag: 忙碌旗標
Display memory (DDRAM): 顯示記憶體
Character memory (CGRAM): 字元記憶體
Graphic memory: 繪圖記憶體
Clear Display: 清除畫面
Address counter: 位址計數器
Entry modes: 輸入模式
8-bit interface: 8 位元介面
4-bit interface: 4 位元介面
Chip selects: 晶片選擇
Display on and off: 顯示開關
Start line: 起始線
Reset line: 重置線
Others: 其他
"SIMULATED: no real module was tested": 模擬：未測試實品
Name, signature and date: 姓名、簽名及日期
No data: 無資料
Module number: 模組型號
Pieces: 件數
Date: 日期
Continued on the next page: 續下頁
Approved: 承認
Approved with conditions: 有條件承認
Summary: 總結
Findings and conditions: 問題及條件
Lines: 項目
Outstanding: 待完成
Comment: 意見
in full in the annex: 全文見附件
Decided by: 判定人
Not decided yet: 尚未判定
Corrections: 更正
Assumed where the datasheet is unclear or silent: 規格書未載明處的假設
"Annex: remarks in full": 附件：備註全文
No.: 項次
Item: 項目
Specified: 規格值
Measured: 實測值
Pass: 合格
Remark: 備註
Not applicable: 不適用
Open: 未完成
"Annex: readings of each piece": 附件：各樣品讀值
Piece: 樣品
By: 人員
Station tests: 工作站測試
Assumptions: 假設
Value: 數值
Opened by: 開立人
Optical readings: 光學讀值
Reliability tests: 可靠度試驗
Substances: 有害物質
Restricted substances: 限用物質
Substance: 物質
Material: 材料
Laboratory: 實驗室
Qualification report: 樣品承認報告
Storage: 儲存
Test: 試驗
Condition: 條件
Duration: 時數
Recovery: 回復時間
Before: 試驗前
After: 試驗後
Drift: 漂移
Error: 異常
Started: 開始
Entered by: 輸入人
Taken out: 取出
Check from: 可檢查時間
Flagged: 異常標記
REJECTED: 拒收
HOLD: 暫不放行
ACCEPTED: 允收
NG: 不合格
N/A: 不適用

# Judgments
width: 寬度
"{@trait} is {@scanned}, ordered {@ordered}": "{@trait}為{@scanned}，訂購的是{@ordered}"
not given: 未標示
size: 大小
"{count} {@kind} in all, {allowed} allowed": "{@kind}共 {count} 個，容許 {allowed} 個"
"{count} {@kind} too small to count": "{@kind} {count} 個，過小不計"
"{count} {@kind} over {low} mm, {allowed} allowed": 大於 {low} mm 的{@kind} {count} 個，容許 {allowed} 個
"{count} {@kind} of {low} to {high} mm, {allowed} allowed": "{low} 至 {high} mm 的{@kind} {count} 個，容許 {allowed} 個"
"{count} {@kind} up to {high} mm, {allowed} allowed": 不大於 {high} mm 的{@kind} {count} 個，容許 {allowed} 個
"{count} {@kind} over {low} mm wide, {allowed} allowed": 寬度大於 {low} mm 的{@kind} {count} 個，容許 {allowed} 個
"{count} {@kind} {low} to {high} mm wide, {allowed} allowed": 寬 {low} 至 {high} mm 的{@kind} {count} 個，容許 {allowed} 個
"{count} {@kind} up to {high} mm wide, {allowed} allowed": 寬度不大於 {high} mm 的{@kind} {count} 個，容許 {allowed} 個
"{@kind} in zone {zone}, not counted": "{@kind}位於 {zone} 區，不計"
"{@kind} counted as a {@other}": "{@kind}以{@other}計"
"{@kind} longer than the {length} mm allowed at its width": "{@kind}超過該寬度容許的長度 {length} mm"
over {low} mm: 大於 {low} mm
up to {high} mm: 不大於 {high} mm
"{low} to {high} mm": "{low} 至 {high} mm"
"{width} mm wide, up to {length} mm long": 寬 {width} mm，長不大於 {length} mm
"{width} mm wide, over {length} mm long": 寬 {width} mm，長大於 {length} mm
"{count} {@kind}: {@size} {value} together, {limit} allowed": "{@kind} {count} 處：{@size}合計 {value}，容許 {limit}"
"{@kind}: {@size} {value}, {limit} allowed": "{@kind}：{@size} {value}，容許 {limit}"
"{@kind} {@where}": "{@kind}{@where}"
"{count} {@kind} within the limits": "{@kind} {count} 處，在限度內"
"{@what} {size} cannot be right: this module has room for {most}": "{@what} {size} 不可能：此模組最多只容得下 {most}"
"correct unit {number} before the lot is closed: {+why}": "關閉批次前請先更正 {number} 號樣品：{+why}"
the glass size of {model} was changed ({change}), so its units are judged again: "{model} 的玻璃尺寸已變更（{change}），其樣品已重新判定"
"unit {number} of lot {lot} fails on that size: take it out": 依此尺寸，批次 {lot} 的 {number} 號樣品不合格：請取出
unit {number} of lot {lot} has one defect less on that size: 依此尺寸，批次 {lot} 的 {number} 號樣品少一項缺點
unit {number} of lot {lot} is held, as it cannot be judged on that size: 批次 {lot} 的 {number} 號樣品無法依此尺寸判定，已轉為待判
"unit {number} of closed lot {lot} does not pass on that size: stop using the lot until an engineer has decided": 依此尺寸，已結批次 {lot} 的 {number} 號樣品不能判為合格：工程師決定之前請停用該批
"some units may still be judged on an earlier glass size: {+why}": 部分樣品可能仍依先前的玻璃尺寸判定：{+why}
position: 位置
"the {@size} is needed: add {key}= with its value": 需要{@size}：請填寫 {key}= 的值
above 0: 大於 0
0 or more: 不小於 0
at least -1000 mm: 不小於 -1000 mm
'"{text}" must be {@lowest} and at most 1000 mm': "「{text}」須{@lowest} 且不大於 1000 mm"
the note: 備註
counted marks: 計數瑕疵
marks: 瑕疵
"{count} {@kind} within {distance} mm of each other": "{count} 個{@kind}彼此相距 {distance} mm 以內"
Are any {count} {@kind} within {distance} mm of each other?: 是否有 {count} 個{@kind}彼此相距 {distance} mm 以內？
Electrical test failed: 電性測試不良
"{note}": "{note}"
Other defect: 其他缺陷

# Sampling
19 times in 20: 20 次中有 19 次
half the time: 有一半機會
one time in ten: 10 次中有 1 次
Every unit is inspected, so there is no sampling risk.: 全數檢驗，沒有抽樣風險。
A lot with {percent} defects in 100 units is accepted {@often}.: 每百件有 {percent} 個缺陷的批，{@often}被允收。
A lot that is {percent} % defective is accepted {@often}.: 不良率為 {percent} % 的批，{@often}被允收。
The table's arrow leads from row {letter} to row {row}, whose sample size goes with it.: 表中箭頭由 {letter} 列指向 {row} 列，樣本數隨之改變。
discontinued: 中止檢驗
inspection starts on normal, and nothing has changed that: 從正常檢驗開始，至今未轉換
2 lots within 5 were rejected, the last being {by}: 5 批內有 2 批拒收，最近一批為 {by}
5 lots in a row were accepted on tightened, the last being {by}: 加嚴檢驗連續 5 批允收，最近一批為 {by}
5 lots were rejected on tightened, the last being {by}: 加嚴檢驗累計 5 批拒收，最近一批為 {by}
"{by} resumed inspection after corrective action": "{by} 於矯正措施後恢復檢驗"
"{by} approved reduced inspection": "{by} 已核准減量檢驗"
lot {by} was rejected on reduced: 批次 {by} 於減量檢驗中拒收
lot {by} had a count between Ac and Re on reduced: 批次 {by} 於減量檢驗中不良數介於 Ac 與 Re 之間
"{by} ended reduced inspection": "{by} 已終止減量檢驗"
"{by} ordered tightened inspection": "{by} 已指定加嚴檢驗"
"one more rejection within {lots} {lots|lot|lots} tightens inspection": "{lots} 批內再拒收一批即轉加嚴檢驗"
"{lots} rejected {lots|lot was|lots were} begun on another severity and cannot tighten it, but an engineer can": 有 {lots} 個拒收批是依其他嚴格度開始檢驗的，不會使檢驗加嚴；工程師可下令加嚴
it qualifies for reduced inspection, which an engineer may approve: 已符合減量檢驗條件，可由工程師核准
"the last {lots} lots had {found} {found|defective|defectives} in {units} units, and reduced inspection allows {limit}": 最近 {lots} 批的 {units} 件中有 {found} 件不良，減量檢驗容許 {limit} 件
reduced inspection needs {needed} sampled units from lots accepted in a row, and there are {units}: 減量檢驗需要連續允收批的樣本共 {needed} 件，現有 {units} 件
2 rejections within 5 lots tighten it; {lots} more accepted in a row may reduce it: 5 批內拒收 2 批即轉加嚴；再連續允收 {lots} 批可轉減量
it resumes on tightened when an engineer records corrective action: 工程師記錄矯正措施後，從加嚴檢驗恢復
"{accepted} more accepted in a row return it to normal; {rejected} more rejected discontinue it": 再連續允收 {accepted} 批即轉正常；再拒收 {rejected} 批即中止檢驗
any count above Ac returns it to normal: 不良數超過 Ac 即轉回正常檢驗

# Prompts, alerts and refusals
operator: 作業員
engineer: 工程師
admin: 管理員
only an {@role} may {@meaning}, and {name} is not signed in as one: 只有{@role}才能{@meaning}，{name} 未以該身分登入
that is not a badge with its PIN, or a name with its password: 識別證與 PIN 不符，或姓名與密碼不符
add an account: 新增帳號
change an account: 修改帳號
a password has from {least} to {most} characters: 密碼須為 {least} 至 {most} 個字元
a PIN has from {least} to {most} digits: PIN 須為 {least} 至 {most} 位數字
add a token: 新增權杖
revoke a token: 撤銷權杖
copy the records to another database: 將紀錄複製到其他資料庫
add another database's records: 併入其他資料庫的紀錄
rebuild the derived tables: 重建衍生資料表
start a new chain: 開始新的紀錄鏈
is of unknown age after a restart or a change of the clock: 因重新開機或時鐘變動而無法確定是否逾期
is overdue: 已逾期
has failed: 未通過
"the check of fixture {fixture} {@state}: run a fixture check": 治具 {fixture} 的點檢{@state}：請執行治具點檢
"the check of fixture {fixture} {@state}: run a fixture check, and review the lots inspected since the last good one: {lots}": 治具 {fixture} 的點檢{@state}：請執行治具點檢，並複查上次點檢合格後檢驗的批次：{lots}
Empty the nest and close it: 清空治具並闔上
this fixture can neither read back nor measure, so it cannot be checked: 此治具無法回讀也無法量測，不能點檢
"Fixture check failed: the nest does not read as empty": 治具點檢未通過：治具未顯示為空
Seat the golden unit ({model}): 放入標準樣品（{model}）
"Fixture check failed: the golden unit does not pass": 治具點檢未通過：標準樣品測試不合格
Fixture check passed: 治具點檢通過
unit {number} is voided: 樣品 {number} 已作廢
void a unit that failed or is held: 作廢不良或待判的樣品
unit {number} leaves no gap in the sample: 樣品 {number} 未在樣本中留下空缺
lot {lot} still has units to draw; replace unit {number}: 批次 {lot} 仍有可抽的產品；請補抽樣品 {number}
write off a voided unit: 註銷已作廢的樣品
unit {number} is already held: 樣品 {number} 已是待判
unit {number} is not held: 樣品 {number} 並非待判
this would change nothing on unit {number}: 樣品 {number} 沒有任何變更
unit {number} has had all the retests that the spec allows: 樣品 {number} 已用完規格容許的重測次數
a retest needs a fixture: 重測需要治具
that cannot be done at this step: 此步驟無法執行這項操作
there is nothing to undo on this unit; a saved unit is corrected instead: 此樣品沒有可復原的操作；已儲存的樣品請用更正
this unit has had all the retests that the spec allows: 此樣品已用完規格容許的重測次數
this unit waits for the server; save it first, then correct it: 此樣品正在等候伺服器；請先儲存，再更正
The test failed, and no retest is left. Confirm the failure.: 測試不良，重測次數已用完。請確認不良。
"No answer and no current. Check the contact: reseat and retest, or confirm that the module is dead.": 無回應、無電流。請檢查接觸：重新放妥後重測，或確認模組已損壞。
The test failed. Reseat and retest, or confirm the failure.: 測試不良。請重新放妥後重測，或確認不良。
This lot is cancelled.: 此批已取消。
This lot is closed.: 此批已結案。
The sample is complete. Close the lot.: 樣本已檢驗完畢，請結案。
The sample is complete, but a held unit needs its second opinion.: 樣本已檢驗完畢，但有待判樣品需要複判。
The sample is complete, but the lot's measurements are still to be typed.: 樣本已檢驗完畢，但尚須輸入此批的量測值。
Look at the front and the back, unpowered.: 不通電，檢查正面及背面外觀。
The nest has not been seen empty. Take the last unit out.: 治具尚未清空。請取出上一件。
Seat the unit in the nest.: 將樣品放入治具。
Type the reading of {@check}.: 請輸入{@check}的讀值。
Check what is entered, then save the unit.: 核對輸入內容後儲存。
"lot {lot} is undecided: {done} of {needed} {needed|unit is|units are} inspected": 批次 {lot} 尚未判定：應檢 {needed} 件，已檢 {done} 件
"lot {lot} is undecided: unit {number} is held for a second opinion": 批次 {lot} 尚未判定：樣品 {number} 等候複判
"lot {lot} is undecided: {@measurement} has {done} of {needed} {needed|value|values}": 批次 {lot} 尚未判定：{@measurement} 需 {needed} 個值，已有 {done} 個
"lot {lot} is undecided: no unit was inspected": 批次 {lot} 尚未判定：還沒有檢驗樣品
lot {lot} is already closed, as {@verdict}: 批次 {lot} 已結案，判定為{@verdict}
cancel a lot that has defects: 取消有缺陷的批次
reopen a lot: 重新開啟批次
lot {lot} already has a finding under clause {clause}: 批次 {lot} 已記錄過條款 {clause} 的問題
'{id}: "{text}" is not a possible {@dimension}': "{id}：「{text}」不是合理的{@dimension}"
the lot size must be from 1 to {most}: 批量須為 1 至 {most}
"{units} {units|unit|units} cannot fill {cartons} cartons": "{units} 件不夠裝 {cartons} 箱"
the supplier: 供應商
the lot code: 批號
it is larger than lot {lot}, which it resubmits; new goods need a lot of their own: 此批大於其重送的原批 {lot}；新進的貨須另開一批
receipt {name}, code {code}, is already lot {lot}: 收料單 {name}、批號 {code} 已開為批次 {lot}
this delivery of {name}, code {code}, is already lot {lot}: "{name} 的這次進料（批號 {code}）已開為批次 {lot}"
lot {lot} of {date}, with the same code {code}, was rejected; goods that come back must be opened as its resubmission: "{date} 的批次 {lot} 批號同為 {code}，已被拒收；退回再送的貨須作為該批的重送批開立"
lot {lot} of {date}, with the same code {code}, is held for a decision; the same goods must not get a second sample: "{date} 的批次 {lot} 批號同為 {code}，正待裁定；同一批貨不得重新抽樣"
lot {lot} of {date} was already open with the same code {code}, and may be the same delivery: "{date} 的批次 {lot} 已用同一批號 {code} 開立，可能是同一次進料"
lot {lot} of {date} was already released with the same code {code}, and may be the same delivery: "{date} 的批次 {lot} 批號同為 {code}，已放行，可能是同一次進料"
lot {lot} of {date} has the same receipt under the code {code}, and may be the same delivery: "{date} 的批次 {lot} 收料單相同，批號為 {code}，可能是同一次進料"
"{model} from {supplier} has no approved first-article sample": "{supplier} 的 {model} 沒有已承認的首件樣品"
"the clock is not set: it says {now}": 時鐘未設定：目前顯示 {now}
the clock says {now}, which is unlikely: 時鐘顯示 {now}，不太可能正確
the clock says {now}, but has jumped there from {before}: 時鐘顯示 {now}，但它是從 {before} 跳過來的
the clock says {now}, but the database server's says {server}: 時鐘顯示 {now}，但資料庫伺服器的時鐘是 {server}
the clock says {now}, but has no battery and no time server: 時鐘顯示 {now}，但它沒有電池，也沒有時間伺服器
this lot's dates may be wrong ({+doubt}): 本批的日期可能有誤（{+doubt}）
the date of receipt, {date}, is in the future: 收料日期 {date} 晚於今天
'"{typed}" is a new supplier, and does not share the history of "{known}"': "「{typed}」是新供應商，不沿用「{known}」的歷史紀錄"
approve a disposition: 核准處置
open a nonconformance: 開立品質異常單
close a nonconformance: 將品質異常單結案
the database server is away. This unit is kept on the station and will be stored when the server is back; do not test it again: 資料庫伺服器未連線。此樣品已暫存於本站，恢復後自動儲存；請勿重測
a unit kept on the station was not stored, because {cause}; its results are in {file}: 暫存於本站的一件樣品未能儲存，原因：{cause}；其結果在 {file}
lot {lot} is cancelled: 批次 {lot} 已取消
raise the good count of a sorting: 調高挑選的良品數
the database server is away, so no test can begin; what you have entered is kept: 資料庫伺服器未連線，無法開始測試；已輸入的內容已保存
"lot {lot} waits for a countersignature; if you do not agree with its corrections, reopen it and correct it back": "批次 {lot} 等候會簽；如不同意其更正，請重開並改回"
"lot {lot} is undecided; countersign it when it is accepted": "批次 {lot} 尚未判定；請在允收後會簽"
May be used: 可用數量
"{@check} failed before, and this test did not repeat it": "{@check}先前不合格，本次未重測"
"{@check} failed before, so it cannot be skipped": "{@check}先前不合格，不能略過"
"lot {lot} has nothing to countersign": "批次 {lot} 沒有需要會簽的內容"
countersign a lot: 會簽批次
"lot {lot} has just changed; look at it again first": "批次 {lot} 剛有變動，請先重新查看"
"lot {lot} can no longer count this unit; what you entered is kept": "批次 {lot} 已無法計入此樣品；您輸入的內容已保存"
"lot {lot} can no longer count this unit. What you entered is kept, and holds the lot: set the unit aside and tell an engineer": "批次 {lot} 已無法計入此樣品。您輸入的內容已保存，批次因此暫扣：請將樣品另外放置並通知工程師"
the lot was ended elsewhere, so the unit in hand is not recorded; if it has a defect, enter it now: 該批次已在別處結束，手上這件未記錄；如有缺點，請現在輸入
what was entered on this bench before the update is not recorded; if it was a defect, tell an engineer: 更新前在此檢驗台輸入的內容未被記錄；如果是缺陷，請告知工程師
"unit {number} was taken over or finished elsewhere; if it has a defect that you have not entered, enter it now": "樣品 {number} 已被別處接手或完成；如有尚未輸入的缺點，請現在輸入"
"unit {number} was taken over or finished elsewhere; set it aside if it has a defect, and go on with the next": "樣品 {number} 已被別處接手或完成；如有缺點請另外放置，然後繼續下一件"
these goods were also worked on in another database, so they are on hold until an engineer countersigns: 這批貨物在另一個資料庫中也有檢驗紀錄，貨物暫扣，待工程師會簽
a defect turned up too late to be counted, so the goods are on hold until an engineer deals with it: 有缺點發現得太晚而未計入，貨物暫扣，待工程師處理
on what was first recorded this lot would not be accepted, so it is on hold until an engineer countersigns: 依最初的紀錄此批不能允收，因此暫扣，待工程師會簽
on what was first recorded this lot would not be accepted, so an engineer may have to countersign it: 依最初的紀錄此批不能允收，可能需要工程師會簽
found in a retest: 複測時發現
the database server is away. What you found is kept on the station, and will hold the lot for an engineer: 資料庫伺服器未連線。您發現的內容已保存在本工作站，批次將暫扣待工程師處理
no unit is idle at another bench now: 其他工作站目前沒有閒置的樣品
The rest of the sample is in hand at other benches.: 其餘樣品正在其他工作站檢驗。
The lot is rejected. Close it, or let the other benches finish.: 此批已拒收。可以結案，或等其他工作站完成。
Only a voided unit is left. Inspect it again, or have an engineer write it off.: 只剩已作廢的樣品。請重新檢驗它，或請工程師註銷。
"Seat unit {number} in the nest, to test it again.": "將樣品 {number} 放入治具，重新測試。"
"Take over unit {number}": "接手樣品 {number}"
End the retest: 結束複測
"Retest of unit {number}": "複測樣品 {number}"
"lot {lot} is not closed yet": "批次 {lot} 尚未結案"
"lot {lot} has no failed unit waiting at a bench": "批次 {lot} 沒有在工作站等待的不良品"
"lot {lot} has no finding that could be withdrawn": "批次 {lot} 沒有可撤回的整批缺點"
"lot {lot} is accepted and released, and needs no disposition": "批次 {lot} 已允收並放行，無需處置"
"lot {lot} has no disposition to sort": "批次 {lot} 沒有挑選的處置"
"nonconformance {name} is closed": "不合格報告 {name} 已結案"
"lot {lot} has no nonconformance; open one first": "批次 {lot} 沒有不合格報告，請先開立"
"lot {lot} is {@verdict}; a nonconformance is for a rejected or held lot": "批次 {lot} 為{@verdict}；不合格報告只用於拒收或暫扣的批次"
lot {lot} is closed; an engineer must reopen it first: 批次 {lot} 已結案；須先由工程師重新開啟
"the sample of lot {lot} is complete with {done} {done|unit|units}": 批次 {lot} 的樣本已檢驗完畢，共 {done} 件
serial {serial} was already inspected, as unit {number} of lot {lot}: 序號 {serial} 已檢驗過，是批次 {lot} 的樣品 {number}
"{@class}: inspect {n} units; accept with {ac} or fewer defective, reject with {re} or more": "{@class}：抽驗 {n} 件；不良不超過 {ac} 件允收，達 {re} 件拒收"
"{@class}: inspect {n} units; accept with {ac} or fewer defective, reject with {re} or more; between those, inspect {n2} more and reject with {re2} or more in all": "{@class}：抽驗 {n} 件；不良不超過 {ac} 件允收，達 {re} 件拒收；介於其間則再抽 {n2} 件，累計達 {re2} 件拒收"
"{@class}: inspect {n} {n|unit|units}; reject with {re} or more defective, else accept; more than {ac} ends reduced inspection": "{@class}：抽驗 {n} 件；不良達 {re} 件拒收，否則允收；超過 {ac} 件即終止減量檢驗"
"{@class}: inspect {n|the|all} {n} {n|unit|units}; accept with {ac} or fewer defective, reject with {re} or more": "{@class}：全檢 {n} 件；不良不超過 {ac} 件允收，達 {re} 件拒收"
"{count} units have failed on {pin}: check the fixture's contact before going on": 已有 {count} 件在 {pin} 上不良：請先檢查治具接觸再繼續
the lot is rejected; you may close it now or finish the sample: 此批已拒收；可立即結案，也可將樣本驗完
"every unit of the lot has been drawn: if a voided one cannot be inspected again, an engineer must write it off": 此批已全部抽完：作廢的樣品若無法重驗，須由工程師註銷
"units held for a second opinion: {count}": 等候複判的樣品：{count} 件
a serious defect was found outside its class's sample, so the lot is not released until an engineer gives a disposition: 在該等級的樣本之外發現較嚴重的缺陷，工程師處置前此批不放行
"{@class}: the first sample did not decide, so a second is needed": "{@class}：第一次抽樣未能判定，須第二次抽樣"
the label's {@what} is {scanned}, not {known}: 標籤上的{@what}是 {scanned}，不是 {known}
lot code: 批號
order: 訂單號碼
customer's part: 客戶料號
our part {part} is {mapped}, not {model}: 本公司料號 {part} 對應 {mapped}，不是 {model}
the labels hold {labelled} units, more than the lot's {size}: 標籤合計 {labelled} 件，超過批量 {size}
name the model, or give a label or our part number that does: 請指定型號，或提供可確認型號的標籤或本公司料號
'"{typed}" looks like {meant} from a scanner that is set to another keyboard layout than this computer; set them alike and scan again': "「{typed}」看似 {meant}，條碼機的鍵盤配置與本機不同；請設為一致後重掃"
the label has two different {field} fields: 標籤上有兩個不同的 {field} 欄位
the label's separators are missing, so its fields are ambiguous; set the scanner to send GS and RS: 標籤缺少分隔字元，無法區分欄位；請將條碼機設為傳送 GS 及 RS
the label has no part, lot or quantity; is Caps Lock on?: 標籤上沒有料號、批號或數量；是否開啟了 Caps Lock？
the label's quantity: 標籤上的數量
this is not a carton label in a known format, nor a known part number; an engineer can teach a supplier's own label: 這不是已知格式的外箱標籤，也不是已知料號；工程師可以設定供應商自有標籤的格式
this is not a carton label of format 05 or 06, the formats of ISO/IEC 15434 that can be read: 這不是格式 05 或 06 的外箱標籤；ISO/IEC 15434 只能讀取這兩種格式
the scan holds {count} labels ({labels}); open each lot by itself, giving its lot code or model with the scan: 掃描內容含 {count} 個標籤（{labels}）；請逐批開立，並隨掃描給出批號或型號
the scan also holds {part}, code {code}, which is not in this lot: 掃描內容還有 {part}（批號 {code}），不屬於本批
a scan held the same label twice, which counts once: 一次掃描中同一標籤出現兩次，只計一次
a master label was scanned with cartons inside it, whose units count once: 外箱標籤與其內的紙箱一同掃描，數量只計一次
a master label and other cartons were added up; if they are inside it, the lot is smaller: 外箱標籤與其他紙箱的數量已相加；若這些紙箱在外箱內，批量應更小
package {package} was scanned twice, and counts once: 包裝 {package} 掃描了兩次，只計一次
package {package} was scanned with two quantities: 包裝 {package} 掃出了兩個不同的數量
the label counts in {unit}, not in pieces; open its lot without it: 標籤的單位是 {unit}，不是件；請不用標籤開立此批
"the GS1 label cannot be read at \"{text}\"; scan it again": GS1 標籤在「{text}」處無法讀取；請重新掃描
the GS1 field ({field}) {text} may be several fields with their separators missing; set the scanner to send FNC1 as GS: GS1 欄位 ({field}) {text} 可能是缺少分隔符號的多個欄位；請將掃描器設為以 GS 送出 FNC1
the GS1 field ({field}) {text} has a wrong check digit: GS1 欄位 ({field}) {text} 的檢查碼有誤
this GS1 barcode has no part, lot or quantity; scan the label's other barcode: 此 GS1 條碼沒有料號、批號或數量；請掃標籤上的另一個條碼
the scan is cut short, or runs on into another label; scan it again: 掃描內容不完整，或連上了另一個標籤；請重新掃描
the label's {field} field leaves in doubt what the carton holds; an engineer can teach this label: 標籤的 {field} 欄位使箱內數量無法確定；工程師可以設定此標籤的格式
a taught label needs a field with the part number: 設定的標籤必須有料號欄位
a field has one meaning, and a meaning one field: 一個欄位只能有一種含義，一種含義只能對應一個欄位
this may be a label of {suppliers}, or another supplier's; say whose it is: 這可能是 {suppliers} 的標籤，也可能是其他供應商的；請指明供應商
such a label was taught for {suppliers}; an engineer must teach it for {supplier}, whose fields may mean other things: 此類標籤是為 {suppliers} 設定的；{supplier} 的欄位含義可能不同，須由工程師另行設定
model: 型號
teach a label: 設定標籤格式
"part {part} is not {model}: {+differences}": 料號 {part} 不是 {model}：{+differences}
part {part} is not {model}; the whole part number must match: 料號 {part} 不是 {model}；料號須完全相符
map a part number: 設定料號對應
date code {code} is not a year and week such as 2614, so its age was not checked: 週期碼 {code} 不是 2614 這類年週格式，未檢查存放期限
date code {code} ({date}) is later than the delivery: 週期碼 {code}（{date}）晚於進料日期
"date code {code} ({date}) is older than the limit of {months} {months|month|months}": 週期碼 {code}（{date}）已超過 {months} 個月的期限
start a reliability test: 開始可靠度試驗
decide a reliability test: 判定可靠度試驗
decide a first article: 判定首件
reopen a first article: 重新開啟首件
the reason: 原因
approve reduced inspection: 核准減量檢驗
end reduced inspection: 終止減量檢驗
tighten inspection: 轉為加嚴檢驗
resume inspection after corrective action: 於矯正措施後恢復檢驗
change a supplier's sampling terms: 修改供應商的抽樣條件
the spec has its own sampling table: 規格另有抽樣表
the spec asks for every unit to be inspected: 規格要求全檢
it resubmits lot {lot}: 此批為批次 {lot} 的重送批
a resubmitted lot does not change the severity of others: 重送批不影響其他批的嚴格度
cartons: 箱數
a PIN can only be changed to another PIN: PIN 只能改為另一組 PIN
the photo: 照片
a unit of lot {lot} is in hand; finish it, or begin it again: 批次 {lot} 有一件正在檢驗；請先完成或重新開始
the module has lost its power, so this pattern cannot pass; seat it again, or begin the unit again: 模組已斷電，此畫面不能判為合格；請重新放置，或重新開始這一件
"too many wrong attempts; wait {seconds} {seconds|second|seconds}": 錯誤次數過多；請等候 {seconds} 秒
sign in first: 請先登入
this was sent before; look whether it took effect before you enter it again: 此內容已送出過；再次輸入前請先查看是否已生效
this was sent before and was carried out; do not enter it again: 此內容已送出過並已執行；請勿再次輸入
this Idempotency-Key was used for a different request, so nothing was done; give each request a key of its own: 此 Idempotency-Key 已用於另一個請求，因此未執行任何操作；請為每個請求使用不同的鍵

# Errors, whose lines are optional
"lot {1} has no unit {2}": "批次 {1} 沒有樣品 {2}"
"a lot may have at most {1} date codes": "一批最多有 {1} 個週期碼"
"\"{1}\" is needed": "需要「{1}」"
"\"{1}\" is missing": "缺少「{1}」"
"{1} row {2}": "{1} 第 {2} 列"

# History
Pareto of defects: 缺陷柏拉圖
Lots: 批次
Supplier scorecard: 供應商評比表
Trend of defective units: 不良趨勢
Process capability: 製程能力
First-pass yield: 直通率
Trace: 追溯
Supplier quality report: 供應商品質報告
import an old log: 匯入舊紀錄
withdraw imported lots: 撤回已匯入的批次
From: 起
To below: 迄（不含）
Sigma: 標準差
Lower limit: 下限
Centre: 中心線
Upper limit: 上限
Out of control: 失控
Capability: 製程能力
Sigma within: 組內標準差
Cp: Cp
Cpk: Cpk
Pp: Pp
Ppk: Ppk
Drift, first lot to last: 首批至末批的漂移
No index because: 無指標的原因
Lot code: 批號
Size: 批量
Defective %: 不良率
Standing: 現況
Order: 訂單
Resubmitted: 重送
Imported: 匯入
Recorded: 記錄時間
Clauses: 條款
Attempts: 測試次數
Changes: 變更
Failing pins: 不良腳位
Defects: 缺陷
Pin: 腳位
Share: 比率
Cumulative: 累計
Defective units over twelve months: 近十二個月不良
Lots received this month: 本月進料批次
Suppliers: 供應商
Acceptance: 允收率
Trend: 趨勢
Top defects: 常見缺陷
What happened: 經過
When: 時間
Who: 人員
Record: 紀錄
What: 內容
Resubmits: 原批
Spec digest: 規格檢查碼
Sampling: 抽樣
Ac: Ac
Re: Re
Why: 原因
Findings: 發現的問題
Checks and readings: 檢查及讀值
Attempt: 次序
In: 單位
Detail: 說明
Defective units by lot: 各批不良
Defective units by week: 每週不良
Period: 期間
Beyond limit: 超限
By fixture: 依治具
By operator: 依作業員
By station: 依工作站
Tested: 已測
Passed first time: 一次通過
Retests: 重測
Passed on retest: 重測通過
Of tested: 佔已測
Stands out: 異常
Pins cleared by a retest: 重測後正常的腳位
LSL: 規格下限
USL: 規格上限
AQL: AQL

# The page
Language: 語言
Screens: 頁面
Bench: 檢驗台
Bench {number}: 檢驗台 {number}
Choose a bench: 選擇檢驗台
It is not known whether this was saved. Send it again unchanged; it is never saved twice.: 尚不確定是否已儲存。請原樣再次送出；不會重複儲存。
What you sent before this change may have been saved. Look first, or press again to send this as well.: 修改前送出的內容可能已儲存。請先查看，或再按一次把這份也送出。
The station did not answer.: 工作站沒有回應。
Office: 辦公室
"Training: simulated": 訓練：模擬
Close the lot: 結案
Saved units: 已存樣品
Tag: 標籤
Report: 報告
Next lot: 下一批
Undo: 復原
Skip: 略過
Retest: 重測
Go on: 繼續
Looks good: 正常
Confirm the failure: 確認不良
"Yes": 是
"No": 否
Save the unit: 儲存樣品
Done: 完成
Hold: 待判
Take a photo: 拍照
Upload a photo: 上傳照片
Begin this unit again: 此件重新開始
Deal a faulty unit: 模擬一件不良品
Check the fixture: 治具點檢
Defect of the whole lot: 整批缺陷
Plan: 抽樣計畫
Another lot: 換一批
More: 更多
A scan was ignored. Scan the serial before the test.: 已忽略此次掃描。請在測試前掃描序號。
New lot: 新批次
Open the lot: 開批
The label counts {size} in this carton.: 標籤顯示此箱有 {size} 件。
This delivery may have a lot already: 這次進料可能已有批次
Same receipt: 同一收料單
Go to lot {lot}: 前往批次 {lot}
Resubmit lot {lot}: 重送批次 {lot}
"Other goods: open another lot": 是另一批貨：另開一批
The scan holds several lots. Which one?: 掃描內容含多個批次，要哪一個？
Whose label is this?: 這是哪家的標籤？
Teach this label: 設定此標籤
Not a label of {supplier}? Teach it: 不是 {supplier} 的標籤？去設定
Say what each field is. Leave the others.: 請指明各欄位的含義，其餘留空。
Part number: 料號
Pieces in the carton: 箱內件數
Date code: 週期碼
The carton's own id: 箱號
Always the same: 固定不變
Units in the lot: 批量
Cartons: 箱數
Pick a model: 選擇型號
"{done} of {needed} {needed|unit|units}": 已檢 {done}/{needed} 件
Scan a carton label: 請掃描外箱標籤
Open lots: 檢驗中的批次
No lot is open.: 沒有檢驗中的批次。
The bench has moved on, so this was not entered.: 檢驗台已進入下一步，此項未輸入。
Enter defect: 登錄缺陷
Outside the viewing area: 可視區以外
Type its size: 輸入尺寸
What did you see?: 看到什麼狀況？
What kind of defect?: 哪一種缺陷？
Close together: 間距過近
Not close together: 間距足夠
Reject the lot for this: 據此拒收整批
See a defect? Tap where it is.: 有缺陷？請點選它的位置。
The glass should show (a frame stands for a letter of the module's own font): 面板應顯示（方框代表模組內建字型的字元）
The glass should show: 面板應顯示
The simulated unit shows: 模擬樣品顯示
Unpowered: 未通電
Lot {id}: 批次 {id}
Carton {carton}, position {position}: 第 {carton} 箱，第 {position} 位
Position {position}: 第 {position} 位
Unit {number}: 樣品 {number}
Counts for {classes}: 計入{classes}
Held: 待判
Fail: 不合格
Will be saved as: 將儲存為
Test failed: 測試不良
Add a photo: 新增照片
That unit was dealt the fault {faults}: 該樣品模擬的故障為 {faults}
Details: 詳細資料
Look for: 檢查重點
Not sure of the size: 尺寸不確定
Not sure it is a defect: 不確定是否為缺陷
Reseated: 已重新放置
Cleaned the contacts: 已清潔接點
Remove: 移除
Correct: 更正
Add a defect: 新增缺陷
Wrong key: 按錯鍵
Write off: 不再補抽
No unit is left: 已無產品可抽
Release: 解除待判
Second opinion given: 已複判
Void: 作廢
Dropped: 掉落
Damaged by us: 我方損壞
No unit has been saved yet.: 尚無已儲存的樣品。
Sign in: 登入
Make the first account. It is the admin, who then adds the others.: 請建立第一個帳號。此帳號為管理員，可再新增其他帳號。
Password (10 characters or more): 密碼（至少 10 個字元）
Once more: 再輸入一次
Set up: 建立
The two are not the same.: 兩次輸入不一致。
Welcome: 歡迎
Change PIN or password: 變更 PIN 或密碼
New one: 新的 PIN 或密碼
Change operator: 更換作業員
Sign out: 登出
Close: 關閉
Save: 儲存
Badge or name: 識別證或姓名
PIN or password: PIN 或密碼
Signature needed: 需要簽核
Sign: 簽核
The station cannot be reached. Nothing is lost; this goes on when it is back.: 無法連線至工作站。資料不會遺失，恢復後自動繼續。
Voided: 已作廢
In progress: 檢驗中
Accepted, on hold: 允收，暫不放行
"Not tested: {names}": 未測試：{names}
clause {id}: 條款 {id}
Photo: 照片

# Criteria
Missing or pale row or column: 缺線或線條偏淡
Missing character, dot or icon: 缺字、少點或缺圖示
Display malfunction: 顯示異常
No function or no display: 無動作或無顯示
Current out of range: 電流超出規格
Wrong viewing angle: 視角錯誤
Mixed product types: 混料
Poor contrast: 對比不良
Spot on the lit display: 顯示時有黑白點
Marks too close together: 瑕疵間距過近
Spot or contamination: 黑白點或汙點
Line-shaped mark: 線狀瑕疵
Bubble in the polarizer: 偏光片氣泡
Scratch: 刮傷
Chipped glass: 玻璃崩缺
Covers chips on a face, between the panels and at a corner.: 包含表面、兩片玻璃之間及角落的崩缺。
Chip on an electrode pad: 電極端子崩缺
Chip on the bare ledge: 非導電區崩缺
Over two thirds of a terminal must remain, and any mark that heat sealing needs.: 端子須保留三分之二以上，熱壓所需的對位記號須完好。
Glass protrusion or inner crack: 玻璃凸緣或內裂
Cracked glass: 玻璃裂痕
An extensive crack is not accepted.: 不容許有延伸性裂痕。
Backlight flickers: 背光閃爍
Mark in the lit backlight: 背光點亮時有瑕疵
Judge its size by the rules for spots and lines.: 尺寸依點狀及線狀的標準判定。
Backlight dark or of the wrong colour: 背光不亮或顏色錯誤
Bezel rusty, bent or dirty: 鐵框生鏽、變形或髒汙
Bezel not as specified: 鐵框不符規格
Pinhole or dirt in the COB seal: COB 封膠有針孔或髒汙
COB pinhole down to the chip: COB 針孔深及晶片
COB higher than drawn: COB 高度超出圖面
Sealant outside its area: 封膠溢出範圍
PCB terminals oxidised or dirty: PCB 端子氧化或髒汙
Wrong, missing or extra part: 錯件、缺件或多件
Jumper not as specified: 跳線不符規格
Rough solder on a pad: 焊墊上錫不平
Solder on a bezel tab, LED, zebra or screw pad must be smoothed flat.: 鐵框腳、LED、導電膠條或螺絲焊墊上的焊錫須平整。
Scraped copper: 銅箔刮傷
Unmelted solder paste: 錫膏未熔
Cold, missing, oxidised or spiked joint: 冷焊、空焊、氧化或錫尖
Residue or solder balls on the PCB: PCB 上有殘留物或錫珠
Short circuit between parts: 零件間短路
TCP lead oxidised, dirty or bent: TCP 引腳氧化、髒汙或變形
TCP lead cracked: TCP 引腳斷裂
Dirt or solder on the module: 模組上有髒汙或焊錫
TCP chip damaged: TCP 晶片損傷
Protective strip missing or cutting a lead: 保護條缺漏或割傷引腳
Burnt flux: 助焊劑燒焦
Sealant over the ITO not cured: ITO 上的封膠未硬化
Wrong type of pin: PIN 腳型式錯誤
Loose or missing LCD pin: LCD PIN 腳鬆動或缺漏
Packaging not as specified: 包裝不符規格
Dimensions or build not as specified: 尺寸或結構不符規格
lit spot: 顯示黑白點
lit spots: 顯示黑白點
spot: 黑白點
spots: 黑白點
line: 線狀物
lines: 線狀物
scratch: 刮傷
scratches: 刮傷
bubble: 氣泡
bubbles: 氣泡
chip: 崩缺
chips: 崩缺
depth: 深度
in the viewing area: 進入可視區
pad chip: 端子崩缺
pad chips: 端子崩缺
ledge chip: 非導電區崩缺
ledge chips: 非導電區崩缺
protrusion: 凸緣
protrusions: 凸緣
COB pinhole: COB 針孔
COB pinholes: COB 針孔
sealant spill: 溢膠
sealant spills: 溢膠
copper scrape: 銅箔刮傷
copper scrapes: 銅箔刮傷
glass side length: 玻璃邊長
glass thickness: 玻璃厚度
seal width: 框膠寬度
pad length: 端子長度
spacing (clause 2.2): 間距（條款 2.2）
Short or open circuit: 短路或開路
Liquid crystal leaks: 漏液晶
Display flickers: 顯示閃爍
Wrong viewing direction: 視角方向錯誤
Backlight dark or of the wrong type: 背光不亮或型式錯誤
Dim or ghosting display: 顯示偏淡或鬼影
Background colour differs from the sample: 底色與樣品不符
Spot, dust or bubble: 黑白點、異物或氣泡
Line or scratch: 線狀物或刮傷
Rainbow: 彩虹紋
At most two changes of colour across the viewing area.: 可視區內顏色變化不得超過兩次。
Pinhole in a dot: 畫素針孔
Backlight of the wrong colour: 背光顏色錯誤
Heavy dirt or solder balls on the PCB: PCB 嚴重髒汙或有錫珠
Lead poorly soldered: 引腳焊接不良
More than half of the lead must be soldered to its land.: 引腳須有一半以上焊在焊墊上。
Rusty wire: 導線生鏽
Cracked wire joint: 導線焊點龜裂
Flat cable or pins reversed: 排線或 PIN 腳裝反
Bare copper in the flat cable: 排線露銅
Rusty or damaged screw: 螺絲生鏽或損傷
Wrong or missing part: 錯件或缺件
Polarizer protrudes: 偏光片凸出
TAB out of position: TAB 偏移
Weak TAB bond: TAB 壓合強度不足
Pull 5 pieces of each shipment at 1 mm/min; each must hold 650 gf per cm of bond.: 每次進料取 5 件以 1 mm/min 做拉力測試；每公分壓合寬度須承受 650 gf。
Too many marks on one unit: 單件瑕疵過多
pinhole: 針孔
pinholes: 針孔
corner chip: 崩角
corner chips: 崩角
reaching the ITO: 傷及 ITO
TAB shift: TAB 偏移
TAB shifts: TAB 偏移
shift across: 橫向偏移
terminal width: 端子寬度
shift along: 縱向偏移
terminal length: 端子長度
spacing (clause 14.2): 間距（條款 14.2）
Sharp spot: 清晰點
Includes pinholes and faulty dots no larger than one dot.: 包含針孔及不大於一個畫素的壞點。
Faint spot: 模糊點
Judged as a spot, and must not stand out in reflected light.: 依點狀判定，且在反射光下不得明顯可見。
Discoloured viewing area: 可視區變色
faint spot: 模糊點
faint spots: 模糊點
spacing (clause 4): 間距（條款 4）

# Models and patterns
16x1 characters, yellow-green STN, yellow-green backlight: 16x1 字元，黃綠 STN，黃綠背光
Measure at 25 °C, with the logic supply at its typical value.: 於 25 °C、邏輯電源為典型值時量測。
Compare the colour of the glass within one batch only.: 玻璃顏色僅在同一批內比對。
major: 主要缺陷
minor: 次要缺陷
Logic supply: 邏輯電源
Input high level: 輸入高準位
Input low level: 輸入低準位
Output high level: 輸出高準位
Output low level: 輸出低準位
Logic current: 邏輯電流
LCD supply (VDD-V0): LCD 驅動電壓
Backlight current: 背光電流
Backlight voltage: 背光電壓
Viewing angle from above: 上視角
Viewing angle from below: 下視角
Viewing angle from the left: 左視角
Viewing angle from the right: 右視角
Contrast ratio: 對比度
Rise time: 上升時間
Fall time: 下降時間
Backlight luminance: 背光輝度
Backlight wavelength: 背光波長
Module width: 模組寬度
Module height: 模組高度
Module thickness: 模組厚度
Viewing area width: 可視區寬度
Viewing area height: 可視區高度
Active area width: 顯示區寬度
Active area height: 顯示區高度
Dot width: 點寬
Dot height: 點高
Dot pitch across: 橫向點距
Dot pitch down: 縱向點距
Character width: 字元寬度
Character height: 字元高度
Character pitch across: 橫向字距
Character pitch down: 縱向字距
Frame top to PCB: 鐵框頂面至 PCB
Operating temperature: 操作溫度
Storage temperature: 儲存溫度
All dots on: 全亮
Missing dots or lines, pale patches, white spots, uneven backlight: 少點、缺線、局部偏淡、白點、背光不均
pattern all-on: 全亮畫面
All dots off: 全暗
Dots that stay on, black spots, ghosting, wrong or flickering backlight: 恆亮點、黑點、鬼影、背光錯誤或閃爍
pattern all-off: 全暗畫面
Checkerboard: 棋盤格
Neighbouring dots that run together: 相鄰的點連在一起
pattern checkerboard: 棋盤格畫面
Inverse checkerboard: 反棋盤格
pattern checkerboard-inverse: 反棋盤格畫面
Alternate rows: 橫條紋
A row that is missing, doubled or pale: 橫線缺漏、重複或偏淡
pattern rows: 橫條紋畫面
Alternate columns: 直條紋
A column that is missing, doubled or pale: 直線缺漏、重複或偏淡
pattern columns: 直條紋畫面
Border: 外框
An unbroken frame, square with the bezel: 外框應完整，且與鐵框平行
pattern border: 外框畫面
Address map: 位址圖
Parts of the picture that are swapped, repeated or shifted: 畫面局部對調、重複或偏移
pattern address-map: 位址圖畫面
Latin letters: 英文字母
A, B, C and so on, whole and in order: A、B、C 等應完整且順序正確
pattern font-latin: 英文字母畫面
Japanese kana: 日文假名
A blank, then Japanese signs and kana; Cyrillic letters mean the wrong ROM: 先是空白，再是日文符號及假名；出現西里爾字母即字型 ROM 錯誤
pattern font-national: 外文字型畫面
8x2 characters, yellow-green STN, yellow-green backlight: 8x2 字元，黃綠 STN，黃綠背光
Compare contrast and background colour with the approved sample.: 對比及底色與承認樣品比對。
Measure luminance in a dark room.: 輝度於暗室中量測。
TAB bond strength in gf/cm: TAB 壓合強度（gf/cm）
Operating humidity: 操作濕度
tab-strength: TAB 壓合強度
128x64 dots, grey STN, yellow-green backlight, negative output: 128x64 點陣，灰色 STN，黃綠背光，負電壓輸出
Negative output: 負電壓輸出
16x2 characters, grey STN, yellow-green backlight, Cyrillic font, 0 to 50 °C: 16x2 字元，灰色 STN，黃綠背光，西里爾字型，0 至 50 °C
Judge colour with the backlight on.: 點亮背光後判定顏色。
Look for scratches with light reflected off the panel.: 利用面板的反射光檢查刮傷。
Cyrillic letters: 西里爾字母
Cyrillic letters from Б on; a blank and Japanese kana mean the wrong ROM: 從 Б 開始的西里爾字母；出現空白及日文假名即字型 ROM 錯誤
16x2 characters, grey STN, yellow-green backlight, Cyrillic font: 16x2 字元，灰色 STN，黃綠背光，西里爾字型
Frame width: 鐵框寬度
PCB thickness: PCB 厚度
Connector pitch: 連接器間距
Connector hole: 連接器孔徑
Connector pad: 連接器焊墊
Mounting hole: 固定孔
Mounting pad: 固定孔焊墊
Mounting hole spacing across: 固定孔橫向間距

# The feedback form
LCM Sample Estimate Feedback Sheet: LCM 樣品評估回覆單
1. Panel specification: 面板規格
2. Mechanical specification: 機構規格
3. Relative hole size: 相關孔位尺寸
4. Backlight specification: 背光規格
5. Electronic characteristics of module: 模組電氣特性
Sales signature: 業務簽名
Customer signature: 客戶簽名

# Part numbers
brand: 品牌
Winstar: Winstar
display type: 顯示型式
character: 字元型
graphic: 繪圖型
format: 顯示格式
series: 系列
backlight: 背光
backlight type: 背光型式
"none": 無
blue-green: 藍綠色
green: 綠色
white: 白色
yellow-green: 黃綠色
amber: 琥珀色
red: 紅色
orange: 橘色
LCD mode: LCD 模式
TN positive, grey: TN 正顯灰色
TN negative: TN 負顯
STN positive, grey: STN 正顯灰色
STN positive, yellow-green: STN 正顯黃綠色
STN negative, blue: STN 負顯藍色
FSTN positive: FSTN 正顯
FSTN negative: FSTN 負顯
polarizer: 偏光片
temperature range: 溫度範圍
viewing direction: 視角方向
reflective: 反射式
6 o'clock: 6 點鐘
12 o'clock: 12 點鐘
wide: 寬溫
transflective: 半穿透式
transmissive: 穿透式
special code: 特殊代碼
English and Cyrillic font (CT): 英文及西里爾字型（CT）
English and Cyrillic font (CP): 英文及西里爾字型（CP）
backlight of 20 LED dice: 20 顆 LED 晶粒的背光
negative voltage and temperature compensation built in: 內建負電壓及溫度補償
edge backlight: 側背光
Avant controller: Avant 控制器
"It is not known whether this was saved.": "不確定是否已儲存。"
"What you entered here has not been saved.": "您在此輸入的內容尚未儲存。"
"Close this form?": "關閉此表單？"
"Close it anyway": "仍然關閉"
"Go back": "返回"
"Choose…": "請選擇…"
"Fill in “{name}”.": "請填寫「{name}」。"
"Stop sending": "停止傳送"
"No answer yet. This is sent again until the station has it.": "尚無回應。將持續重送，直到工作站收到。"
"The station did not answer. When it is back, look whether this was done.": "工作站沒有回應。恢復後請查看此操作是否已完成。"
"You were signed out, so this was not saved. Sign in, and send it again.": "您已登出，因此未能儲存。請登入後重新傳送。"
"over {length} mm long": "長大於 {length} mm"
"mean of length and width {size} mm": "長寬平均 {size} mm"
"{width} mm wide, mean of length and width {size} mm": "寬 {width} mm，長寬平均 {size} mm"
"European letters": "歐洲字母"
"Accented letters from Ç ü é â on; anything else means the wrong ROM": "從 Ç ü é â 開始的帶重音字母；出現其他字元即字型 ROM 錯誤"
"Accented letters from Û Ù Ú Ü on; anything else means the wrong ROM": "從 Û Ù Ú Ü 開始的帶重音字母；出現其他字元即字型 ROM 錯誤"
"Accented letters from À Á Â Ã on; anything else means the wrong ROM": "從 À Á Â Ã 開始的帶重音字母；出現其他字元即字型 ROM 錯誤"
"Japanese kana from ア イ ウ on; anything else means the wrong ROM": "從 ア イ ウ 開始的日文假名；出現其他字元即字型 ROM 錯誤"
"there is nothing to undo at this step; what was entered earlier stays until it is removed": "此步驟沒有可復原的操作；先前輸入的內容會保留，除非將其移除"
"this unit has no such entry": "此樣品沒有這筆記錄"
"{@class}: {count} defective of {inspected} inspected; the plan rejects with {re}": "{@class}：已驗 {inspected} 件，不良 {count} 件；達 {re} 件即拒收"
"unit {number}: {@defect}": "樣品 {number}：{@defect}"
"and {count} more {count|unit|units}": "另有 {count} 件"
"the whole lot: {@defect}": "整批：{@defect}"
"{@measurement}: {count} outside the limit, {allowed} allowed": "{@measurement}：{count} 件超限，允許 {allowed} 件"
"{name} has signed in since, so this was not entered": "{name} 已登入，因此這項操作沒有輸入"
"That was a badge. It was not entered here.": "掃到的是識別證，沒有輸入此處。"
"That was a lot's tag. It was not entered here.": "掃到的是批標籤，沒有輸入此處。"
"That was a carton's label. It was not entered here.": "掃到的是外箱標籤，沒有輸入此處。"
"That was a carton's label. Finish this unit first.": "掃到的是外箱標籤。請先驗完這一件。"
"A scan was ignored, as nothing here takes it.": "此處不接收掃描，已忽略。"
"Lot {id} is on the bench already.": "批 {id} 已在此檢驗台上。"
"ABC Letters": "ABC 字母"
"Found most often": "最常見"
"Marks and chips, by size": "依尺寸判定的痕跡與缺角"
"Other {class} defects": "其他{class}"
"Other clauses": "其他條款"
"Photo {number}": "照片 {number}"
"A {class} defect could hide in the patterns not seen.": "未看的畫面中可能藏有{class}。"
"Pull this unit": "挑出這一件"
"It is outside its class's sample, so that count does not change. Do not put it back.": "它在該等級的樣本之外，所以該計數不變。請勿放回。"
"Watch the module. Touch the drawing to stop at a pattern.": "請注視模組。觸碰圖示即可停在該畫面。"
"Stopped": "已暫停"
"The lot is rejected already. Close it now, or finish the sample.": "此批已判拒收。可立即結案，也可將樣本驗完。"
"Finish the sample": "驗完樣本"
"Remove this entry?": "移除這筆記錄？"
"Question": "問題"
"Answer": "回答"
"Step back": "上一步"
"Taken back: {entry}": "已復原：{entry}"
"The other patterns could show a {class} defect, which would count for more. Skipped patterns are named as not tested in the lot's verdict.": "其餘畫面可能顯示出更嚴重的{class}。略過的畫面會在此批的判定中列為未測試。"
"Skip the rest": "略過其餘"
"Skip them": "仍然略過"
"Auto patterns": "自動換畫面"
"On": "開"
"Off": "關"
"Watch: {shown} of {count}": "請看：{shown}/{count}"
"Give the number of cartons, or of units.": "請填寫箱數或批量。"
"Pick or type the supplier": "選擇或輸入供應商"
"Only the newest {shown} of {total} are listed.": "共 {total} 項，僅列出最新的 {shown} 項。"
"Not saved, as the lot has changed since you opened it: {changes}. Press again if you still mean this.": "未儲存，因為此批在您開啟後已有變更：{changes}。如仍要執行，請再按一次。"
"Waiting to be stored: {entry}": "等待儲存：{entry}"
"Remove all that is entered on this unit?": "刪除此件已輸入的全部內容？"
"before it was reopened, its disposition was: {+parts}. Check that the goods are still here": "重開之前的處置為：{+parts}。請確認貨物仍在"
"first article {id} failed the test \"{@test}\" after it was approved": "首件 {id} 在核准後未通過試驗「{@test}」"
"mean size": "平均尺寸"
"class": "等級"
"photographed": "已補拍照片"
"{count} patterns": "{count} 個畫面"
"{count} of its units came back as another lot, so the rest need a disposition": "其中 {count} 件已作為另一批再提交，其餘的需要處置"
"Golden unit": "標準樣品"
"It counts in no lot": "不計入任何批次"
"Fixture blocked": "治具已停用"
"Test the golden unit": "測試標準樣品"
"It is not at hand": "不在手邊"
"Take the last unit out, and fetch the golden unit ({model}).": "取出上一件，並取來標準樣品（{model}）。"
"Nothing answers in the nest. Seat the golden unit and test it; this time the result counts.": "治具中沒有回應。請放入標準樣品再測試；這次的結果有效。"
"Seat the golden unit ({model}), then test it.": "放入標準樣品（{model}），然後測試。"
"The golden unit's result is not stored yet. Try again.": "標準樣品的結果尚未儲存。請重試。"
"The golden unit passed. Take it out, and put it away.": "標準樣品合格。請取出並收好。"
"The golden unit failed too. No unit can be tested on this fixture until it passes a check.": "標準樣品也不合格。點檢通過之前，此治具不能測試任何樣品。"
"Try again": "重試"
"its meter is in series with the module": "它的儀表正與模組串聯"
"the module's interface cannot be read": "模組的介面無法讀取"
"look with power on": "通電外觀檢查"
"Look with power on": "通電檢查"
"Read the meters": "讀取儀表"
"Power unit {number}, to read its meters again.": "給第 {number} 件通電，重新讀數。"
"The test failed. Check the leads and retest, or confirm the failure.": "測試不合格。請檢查測試線後複測，或確認不合格。"
"bit-set-reset": "位元的設定與清除"
"column-direction": "行方向"
"picture-current": "畫面電流"
"read-modify-write": "讀-改-寫"
"screen-peek": "螢幕讀取"
"{limit}, for reference only": "{limit}，僅供參考"
"Precautions": "注意事項"
"advisory": "僅供參考"
"Only with power on": "僅通電時可見"
"Shows with power off too": "不通電也可見"
"ito (clause 6.2.2)": "ITO 端子（條款 6.2.2）"
"spacing (clause 2.8)": "間距（條款 2.8）"
"spacing (clause 2.7)": "間距（條款 2.7）"
"clusters (clause 2.9)": "密集瑕疵（條款 2.9）"
"Limit sample": "限度樣品"
"Limit samples": "限度樣品"
"Signed by {name} on {date}": "{name} 於 {date} 簽署"
"This limit sample has been withdrawn.": "此限度樣品已撤銷。"
"No worse than the sample": "不差於樣品"
"Worse than the sample": "差於樣品"
"exposure": "曝光"
"gain": "增益"
"focus": "對焦"
"Not inspected": "未檢驗"
"Not inspected, on hold": "未檢驗，暫扣"
"measure this mark, and pick one of the sizes that it may have": "請測量此瑕疵，並從可能的尺寸中選擇一個"
"It is near the edge of a size band. Measure it with the gauge.": "尺寸接近分級界限，請用菲林尺測量。"
"Is it the one that you entered? Then it counts once.": "這是您已輸入的那一個嗎？如是，只計一次。"
"Measure it and enter it as a defect, or confirm the camera's guess.": "請測量後作為缺陷輸入，或確認相機的估計。"
"Confirm it, or dismiss it with a reason.": "請確認，或說明原因後排除。"
"The back, the solder and the finest marks are yours: the camera cannot see them.": "背面、焊點和最細小的瑕疵由您檢查：相機看不到。"
"The back and the solder are yours: the camera cannot see them.": "背面和焊點由您檢查：相機看不到。"
"The back, the solder and marks under {size} mm are yours: the camera cannot see them.": "背面、焊點和小於 {size} mm 的瑕疵由您檢查：相機看不到。"
"The camera leaves this pattern to you.": "此圖案由您目視檢查。"
"Seat the unit, and keep your hands clear while the camera looks.": "放入樣品，相機檢查時請把手移開。"
"The camera is looking. Keep your hands clear.": "相機正在檢查，請把手移開。"
"Dust: wiped off, look again": "灰塵：已擦除，重新檢查"
"A reflection": "反光"
"On the protective film": "在保護膜上"
"Dirt on the lens": "鏡頭髒污"
"Nothing there by eye": "目視未見異常"
"Confirmed": "已確認"
"Dismissed": "已排除"
"Wiped off": "已擦除"
"Counts once with your entry": "與您的輸入合計一次"
"Why is it no defect?": "為何不是缺陷？"
"Another mark": "另一個瑕疵"
"The same mark": "同一個瑕疵"
"Confirm all {count}": "全部確認（{count}）"
"Try the camera again": "再試相機"
"Dismiss": "排除"
"Dismiss all the camera's findings": "排除相機的全部發現"
"The camera's photograph": "相機照片"
"The camera's finding": "相機的發現"
"Camera set-up": "相機調校"
"Focus": "對焦"
"Focus: blur of {blur} dots, at most {most}": "對焦：模糊 {blur} 點，上限 {most}"
"{pixels} pixels a dot, at least {least}": "每點 {pixels} 像素，至少 {least}"
"Smallest mark: {size} mm": "可測最小瑕疵：{size} mm"
"The spec counts smaller marks. They stay with the operator.": "規格還計入更小的瑕疵，仍由作業員檢查。"
"The camera sees every dot.": "相機能看清每個點。"
"It cannot lock: {names}": "無法鎖定：{names}"
"Confirm": "確認"
"Seat a good module, so that its dots show.": "請放入一個良品模組，使點陣顯示出來。"
"Certificate of conformance": "合格證明"
"Packing list": "裝箱單"
"Other paper": "其他單據"
"Attachments": "附件"
"Attach a paper or photo": "附上單據或照片"
"Attach": "附上"
"File": "檔案"
"Kind": "類別"
"Who looked at what": "誰查看了什麼"
"What the camera found": "相機的發現"
"That says nothing of the unit, good or bad. Look at the patterns yourself.": "這不能說明樣品的好壞。請您目視檢查各圖案。"
