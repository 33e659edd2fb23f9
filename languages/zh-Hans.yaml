# Simplified Chinese. Model-written; no native speaker has checked it.
# docs/languages.md describes the file.
English: 简体中文

# Values that are typed
"{@name} is not a PNG or JPEG picture": "{@name}不是 PNG 或 JPEG 图片"
"{+problem} (and {count} more)": "{+problem}（另有 {count} 处）"
"{@what} is empty": "{@what}不能为空"
number: 数值
length: 长度
area: 面积
current: 电流
voltage: 电压
time: 时间
frequency: 频率
temperature: 温度
angle: 角度
luminance: 亮度
wavelength: 波长
resistance: 电阻
force: 力
mass: 质量
percent: 百分比
concentration: 浓度
'"{text}" is not a number of at most {most} bytes': "“{text}”不是 {most} 字节以内的数字"
'"{text}" is not a number such as {example}': "“{text}”不是数字，应如 {example}"
'"{text}" is ambiguous: write a decimal point, or leave the thousands comma out': "“{text}”有歧义：请用小数点，或去掉千位逗号"
'"{text}" needs a unit of {@dimension}, such as {unit}': "“{text}”缺少{@dimension}单位，如 {unit}"
'"{text}" should be a plain number': "“{text}”应为不带单位的数字"
'"{text}" has the wrong unit: expected a unit of {@dimension}, such as {unit}': "“{text}”单位有误：应为{@dimension}单位，如 {unit}"
'"{text}" has more decimals than can be kept exactly': "“{text}”小数位过多，无法精确保存"
'"{text}" is too large': "“{text}”过大"
'{@what} must be a whole number from {least} to {most}, not "{text}"': "{@what}须为 {least} 至 {most} 的整数，不能是“{text}”"

# The electrical test
no reading was typed: 未输入读数
no module, or no contact: 无模组或接触不良
the unit has failed already: 该样品已判不良
the fixture cannot read back at this supply: 治具在此电压下无法回读
power was switched off: 电源已切断
"the seat switch is open: seat the module": 到位开关未闭合：请放好模组
the fixture has no meter for it: 治具没有此项的仪表
the fixture does not connect it: 治具未连接此项
the meter was due for calibration on {date}: 仪表校准已于 {date} 到期
the clock is before the meter's calibration on {date}: 系统时间早于仪表校准日期 {date}
the module takes no supply current: 模组无电源电流
the backlight takes no current: 背光无电流
the fixture sets {@what} to {value}; it must be {limit}: 治具将{@what}设为 {value}；要求 {limit}
not at the sheet's test condition: 不在规格书的测试条件下
the sheet names no test voltage: 规格书未给出测试电压
an empty nest would read the same: 空治具的读数也相同
the fixture sets it: 此值由治具设定
"over-current: the power switch tripped": 过流：电源开关已跳闸
"over-current: {@what} is {value}, so power was switched off": 过流：{@what}为 {value}，已切断电源
ddram: 显示存储器
clear: 清屏
cgram: 字符存储器
address-counter: 地址计数器
entry-modes: 输入模式
interface-8-bit: 8 位接口
interface-4-bit: 4 位接口
graphic-ram: 图形存储器
chip-selects: 片选
display-on-off: 显示开关
start-line: 起始行
reset: 复位
answer: 控制器应答
bus-lines: 总线
busy-flag: 忙标志
the controller stays busy: 控制器一直处于忙状态
the controller fails the check {@check}: 控制器未通过{@check}检查
the fixture does not wire {signal}: 治具未接 {signal}
an earlier check failed: 前面的检查未通过
the answers are unsteady; check the contact: 应答不稳定；请检查接触
the fixture is write-only: 治具只能写入
memory fault in {memory} at {address}, bit {bit}: "{memory} 地址 {address} 第 {bit} 位故障"
memory fault in {memory} at {address}: "{memory} 地址 {address} 故障"
the lower half: 下半屏
the upper half: 上半屏
the right half: 右半屏
the left half: 左半屏
the middle third: 中间三分之一
the right third: 右侧三分之一
the left third: 左侧三分之一
stuck low: 固定为低电平
stuck high: 固定为高电平
open: 开路
stuck low or open: 固定为低电平或开路
stuck high or open: 固定为高电平或开路
stuck or open: 电平固定或开路
the controller answers wrongly: 控制器应答错误
"{signal} (pin {pin}) is {@state}": "{signal}（第 {pin} 脚）{@state}"
"{a} and {b} are bridged (pins {pin_a} and {pin_b})": "{a} 与 {b} 短路（第 {pin_a}、{pin_b} 脚）"
"{signal} (pin {pin}) is {@state}; or look for a bridge among pins {pins}": "{signal}（第 {pin} 脚）{@state}；或检查引脚 {pins} 之间是否短路"
the controller answers wrongly; look at pins {pins}: 控制器应答错误；请检查引脚 {pins}
the module does not answer; look at pins {pins}: 模组无应答；请检查引脚 {pins}
"{@part} does not answer": "{@part}无应答"
"{model} does not fit fixture {fixture}: its pin {pin} is {signal}, but the socket's is {socket}": "{model} 不适用治具 {fixture}：其第 {pin} 脚是 {signal}，插座上却是 {socket}"
absolute maximum rating: 极限参数
limit: 限值
"{model} does not fit fixture {fixture}: {@what} would be {value}, outside its {@which} ({limit})": "{model} 不适用治具 {fixture}：{@what}将为 {value}，超出其{@which}（{limit}）"
"{model} does not fit fixture {fixture}: {@what} would be {value}, and its spec gives no maximum that allows this": "{model} 不适用治具 {fixture}：{@what}将为 {value}，规格中没有允许此值的上限"
supply: 电源电压
logic-current: 逻辑电流
backlight-voltage: 背光电压
backlight-current: 背光电流
negative-output: 负压输出
lcd-supply: LCD 驱动电压
"{@what} is {value}; it must be at most {max}": "{@what}为 {value}；要求不大于 {max}"
"{@what} is {value}; it must be at least {min}": "{@what}为 {value}；要求不小于 {min}"
"{@what} is {value}; it must be {min} to {max}": "{@what}为 {value}；要求 {min} 至 {max}"

# Verdicts and plans
accepted: 允收
rejected: 拒收
a unit that could not be replaced: 一件无法补抽的样品
normal: 正常
tightened: 加严
reduced: 放宽
electrical test: 电性测试
voided: 已作废
written off with no replacement: 已核销，未补抽
held for a second opinion: 待复判
released from hold: 已解除待判

# Papers
Disposition: 处置
Units: 件数
Sorting: 挑选
Reason: 原因
Approved by: 批准人
Nonconformance: 不合格
Number: 编号
Status: 状态
Owner: 负责人
Due: 期限
Opened: 开立
Reply recorded: 回复登记
Closed: 已结案
Supplier's reply: 供应商回复
Closure: 结案说明
History: 履历
Time: 时间
Name: 名称
Change: 变更
Points to note: 注意事项
Units with the commonest defects: 最常见缺陷的件数
Units with defects: 有缺陷的样品
Remarks: 备注
Inspector: 检验员
Quality engineer: 质量工程师
Quality manager: 质量经理
Units by clause, and their cumulative share: 各条款件数及累计占比
Clause: 条款
Defect: 缺陷
Class: 等级
Unit numbers: 样品编号
Findings on the whole lot: 整批问题
Notes: 备注
Recorded by: 记录人
Defects by clause: 各条款缺陷
Photos: 照片
What is required: 要求
Defective units: 不良品
Unit: 样品
Serial: 序列号
Result: 结果
Return: 退货
Sort: 挑选
Rework: 返工
Scrap: 报废
Use as is: 特采
Quantities, reason and approver: 数量、原因及批准人
Supplier's corrective action: 供应商纠正措施
"Containment: goods in stock and in transit": 围堵措施：库存及在途品
Root cause, and why it was not caught: 根本原因及流出原因
Corrective action, with owner and date: 纠正措施、负责人及日期
First lot or date code with the correction: 改善后首批批号或生产周期
Issued by: 开单人
For the supplier: 供应商代表
Closed by: 结案人
Nonconformance report: 不合格报告
Still open: 检验中
Cancelled: 已取消
Rejected: 拒收
Accepted, not yet closed: 允收，未结案
Accepted: 允收
Accepted, not released: 允收，未放行
The lot: 批次信息
Supplier: 供应商
Supplier's lot: 供应商批号
Model: 型号
Description: 品名规格
Quantity: 数量
Received: 来料日期
Receipt: 收货单
Purchase order: 采购订单
Our part: 我司料号
Date codes: 生产周期
Resubmits lot: 再提交原批
Inspected by: 检验人
Sampling plan and count: 抽样方案及计数
Level, letter: 水平、字码
Severity: 严格度
Sample: 样本
Inspected: 已检
Defective: 不良数
Reading: 读数
Limit: 限值
Least: 最小
Mean: 平均
Most: 最大
Outside: 超差
Check: 检查项
Passed: 合格
Failed: 不合格
Recorded only: 仅记录
Not tested: 未测试
Readings against limits: 读数与限值
Automatic test: 自动测试
Measurements: 测量
Measurement: 测量项
Values: 测量值
What was not tested: 未测试的项目
Specification: 规格
Maker: 制造商
Version: 版本
Digest: 校验码
Inspection conditions: 检验条件
Assumptions, where the datasheet is silent or unclear: 规格书未写明处的假定
About: 事项
Assumed: 假定
Incoming inspection report: 来料检验报告
Chance of acceptance: 允收概率
Sampling risk (for internal use): 抽样风险（内部使用）
Lot: 批次
Storage conditions: 储存条件
Lot tag: 批次标签
Verdict: 判定
Take out: 须取出
Operator: 操作员
Every unit: 样品明细
Fixtures and calibration: 治具及校准
Fixture: 治具
Station: 工位
Calibration: 校准
Tests: 测试
The controller answers: 控制器应答
Data and control lines: 数据线及控制线
Busy flag: 忙标志
Display memory (DDRAM): 显示存储器
Character memory (CGRAM): 字符存储器
Graphic memory: 图形存储器
Clear Display: 清屏
Address counter: 地址计数器
Entry modes: 输入模式
8-bit interface: 8 位接口
4-bit interface: 4 位接口
Chip selects: 片选
Display on and off: 显示开关
Start line: 起始行
Reset line: 复位线
Others: 其他
"SIMULATED: no real module was tested": 模拟：未测试实物
Name, signature and date: 姓名、签字及日期
No data: 无数据
Module number: 模组型号
Pieces: 件数
Date: 日期
Continued on the next page: 续下页
Approved: 承认
Approved with conditions: 有条件承认
Summary: 总结
Findings and conditions: 问题及条件
Lines: 项目
Outstanding: 待完成
Comment: 意见
in full in the annex: 全文见附页
Decided by: 判定人
Not decided yet: 尚未判定
Corrections: 更正
Assumed where the datasheet is unclear or silent: 规格书未写明处的假定
"Annex: remarks in full": 附页：备注全文
No.: 序号
Item: 项目
Specified: 规格值
Measured: 实测值
Pass: 合格
Remark: 备注
Not applicable: 不适用
Open: 未完成
"Annex: readings of each piece": 附页：各样品读数
Piece: 样品
By: 人员
Station tests: 工位测试
Assumptions: 假定
Value: 数值
Opened by: 开立人
Optical readings: 光学读数
Reliability tests: 可靠性试验
Substances: 有害物质
Restricted substances: 限用物质
Substance: 物质
Material: 材料
Laboratory: 实验室
Qualification report: 样品承认报告
Storage: 储存
Test: 试验
Condition: 条件
Duration: 时长
Recovery: 恢复时间
Before: 试验前
After: 试验后
Drift: 漂移
Error: 异常
Started: 开始
Entered by: 录入人
Taken out: 取出
Check from: 可检查时间
Flagged: 异常标记
REJECTED: 拒收
HOLD: 暂不放行
ACCEPTED: 允收
NG: 不合格
N/A: 不适用

# Judgments
width: 宽度
"{@trait} is {@scanned}, ordered {@ordered}": "{@trait}为{@scanned}，订购的是{@ordered}"
not given: 未标明
size: 大小
"{count} {@kind} in all, {allowed} allowed": "{@kind}共 {count} 个，允许 {allowed} 个"
"{count} {@kind} too small to count": "{@kind} {count} 个，过小不计"
"{count} {@kind} over {low} mm, {allowed} allowed": 大于 {low} mm 的{@kind} {count} 个，允许 {allowed} 个
"{count} {@kind} of {low} to {high} mm, {allowed} allowed": "{low} 至 {high} mm 的{@kind} {count} 个，允许 {allowed} 个"
"{count} {@kind} up to {high} mm, {allowed} allowed": 不大于 {high} mm 的{@kind} {count} 个，允许 {allowed} 个
"{count} {@kind} over {low} mm wide, {allowed} allowed": 宽度大于 {low} mm 的{@kind} {count} 个，允许 {allowed} 个
"{count} {@kind} {low} to {high} mm wide, {allowed} allowed": 宽 {low} 至 {high} mm 的{@kind} {count} 个，允许 {allowed} 个
"{count} {@kind} up to {high} mm wide, {allowed} allowed": 宽度不大于 {high} mm 的{@kind} {count} 个，允许 {allowed} 个
"{@kind} in zone {zone}, not counted": "{@kind}位于 {zone} 区，不计"
"{@kind} counted as a {@other}": "{@kind}按{@other}计"
"{@kind} longer than the {length} mm allowed at its width": "{@kind}超过该宽度允许的长度 {length} mm"
over {low} mm: 大于 {low} mm
up to {high} mm: 不大于 {high} mm
"{low} to {high} mm": "{low} 至 {high} mm"
"{width} mm wide, up to {length} mm long": 宽 {width} mm，长不大于 {length} mm
"{width} mm wide, over {length} mm long": 宽 {width} mm，长大于 {length} mm
"{count} {@kind}: {@size} {value} together, {limit} allowed": "{@kind} {count} 处：{@size}合计 {value}，允许 {limit}"
"{@kind}: {@size} {value}, {limit} allowed": "{@kind}：{@size} {value}，允许 {limit}"
"{@kind} {@where}": "{@kind}{@where}"
"{count} {@kind} within the limits": "{@kind} {count} 处，在限度内"
"{@what} {size} cannot be right: this module has room for {most}": "{@what} {size} 不可能：此模块最多只容得下 {most}"
"correct unit {number} before the lot is closed: {+why}": "关闭批次前请先更正 {number} 号样品：{+why}"
the glass size of {model} was changed ({change}), so its units are judged again: "{model} 的玻璃尺寸已更改（{change}），其样品已重新判定"
"unit {number} of lot {lot} fails on that size: take it out": 按此尺寸，批次 {lot} 的 {number} 号样品不合格：请取出
unit {number} of lot {lot} has one defect less on that size: 按此尺寸，批次 {lot} 的 {number} 号样品少一项缺陷
unit {number} of lot {lot} is held, as it cannot be judged on that size: 批次 {lot} 的 {number} 号样品无法按此尺寸判定，已转为待判
"unit {number} of closed lot {lot} does not pass on that size: stop using the lot until an engineer has decided": 按此尺寸，已结批次 {lot} 的 {number} 号样品不能判为合格：工程师决定之前请停用该批
"some units may still be judged on an earlier glass size: {+why}": 部分样品可能仍按先前的玻璃尺寸判定：{+why}
position: 位置
"the {@size} is needed: add {key}= with its value": 需要{@size}：请填写 {key}= 的值
above 0: 大于 0
0 or more: 不小于 0
at least -1000 mm: 不小于 -1000 mm
'"{text}" must be {@lowest} and at most 1000 mm': "“{text}”须{@lowest} 且不大于 1000 mm"
the note: 备注
counted marks: 计数瑕疵
marks: 瑕疵
"{count} {@kind} within {distance} mm of each other": "{count} 个{@kind}彼此相距 {distance} mm 以内"
Are any {count} {@kind} within {distance} mm of each other?: 是否有 {count} 个{@kind}彼此相距 {distance} mm 以内？
Electrical test failed: 电性测试不良
"{note}": "{note}"
Other defect: 其他缺陷

# Sampling
19 times in 20: 20 次中有 19 次
half the time: 有一半机会
one time in ten: 10 次中有 1 次
Every unit is inspected, so there is no sampling risk.: 全数检验，没有抽样风险。
A lot with {percent} defects in 100 units is accepted {@often}.: 每百件有 {percent} 个缺陷的批，{@often}被允收。
A lot that is {percent} % defective is accepted {@often}.: 不良率为 {percent} % 的批，{@often}被允收。
The table's arrow leads from row {letter} to row {row}, whose sample size goes with it.: 表中箭头由 {letter} 行指向 {row} 行，样本量随之改变。
discontinued: 暂停检验
inspection starts on normal, and nothing has changed that: 从正常检验开始，至今未转移
2 lots within 5 were rejected, the last being {by}: 5 批内有 2 批拒收，最近一批为 {by}
5 lots in a row were accepted on tightened, the last being {by}: 加严检验连续 5 批允收，最近一批为 {by}
5 lots were rejected on tightened, the last being {by}: 加严检验累计 5 批拒收，最近一批为 {by}
"{by} resumed inspection after corrective action": "{by} 在纠正措施后恢复了检验"
"{by} approved reduced inspection": "{by} 批准了放宽检验"
lot {by} was rejected on reduced: 批次 {by} 在放宽检验中拒收
lot {by} had a count between Ac and Re on reduced: 批次 {by} 在放宽检验中不良数介于 Ac 与 Re 之间
"{by} ended reduced inspection": "{by} 终止了放宽检验"
"{by} ordered tightened inspection": "{by} 指定了加严检验"
"one more rejection within {lots} {lots|lot|lots} tightens inspection": "{lots} 批内再拒收一批即转加严检验"
"{lots} rejected {lots|lot was|lots were} begun on another severity and cannot tighten it, but an engineer can": 有 {lots} 个拒收批是按其他严格度开始检验的，不会使检验加严；工程师可下令加严
it qualifies for reduced inspection, which an engineer may approve: 已符合放宽检验条件，可由工程师批准
"the last {lots} lots had {found} {found|defective|defectives} in {units} units, and reduced inspection allows {limit}": 最近 {lots} 批的 {units} 件中有 {found} 件不良，放宽检验允许 {limit} 件
reduced inspection needs {needed} sampled units from lots accepted in a row, and there are {units}: 放宽检验需要连续允收批的样本共 {needed} 件，现有 {units} 件
2 rejections within 5 lots tighten it; {lots} more accepted in a row may reduce it: 5 批内拒收 2 批即转加严；再连续允收 {lots} 批可转放宽
it resumes on tightened when an engineer records corrective action: 工程师记录纠正措施后，从加严检验恢复
"{accepted} more accepted in a row return it to normal; {rejected} more rejected discontinue it": 再连续允收 {accepted} 批即转正常；再拒收 {rejected} 批即暂停检验
any count above Ac returns it to normal: 不良数超过 Ac 即转回正常检验

# Prompts, alerts and refusals
operator: 操作员
engineer: 工程师
admin: 管理员
only an {@role} may {@meaning}, and {name} is not signed in as one: 只有{@role}才能{@meaning}，{name} 未以该身份登录
that is not a badge with its PIN, or a name with its password: 工牌与 PIN 不符，或姓名与密码不符
add an account: 添加账号
change an account: 修改账号
a password has from {least} to {most} characters: 密码须为 {least} 至 {most} 个字符
a PIN has from {least} to {most} digits: PIN 须为 {least} 至 {most} 位数字
add a token: 添加令牌
revoke a token: 撤销令牌
copy the records to another database: 将记录复制到其他数据库
add another database's records: 并入其他数据库的记录
rebuild the derived tables: 重建派生表
start a new chain: 开始新的记录链
is of unknown age after a restart or a change of the clock: 因重启或时钟变动而无法确定是否过期
is overdue: 已过期
has failed: 未通过
"the check of fixture {fixture} {@state}: run a fixture check": 治具 {fixture} 的点检{@state}：请做治具点检
"the check of fixture {fixture} {@state}: run a fixture check, and review the lots inspected since the last good one: {lots}": 治具 {fixture} 的点检{@state}：请做治具点检，并复查上次点检合格后检验的批次：{lots}
Empty the nest and close it: 清空治具并合上
this fixture can neither read back nor measure, so it cannot be checked: 此治具既不能回读也不能测量，无法点检
"Fixture check failed: the nest does not read as empty": 治具点检未通过：治具未显示为空
Seat the golden unit ({model}): 放入标准样品（{model}）
"Fixture check failed: the golden unit does not pass": 治具点检未通过：标准样品测试不合格
Fixture check passed: 治具点检通过
unit {number} is voided: 样品 {number} 已作废
void a unit that failed or is held: 作废不良或待判的样品
unit {number} leaves no gap in the sample: 样品 {number} 未在样本中留下空缺
lot {lot} still has units to draw; replace unit {number}: 批次 {lot} 仍有可抽的产品；请补抽样品 {number}
write off a voided unit: 核销已作废的样品
unit {number} is already held: 样品 {number} 已是待判
unit {number} is not held: 样品 {number} 不是待判
this would change nothing on unit {number}: 样品 {number} 没有任何改动
unit {number} has had all the retests that the spec allows: 样品 {number} 已用完规格允许的复测次数
a retest needs a fixture: 复测需要治具
that cannot be done at this step: 此步骤不能这样操作
there is nothing to undo on this unit; a saved unit is corrected instead: 此样品没有可撤销的操作；已保存的样品请用更正
this unit has had all the retests that the spec allows: 此样品已用完规格允许的复测次数
this unit waits for the server; save it first, then correct it: 此样品在等待服务器；请先保存，再更正
The test failed, and no retest is left. Confirm the failure.: 测试不良，复测次数已用完。请确认不良。
"No answer and no current. Check the contact: reseat and retest, or confirm that the module is dead.": 无应答、无电流。请检查接触：重新放好后复测，或确认模组已损坏。
The test failed. Reseat and retest, or confirm the failure.: 测试不良。请重新放好后复测，或确认不良。
This lot is cancelled.: 此批已取消。
This lot is closed.: 此批已结案。
The sample is complete. Close the lot.: 样本已检完，请结案。
The sample is complete, but a held unit needs its second opinion.: 样本已检完，但有待判样品需要复判。
The sample is complete, but the lot's measurements are still to be typed.: 样本已检完，但还需输入此批的测量值。
Look at the front and the back, unpowered.: 不通电，检查正面和背面外观。
The nest has not been seen empty. Take the last unit out.: 治具尚未清空。请取出上一件。
Seat the unit in the nest.: 将样品放入治具。
Type the reading of {@check}.: 请输入{@check}的读数。
Check what is entered, then save the unit.: 核对录入内容，然后保存。
"lot {lot} is undecided: {done} of {needed} {needed|unit is|units are} inspected": 批次 {lot} 尚未判定：应检 {needed} 件，已检 {done} 件
"lot {lot} is undecided: unit {number} is held for a second opinion": 批次 {lot} 尚未判定：样品 {number} 等待复判
"lot {lot} is undecided: {@measurement} has {done} of {needed} {needed|value|values}": 批次 {lot} 尚未判定：{@measurement} 需 {needed} 个值，已有 {done} 个
"lot {lot} is undecided: no unit was inspected": 批次 {lot} 尚未判定：还没有检验样品
lot {lot} is already closed, as {@verdict}: 批次 {lot} 已结案，判定为{@verdict}
cancel a lot that has defects: 取消有缺陷的批次
reopen a lot: 重开批次
lot {lot} already has a finding under clause {clause}: 批次 {lot} 已记录过条款 {clause} 的问题
'{id}: "{text}" is not a possible {@dimension}': "{id}：“{text}”不是合理的{@dimension}"
the lot size must be from 1 to {most}: 批量须为 1 至 {most}
"{units} {units|unit|units} cannot fill {cartons} cartons": "{units} 件不够装 {cartons} 箱"
the supplier: 供应商
the lot code: 批号
it is larger than lot {lot}, which it resubmits; new goods need a lot of their own: 此批大于其再提交的原批 {lot}；新来的货须另开一批
receipt {name}, code {code}, is already lot {lot}: 收货单 {name}、批号 {code} 已开为批次 {lot}
this delivery of {name}, code {code}, is already lot {lot}: "{name} 的这次来料（批号 {code}）已开为批次 {lot}"
lot {lot} of {date}, with the same code {code}, was rejected; goods that come back must be opened as its resubmission: "{date} 的批次 {lot} 批号同为 {code}，已被拒收；退回再送的货须作为该批的再提交批开立"
lot {lot} of {date}, with the same code {code}, is held for a decision; the same goods must not get a second sample: "{date} 的批次 {lot} 批号同为 {code}，正待裁定；同一批货不得重新抽样"
lot {lot} of {date} was already open with the same code {code}, and may be the same delivery: "{date} 的批次 {lot} 已用同一批号 {code} 开立，可能是同一次来料"
lot {lot} of {date} was already released with the same code {code}, and may be the same delivery: "{date} 的批次 {lot} 批号同为 {code}，已放行，可能是同一次来料"
lot {lot} of {date} has the same receipt under the code {code}, and may be the same delivery: "{date} 的批次 {lot} 收货单相同，批号为 {code}，可能是同一次来料"
"{model} from {supplier} has no approved first-article sample": "{supplier} 的 {model} 没有已承认的首件样品"
"the clock is not set: it says {now}": 时钟未设置：现在显示 {now}
the clock says {now}, which is unlikely: 时钟显示 {now}，不太可能正确
the clock says {now}, but has jumped there from {before}: 时钟显示 {now}，但它是从 {before} 跳变过来的
the clock says {now}, but the database server's says {server}: 时钟显示 {now}，但数据库服务器的时钟是 {server}
the clock says {now}, but has no battery and no time server: 时钟显示 {now}，但它没有电池，也没有时间服务器
this lot's dates may be wrong ({+doubt}): 本批的日期可能有误（{+doubt}）
the date of receipt, {date}, is in the future: 收货日期 {date} 晚于今天
'"{typed}" is a new supplier, and does not share the history of "{known}"': "“{typed}”是新供应商，不沿用“{known}”的历史记录"
approve a disposition: 批准处置
open a nonconformance: 开立不合格报告
close a nonconformance: 关闭不合格报告
the database server is away. This unit is kept on the station and will be stored when the server is back; do not test it again: 数据库服务器未连接。此样品已暂存在本工位，恢复后自动保存；请勿重测
a unit kept on the station was not stored, because {cause}; its results are in {file}: 暂存在工位的一件样品未能保存，原因：{cause}；其结果在 {file}
lot {lot} is cancelled: 批次 {lot} 已取消
raise the good count of a sorting: 调高挑选的良品数
the database server is away, so no test can begin; what you have entered is kept: 数据库服务器未连接，无法开始测试；已录入的内容已保存
"lot {lot} waits for a countersignature; if you do not agree with its corrections, reopen it and correct it back": "批次 {lot} 等待会签；如不同意其更正，请重开并改回"
"lot {lot} is undecided; countersign it when it is accepted": "批次 {lot} 尚未判定；请在接收后会签"
May be used: 可用数量
"{@check} failed before, and this test did not repeat it": "{@check}先前不合格，本次未重测"
"{@check} failed before, so it cannot be skipped": "{@check}先前不合格，不能跳过"
"lot {lot} has nothing to countersign": "批次 {lot} 没有需要会签的内容"
countersign a lot: 会签批次
"lot {lot} has just changed; look at it again first": "批次 {lot} 刚有变动，请先重新查看"
"lot {lot} can no longer count this unit; what you entered is kept": "批次 {lot} 已不能计入此样品；您录入的内容已保存"
"lot {lot} can no longer count this unit. What you entered is kept, and holds the lot: set the unit aside and tell an engineer": "批次 {lot} 已不能计入此样品。您录入的内容已保存，批次因此暂扣：请将样品单独放置并通知工程师"
the lot was ended elsewhere, so the unit in hand is not recorded; if it has a defect, enter it now: 该批次已在别处结束，手上这件未记录；如有缺陷，请现在录入
what was entered on this bench before the update is not recorded; if it was a defect, tell an engineer: 更新前在此检验台录入的内容未被记录；如果是缺陷，请告知工程师
"unit {number} was taken over or finished elsewhere; if it has a defect that you have not entered, enter it now": "样品 {number} 已被别处接手或完成；如有尚未录入的缺陷，请现在录入"
"unit {number} was taken over or finished elsewhere; set it aside if it has a defect, and go on with the next": "样品 {number} 已被别处接手或完成；如有缺陷请单独放置，然后继续下一件"
these goods were also worked on in another database, so they are on hold until an engineer countersigns: 这批货物在另一个数据库中也有检验记录，货物暂扣，待工程师会签
a defect turned up too late to be counted, so the goods are on hold until an engineer deals with it: 有缺陷发现得太晚而未计入，货物暂扣，待工程师处理
on what was first recorded this lot would not be accepted, so it is on hold until an engineer countersigns: 按最初的记录此批不能接收，因此暂扣，待工程师会签
on what was first recorded this lot would not be accepted, so an engineer may have to countersign it: 按最初的记录此批不能接收，可能需要工程师会签
found in a retest: 复测时发现
the database server is away. What you found is kept on the station, and will hold the lot for an engineer: 数据库服务器未连接。您发现的内容已保存在本工位，批次将暂扣待工程师处理
no unit is idle at another bench now: 其他工位现在没有闲置的样品
The rest of the sample is in hand at other benches.: 其余样品正在其他工位检验。
The lot is rejected. Close it, or let the other benches finish.: 此批已拒收。可以结案，或等其他工位完成。
Only a voided unit is left. Inspect it again, or have an engineer write it off.: 只剩已作废的样品。请重新检验它，或请工程师核销。
"Seat unit {number} in the nest, to test it again.": "将样品 {number} 放入治具，重新测试。"
"Take over unit {number}": "接手样品 {number}"
End the retest: 结束复测
"Retest of unit {number}": "复测样品 {number}"
"lot {lot} is not closed yet": "批次 {lot} 尚未结案"
"lot {lot} has no failed unit waiting at a bench": "批次 {lot} 没有在工位等待的不良品"
"lot {lot} has no finding that could be withdrawn": "批次 {lot} 没有可撤回的整批缺陷"
"lot {lot} is accepted and released, and needs no disposition": "批次 {lot} 已接收并放行，无需处置"
"lot {lot} has no disposition to sort": "批次 {lot} 没有挑选的处置"
"nonconformance {name} is closed": "不合格报告 {name} 已关闭"
"lot {lot} has no nonconformance; open one first": "批次 {lot} 没有不合格报告，请先开立"
"lot {lot} is {@verdict}; a nonconformance is for a rejected or held lot": "批次 {lot} 为{@verdict}；不合格报告只用于拒收或暂扣的批次"
lot {lot} is closed; an engineer must reopen it first: 批次 {lot} 已结案；须先由工程师重开
"the sample of lot {lot} is complete with {done} {done|unit|units}": 批次 {lot} 的样本已检完，共 {done} 件
serial {serial} was already inspected, as unit {number} of lot {lot}: 序列号 {serial} 已检验过，是批次 {lot} 的样品 {number}
"{@class}: inspect {n} units; accept with {ac} or fewer defective, reject with {re} or more": "{@class}：抽检 {n} 件；不良不超过 {ac} 件允收，达到 {re} 件拒收"
"{@class}: inspect {n} units; accept with {ac} or fewer defective, reject with {re} or more; between those, inspect {n2} more and reject with {re2} or more in all": "{@class}：抽检 {n} 件；不良不超过 {ac} 件允收，达到 {re} 件拒收；介于其间则再抽 {n2} 件，累计达到 {re2} 件拒收"
"{@class}: inspect {n} {n|unit|units}; reject with {re} or more defective, else accept; more than {ac} ends reduced inspection": "{@class}：抽检 {n} 件；不良达到 {re} 件拒收，否则允收；超过 {ac} 件即终止放宽检验"
"{@class}: inspect {n|the|all} {n} {n|unit|units}; accept with {ac} or fewer defective, reject with {re} or more": "{@class}：全检 {n} 件；不良不超过 {ac} 件允收，达到 {re} 件拒收"
"{count} units have failed on {pin}: check the fixture's contact before going on": 已有 {count} 件在 {pin} 上不良：请先检查治具接触再继续
the lot is rejected; you may close it now or finish the sample: 此批已拒收；可立即结案，也可检完样本
"every unit of the lot has been drawn: if a voided one cannot be inspected again, an engineer must write it off": 此批已全部抽完：作废的样品若无法重检，须由工程师核销
"units held for a second opinion: {count}": 等待复判的样品：{count} 件
a serious defect was found outside its class's sample, so the lot is not released until an engineer gives a disposition: 在该等级的样本之外发现较严重的缺陷，工程师处置前此批不放行
"{@class}: the first sample did not decide, so a second is needed": "{@class}：第一样本未能判定，需抽第二样本"
the label's {@what} is {scanned}, not {known}: 标签上的{@what}是 {scanned}，不是 {known}
lot code: 批号
order: 订单号
customer's part: 客户料号
our part {part} is {mapped}, not {model}: 我司料号 {part} 对应 {mapped}，不是 {model}
the labels hold {labelled} units, more than the lot's {size}: 标签合计 {labelled} 件，超过批量 {size}
name the model, or give a label or our part number that does: 请指定型号，或提供能确定型号的标签或我司料号
'"{typed}" looks like {meant} from a scanner that is set to another keyboard layout than this computer; set them alike and scan again': "“{typed}”像是 {meant}，扫码枪的键盘布局与本机不同；请设为一致后重扫"
the label has two different {field} fields: 标签上有两个不同的 {field} 字段
the label's separators are missing, so its fields are ambiguous; set the scanner to send GS and RS: 标签缺少分隔符，无法区分字段；请将扫码枪设为发送 GS 和 RS
the label has no part, lot or quantity; is Caps Lock on?: 标签上没有料号、批号或数量；是否开了大写锁定？
the label's quantity: 标签上的数量
this is not a carton label in a known format, nor a known part number; an engineer can teach a supplier's own label: 这不是已知格式的外箱标签，也不是已知料号；工程师可以设定供应商自有标签的格式
this is not a carton label of format 05 or 06, the formats of ISO/IEC 15434 that can be read: 这不是格式 05 或 06 的外箱标签；ISO/IEC 15434 只能读取这两种格式
the scan holds {count} labels ({labels}); open each lot by itself, giving its lot code or model with the scan: 扫描内容含 {count} 个标签（{labels}）；请逐批开立，并随扫描给出批号或型号
the scan also holds {part}, code {code}, which is not in this lot: 扫描内容还有 {part}（批号 {code}），不属于本批
a scan held the same label twice, which counts once: 一次扫描中同一标签出现两次，只计一次
a master label was scanned with cartons inside it, whose units count once: 外箱标签与其内的纸箱一同扫描，数量只计一次
a master label and other cartons were added up; if they are inside it, the lot is smaller: 外箱标签与其他纸箱的数量已相加；若这些纸箱在外箱内，批量应更小
package {package} was scanned twice, and counts once: 包装 {package} 扫描了两次，只计一次
package {package} was scanned with two quantities: 包装 {package} 扫出了两个不同的数量
the label counts in {unit}, not in pieces; open its lot without it: 标签的单位是 {unit}，不是件；请不用标签开立此批
"the GS1 label cannot be read at \"{text}\"; scan it again": GS1 标签在“{text}”处无法读取；请重新扫描
the GS1 field ({field}) {text} may be several fields with their separators missing; set the scanner to send FNC1 as GS: GS1 字段 ({field}) {text} 可能是缺少分隔符的多个字段；请将扫码枪设为以 GS 发送 FNC1
the GS1 field ({field}) {text} has a wrong check digit: GS1 字段 ({field}) {text} 的校验位有误
this GS1 barcode has no part, lot or quantity; scan the label's other barcode: 此 GS1 条码没有料号、批号或数量；请扫标签上的另一个条码
the scan is cut short, or runs on into another label; scan it again: 扫描内容不完整，或连上了另一个标签；请重新扫描
the label's {field} field leaves in doubt what the carton holds; an engineer can teach this label: 标签的 {field} 字段使箱内数量无法确定；工程师可以设定此标签的格式
a taught label needs a field with the part number: 设定的标签必须有料号字段
a field has one meaning, and a meaning one field: 一个字段只能有一种含义，一种含义只能对应一个字段
this may be a label of {suppliers}, or another supplier's; say whose it is: 这可能是 {suppliers} 的标签，也可能是其他供应商的；请指明供应商
such a label was taught for {suppliers}; an engineer must teach it for {supplier}, whose fields may mean other things: 此类标签是为 {suppliers} 设定的；{supplier} 的字段含义可能不同，须由工程师另行设定
model: 型号
teach a label: 设定标签格式
"part {part} is not {model}: {+differences}": 料号 {part} 不是 {model}：{+differences}
part {part} is not {model}; the whole part number must match: 料号 {part} 不是 {model}；料号须完全一致
map a part number: 设置料号对应
date code {code} is not a year and week such as 2614, so its age was not checked: 生产周期 {code} 不是 2614 这样的年周格式，未检查存放期
date code {code} ({date}) is later than the delivery: 生产周期 {code}（{date}）晚于来料日期
"date code {code} ({date}) is older than the limit of {months} {months|month|months}": 生产周期 {code}（{date}）已超过 {months} 个月的期限
start a reliability test: 开始可靠性试验
decide a reliability test: 判定可靠性试验
decide a first article: 判定首件
reopen a first article: 重开首件
the reason: 原因
approve reduced inspection: 批准放宽检验
end reduced inspection: 终止放宽检验
tighten inspection: 转为加严检验
resume inspection after corrective action: 在纠正措施后恢复检验
change a supplier's sampling terms: 修改供应商的抽样条件
the spec has its own sampling table: 规格有自己的抽样表
the spec asks for every unit to be inspected: 规格要求全检
it resubmits lot {lot}: 此批是批次 {lot} 的再提交
a resubmitted lot does not change the severity of others: 再提交批不影响其他批的严格度
cartons: 箱数
a PIN can only be changed to another PIN: PIN 只能改为另一个 PIN
the photo: 照片
a unit of lot {lot} is in hand; finish it, or begin it again: 批次 {lot} 有一件正在检验；请先完成或重新开始
the module has lost its power, so this pattern cannot pass; seat it again, or begin the unit again: 模组已断电，此画面不能判为合格；请重新放置，或重新开始这一件
"too many wrong attempts; wait {seconds} {seconds|second|seconds}": 错误次数过多；请等待 {seconds} 秒
sign in first: 请先登录
this was sent before; look whether it took effect before you enter it again: 此内容已发送过；再次录入前请先查看是否已生效
this was sent before and was carried out; do not enter it again: 此内容已发送过并已执行；请勿再次录入
this Idempotency-Key was used for a different request, so nothing was done; give each request a key of its own: 此 Idempotency-Key 已用于另一个请求，因此未执行任何操作；请为每个请求使用不同的键

# Errors, whose lines are optional
"lot {1} has no unit {2}": "批次 {1} 没有样品 {2}"
"a lot may have at most {1} date codes": "一批最多有 {1} 个生产周期"
"\"{1}\" is needed": "需要“{1}”"
"\"{1}\" is missing": "缺少“{1}”"
"{1} row {2}": "{1} 第 {2} 行"

# History
Pareto of defects: 缺陷柏拉图
Lots: 批次
Supplier scorecard: 供应商评分表
Trend of defective units: 不良趋势
Process capability: 过程能力
First-pass yield: 直通率
Trace: 追溯
Supplier quality report: 供应商质量报告
import an old log: 导入旧记录
withdraw imported lots: 撤回已导入的批次
From: 起
To below: 止（不含）
Sigma: 标准差
Lower limit: 下限
Centre: 中心线
Upper limit: 上限
Out of control: 失控
Capability: 过程能力
Sigma within: 组内标准差
Cp: Cp
Cpk: Cpk
Pp: Pp
Ppk: Ppk
Drift, first lot to last: 首批至末批的漂移
No index because: 无指数的原因
Lot code: 批号
Size: 批量
Defective %: 不良率
Standing: 现状
Order: 订单
Resubmitted: 再提交
Imported: 导入
Recorded: 记录时间
Clauses: 条款
Attempts: 测试次数
Changes: 变更
Failing pins: 不良引脚
Defects: 缺陷
Pin: 引脚
Share: 占比
Cumulative: 累计
Defective units over twelve months: 近十二个月不良
Lots received this month: 本月来料批次
Suppliers: 供应商
Acceptance: 允收率
Trend: 趋势
Top defects: 常见缺陷
What happened: 经过
When: 时间
Who: 人员
Record: 记录
What: 内容
Resubmits: 原批
Spec digest: 规格校验码
Sampling: 抽样
Ac: Ac
Re: Re
Why: 原因
Findings: 发现的问题
Checks and readings: 检查及读数
Attempt: 次序
In: 单位
Detail: 详情
Defective units by lot: 各批不良
Defective units by week: 每周不良
Period: 期间
Beyond limit: 超限
By fixture: 按治具
By operator: 按操作员
By station: 按工位
Tested: 已测
Passed first time: 一次通过
Retests: 复测
Passed on retest: 复测通过
Of tested: 占已测
Stands out: 异常
Pins cleared by a retest: 复测后正常的引脚
LSL: 规格下限
USL: 规格上限
AQL: AQL

# The page
Language: 语言
Screens: 页面
Bench: 检验台
Bench {number}: 检验台 {number}
Choose a bench: 选择检验台
It is not known whether this was saved. Send it again unchanged; it is never saved twice.: 尚不确定是否已保存。请原样再次发送；不会重复保存。
What you sent before this change may have been saved. Look first, or press again to send this as well.: 修改前发送的内容可能已保存。请先查看，或再按一次把这份也发送。
The station did not answer.: 工作站没有应答。
Office: 办公
"Training: simulated": 培训：模拟
Close the lot: 结案
Saved units: 已存样品
Tag: 标签
Report: 报告
Next lot: 下一批
Undo: 撤销
Skip: 跳过
Retest: 复测
Go on: 继续
Looks good: 正常
Confirm the failure: 确认不良
"Yes": 是
"No": 否
Save the unit: 保存样品
Done: 完成
Hold: 待判
Take a photo: 拍照
Upload a photo: 上传照片
Begin this unit again: 此件重新开始
Deal a faulty unit: 模拟一件不良品
Check the fixture: 治具点检
Defect of the whole lot: 整批缺陷
Plan: 抽样方案
Another lot: 换一批
More: 更多
A scan was ignored. Scan the serial before the test.: 已忽略此次扫码。请在测试前扫序列号。
New lot: 新批次
Open the lot: 开批
The label counts {size} in this carton.: 标签显示此箱有 {size} 件。
This delivery may have a lot already: 这次来料可能已有批次
Same receipt: 同一收货单
Go to lot {lot}: 转到批次 {lot}
Resubmit lot {lot}: 再提交批次 {lot}
"Other goods: open another lot": 是另一批货：另开一批
The scan holds several lots. Which one?: 扫描内容含多个批次，要哪一个？
Whose label is this?: 这是哪家的标签？
Teach this label: 设定此标签
Not a label of {supplier}? Teach it: 不是 {supplier} 的标签？去设定
Say what each field is. Leave the others.: 请指明各字段的含义，其余留空。
Part number: 料号
Pieces in the carton: 箱内件数
Date code: 周期码
The carton's own id: 箱号
Always the same: 固定不变
Units in the lot: 批量
Cartons: 箱数
Pick a model: 选择型号
"{done} of {needed} {needed|unit|units}": 已检 {done}/{needed} 件
Scan a carton label: 请扫外箱标签
Open lots: 检验中的批次
No lot is open.: 没有检验中的批次。
The bench has moved on, so this was not entered.: 检验台已进入下一步，此项未录入。
Enter defect: 录入缺陷
Outside the viewing area: 可视区以外
Type its size: 输入尺寸
What did you see?: 看到了什么？
What kind of defect?: 哪种缺陷？
Close together: 间距过近
Not close together: 间距足够
Reject the lot for this: 据此拒收整批
See a defect? Tap where it is.: 有缺陷？请点它的位置。
The glass should show (a frame stands for a letter of the module's own font): 屏幕应显示（方框代表模组自带字库的字符）
The glass should show: 屏幕应显示
The simulated unit shows: 模拟样品显示
Unpowered: 未通电
Lot {id}: 批次 {id}
Carton {carton}, position {position}: 第 {carton} 箱，第 {position} 位
Position {position}: 第 {position} 位
Unit {number}: 样品 {number}
Counts for {classes}: 计入{classes}
Held: 待判
Fail: 不合格
Will be saved as: 将保存为
Test failed: 测试不良
Add a photo: 添加照片
That unit was dealt the fault {faults}: 该样品模拟的故障是 {faults}
Details: 详情
Look for: 检查要点
Not sure of the size: 尺寸不确定
Not sure it is a defect: 不确定是否为缺陷
Reseated: 已重新放置
Cleaned the contacts: 已清洁触点
Remove: 删除
Correct: 更正
Add a defect: 添加缺陷
Wrong key: 按错键
Write off: 不再补抽
No unit is left: 已无产品可抽
Release: 解除待判
Second opinion given: 已复判
Void: 作废
Dropped: 跌落
Damaged by us: 我方损坏
No unit has been saved yet.: 还没有保存的样品。
Sign in: 登录
Make the first account. It is the admin, who then adds the others.: 请创建第一个账号。它是管理员，可再添加其他账号。
Password (10 characters or more): 密码（至少 10 个字符）
Once more: 再输一次
Set up: 创建
The two are not the same.: 两次输入不一致。
Welcome: 欢迎
Change PIN or password: 修改 PIN 或密码
New one: 新的 PIN 或密码
Change operator: 更换操作员
Sign out: 退出登录
Close: 关闭
Save: 保存
Badge or name: 工牌或姓名
PIN or password: PIN 或密码
Signature needed: 需要签核
Sign: 签核
The station cannot be reached. Nothing is lost; this goes on when it is back.: 无法连接工位。数据不会丢失，恢复后自动继续。
Voided: 已作废
In progress: 检验中
Accepted, on hold: 允收，暂不放行
"Not tested: {names}": 未测试：{names}
clause {id}: 条款 {id}
Photo: 照片

# Criteria
Missing or pale row or column: 缺行缺列或行列偏淡
Missing character, dot or icon: 缺字、少点或缺图标
Display malfunction: 显示异常
No function or no display: 无功能或无显示
Current out of range: 电流超标
Wrong viewing angle: 视角错误
Mixed product types: 混料
Poor contrast: 对比度不良
Spot on the lit display: 显示时有黑白点
Marks too close together: 瑕疵间距过近
Spot or contamination: 黑白点或污点
Line-shaped mark: 线状瑕疵
Bubble in the polarizer: 偏光片气泡
Scratch: 划伤
Chipped glass: 玻璃崩缺
Covers chips on a face, between the panels and at a corner.: 包括表面、两片玻璃之间及角部的崩缺。
Chip on an electrode pad: 电极端子崩缺
Chip on the bare ledge: 非导电台阶崩缺
Over two thirds of a terminal must remain, and any mark that heat sealing needs.: 端子须保留三分之二以上，热压所需的对位标记须完好。
Glass protrusion or inner crack: 玻璃凸边或内裂
Cracked glass: 玻璃裂纹
An extensive crack is not accepted.: 不允许有延伸性裂纹。
Backlight flickers: 背光闪烁
Mark in the lit backlight: 背光点亮时有瑕疵
Judge its size by the rules for spots and lines.: 尺寸按点状和线状的标准判定。
Backlight dark or of the wrong colour: 背光不亮或颜色错误
Bezel rusty, bent or dirty: 铁框生锈、变形或脏污
Bezel not as specified: 铁框不符规格
Pinhole or dirt in the COB seal: COB 封胶有针孔或脏污
COB pinhole down to the chip: COB 针孔深及芯片
COB higher than drawn: COB 高度超出图纸
Sealant outside its area: 封胶溢出范围
PCB terminals oxidised or dirty: PCB 端子氧化或脏污
Wrong, missing or extra part: 错件、缺件或多件
Jumper not as specified: 跳线不符规格
Rough solder on a pad: 焊盘上锡不平
Solder on a bezel tab, LED, zebra or screw pad must be smoothed flat.: 铁框脚、LED、斑马条或螺丝焊盘上的焊锡须平整。
Scraped copper: 铜箔刮伤
Unmelted solder paste: 锡膏未熔
Cold, missing, oxidised or spiked joint: 冷焊、漏焊、氧化或锡尖
Residue or solder balls on the PCB: PCB 上有残留物或锡珠
Short circuit between parts: 元件间短路
TCP lead oxidised, dirty or bent: TCP 引脚氧化、脏污或变形
TCP lead cracked: TCP 引脚断裂
Dirt or solder on the module: 模组上有脏污或焊锡
TCP chip damaged: TCP 芯片损伤
Protective strip missing or cutting a lead: 保护条缺失或割伤引脚
Burnt flux: 助焊剂烧焦
Sealant over the ITO not cured: ITO 上的封胶未固化
Wrong type of pin: 插针类型错误
Loose or missing LCD pin: LCD 引脚松动或缺失
Packaging not as specified: 包装不符规格
Dimensions or build not as specified: 尺寸或结构不符规格
lit spot: 显示黑白点
lit spots: 显示黑白点
spot: 黑白点
spots: 黑白点
line: 线状物
lines: 线状物
scratch: 划伤
scratches: 划伤
bubble: 气泡
bubbles: 气泡
chip: 崩缺
chips: 崩缺
depth: 深度
in the viewing area: 进入可视区
pad chip: 端子崩缺
pad chips: 端子崩缺
ledge chip: 台阶崩缺
ledge chips: 台阶崩缺
protrusion: 凸边
protrusions: 凸边
COB pinhole: COB 针孔
COB pinholes: COB 针孔
sealant spill: 溢胶
sealant spills: 溢胶
copper scrape: 铜箔刮伤
copper scrapes: 铜箔刮伤
glass side length: 玻璃边长
glass thickness: 玻璃厚度
seal width: 框胶宽度
pad length: 端子长度
spacing (clause 2.2): 间距（条款 2.2）
Short or open circuit: 短路或开路
Liquid crystal leaks: 漏液
Display flickers: 显示闪烁
Wrong viewing direction: 视角方向错误
Backlight dark or of the wrong type: 背光不亮或类型错误
Dim or ghosting display: 显示暗淡或鬼影
Background colour differs from the sample: 底色与样品不符
Spot, dust or bubble: 黑白点、灰尘或气泡
Line or scratch: 线状物或划伤
Rainbow: 彩虹
At most two changes of colour across the viewing area.: 可视区内颜色变化不得超过两次。
Pinhole in a dot: 像素针孔
Backlight of the wrong colour: 背光颜色错误
Heavy dirt or solder balls on the PCB: PCB 严重脏污或有锡珠
Lead poorly soldered: 引脚焊接不良
More than half of the lead must be soldered to its land.: 引脚须有一半以上焊在焊盘上。
Rusty wire: 导线生锈
Cracked wire joint: 导线焊点开裂
Flat cable or pins reversed: 排线或插针装反
Bare copper in the flat cable: 排线露铜
Rusty or damaged screw: 螺丝生锈或损伤
Wrong or missing part: 错件或缺件
Polarizer protrudes: 偏光片凸出
TAB out of position: TAB 偏位
Weak TAB bond: TAB 压合强度不足
Pull 5 pieces of each shipment at 1 mm/min; each must hold 650 gf per cm of bond.: 每次来料取 5 件以 1 mm/min 做拉力测试；每厘米压合宽度须承受 650 gf。
Too many marks on one unit: 单件瑕疵过多
pinhole: 针孔
pinholes: 针孔
corner chip: 崩角
corner chips: 崩角
reaching the ITO: 伤及 ITO
TAB shift: TAB 偏位
TAB shifts: TAB 偏位
shift across: 横向偏移
terminal width: 端子宽度
shift along: 纵向偏移
terminal length: 端子长度
spacing (clause 14.2): 间距（条款 14.2）
Sharp spot: 清晰点
Includes pinholes and faulty dots no larger than one dot.: 包括针孔和不大于一个像素的坏点。
Faint spot: 模糊点
Judged as a spot, and must not stand out in reflected light.: 按点状判定，且在反射光下不得明显可见。
Discoloured viewing area: 可视区变色
faint spot: 模糊点
faint spots: 模糊点
spacing (clause 4): 间距（条款 4）

# Models and patterns
16x1 characters, yellow-green STN, yellow-green backlight: 16x1 字符，黄绿 STN，黄绿背光
Measure at 25 °C, with the logic supply at its typical value.: 在 25 °C、逻辑电源为典型值时测量。
Compare the colour of the glass within one batch only.: 玻璃颜色只在同一批内比较。
major: 主要缺陷
minor: 次要缺陷
Logic supply: 逻辑电源
Input high level: 输入高电平
Input low level: 输入低电平
Output high level: 输出高电平
Output low level: 输出低电平
Logic current: 逻辑电流
LCD supply (VDD-V0): LCD 驱动电压
Backlight current: 背光电流
Backlight voltage: 背光电压
Viewing angle from above: 上视角
Viewing angle from below: 下视角
Viewing angle from the left: 左视角
Viewing angle from the right: 右视角
Contrast ratio: 对比度
Rise time: 上升时间
Fall time: 下降时间
Backlight luminance: 背光亮度
Backlight wavelength: 背光波长
Module width: 模组宽度
Module height: 模组高度
Module thickness: 模组厚度
Viewing area width: 可视区宽度
Viewing area height: 可视区高度
Active area width: 显示区宽度
Active area height: 显示区高度
Dot width: 点宽
Dot height: 点高
Dot pitch across: 横向点距
Dot pitch down: 纵向点距
Character width: 字符宽度
Character height: 字符高度
Character pitch across: 横向字距
Character pitch down: 纵向字距
Frame top to PCB: 铁框顶面至 PCB
Operating temperature: 工作温度
Storage temperature: 储存温度
All dots on: 全显
Missing dots or lines, pale patches, white spots, uneven backlight: 少点、缺线、局部偏淡、白点、背光不均
pattern all-on: 全显画面
All dots off: 全灭
Dots that stay on, black spots, ghosting, wrong or flickering backlight: 常显点、黑点、鬼影、背光错误或闪烁
pattern all-off: 全灭画面
Checkerboard: 棋盘格
Neighbouring dots that run together: 相邻的点连在一起
pattern checkerboard: 棋盘格画面
Inverse checkerboard: 反棋盘格
pattern checkerboard-inverse: 反棋盘格画面
Alternate rows: 隔行
A row that is missing, doubled or pale: 某一行缺失、重复或偏淡
pattern rows: 隔行画面
Alternate columns: 隔列
A column that is missing, doubled or pale: 某一列缺失、重复或偏淡
pattern columns: 隔列画面
Border: 边框
An unbroken frame, square with the bezel: 边框应完整，且与铁框平行
pattern border: 边框画面
Address map: 地址图
Parts of the picture that are swapped, repeated or shifted: 画面局部对调、重复或偏移
pattern address-map: 地址图画面
Latin letters: 英文字母
A, B, C and so on, whole and in order: A、B、C 等应完整且顺序正确
pattern font-latin: 英文字母画面
Japanese kana: 日文假名
A blank, then Japanese signs and kana; Cyrillic letters mean the wrong ROM: 先是空格，再是日文符号和假名；出现西里尔字母即字库错误
pattern font-national: 外文字库画面
8x2 characters, yellow-green STN, yellow-green backlight: 8x2 字符，黄绿 STN，黄绿背光
Compare contrast and background colour with the approved sample.: 对比度和底色与承认样品比较。
Measure luminance in a dark room.: 亮度在暗室中测量。
TAB bond strength in gf/cm: TAB 压合强度（gf/cm）
Operating humidity: 工作湿度
tab-strength: TAB 压合强度
128x64 dots, grey STN, yellow-green backlight, negative output: 128x64 点阵，灰色 STN，黄绿背光，负压输出
Negative output: 负压输出
16x2 characters, grey STN, yellow-green backlight, Cyrillic font, 0 to 50 °C: 16x2 字符，灰色 STN，黄绿背光，西里尔字库，0 至 50 °C
Judge colour with the backlight on.: 点亮背光后判定颜色。
Look for scratches with light reflected off the panel.: 借面板的反射光检查划伤。
Cyrillic letters: 西里尔字母
Cyrillic letters from Б on; a blank and Japanese kana mean the wrong ROM: 从 Б 开始的西里尔字母；出现空格和日文假名即字库错误
16x2 characters, grey STN, yellow-green backlight, Cyrillic font: 16x2 字符，灰色 STN，黄绿背光，西里尔字库
Frame width: 铁框宽度
PCB thickness: PCB 厚度
Connector pitch: 接口间距
Connector hole: 接口孔径
Connector pad: 接口焊盘
Mounting hole: 安装孔
Mounting pad: 安装孔焊盘
Mounting hole spacing across: 安装孔横向间距

# The feedback form
LCM Sample Estimate Feedback Sheet: LCM 样品评估反馈单
1. Panel specification: 面板规格
2. Mechanical specification: 机械规格
3. Relative hole size: 相关孔位尺寸
4. Backlight specification: 背光规格
5. Electronic characteristics of module: 模组电气特性
Sales signature: 销售签字
Customer signature: 客户签字

# Part numbers
brand: 品牌
Winstar: Winstar
display type: 显示类型
character: 字符型
graphic: 图形型
format: 显示格式
series: 系列
backlight: 背光
backlight type: 背光类型
"none": 无
blue-green: 蓝绿色
green: 绿色
white: 白色
yellow-green: 黄绿色
amber: 琥珀色
red: 红色
orange: 橙色
LCD mode: LCD 模式
TN positive, grey: TN 正显灰色
TN negative: TN 负显
STN positive, grey: STN 正显灰色
STN positive, yellow-green: STN 正显黄绿色
STN negative, blue: STN 负显蓝色
FSTN positive: FSTN 正显
FSTN negative: FSTN 负显
polarizer: 偏光片
temperature range: 温度范围
viewing direction: 视角方向
reflective: 反射式
6 o'clock: 6 点钟
12 o'clock: 12 点钟
wide: 宽温
transflective: 半透式
transmissive: 全透式
special code: 特殊代码
English and Cyrillic font (CT): 英文及西里尔字库（CT）
English and Cyrillic font (CP): 英文及西里尔字库（CP）
backlight of 20 LED dice: 20 颗 LED 晶粒的背光
negative voltage and temperature compensation built in: 内置负压及温度补偿
edge backlight: 侧背光
Avant controller: Avant 控制器
"It is not known whether this was saved.": "不确定是否已保存。"
"What you entered here has not been saved.": "您在此输入的内容尚未保存。"
"Close this form?": "关闭此表单？"
"Close it anyway": "仍然关闭"
"Go back": "返回"
"Choose…": "请选择…"
"Fill in “{name}”.": "请填写“{name}”。"
"Stop sending": "停止发送"
"No answer yet. This is sent again until the station has it.": "尚无应答。将持续重发，直到工作站收到。"
"The station did not answer. When it is back, look whether this was done.": "工作站没有应答。恢复后请查看此操作是否已完成。"
"You were signed out, so this was not saved. Sign in, and send it again.": "您已退出登录，因此未能保存。请登录后重新发送。"
"over {length} mm long": "长大于 {length} mm"
"mean of length and width {size} mm": "长宽平均 {size} mm"
"{width} mm wide, mean of length and width {size} mm": "宽 {width} mm，长宽平均 {size} mm"
"European letters": "欧洲字母"
"Accented letters from Ç ü é â on; anything else means the wrong ROM": "从 Ç ü é â 开始的带重音字母；出现其他字符即字库错误"
"Accented letters from Û Ù Ú Ü on; anything else means the wrong ROM": "从 Û Ù Ú Ü 开始的带重音字母；出现其他字符即字库错误"
"Accented letters from À Á Â Ã on; anything else means the wrong ROM": "从 À Á Â Ã 开始的带重音字母；出现其他字符即字库错误"
"Japanese kana from ア イ ウ on; anything else means the wrong ROM": "从 ア イ ウ 开始的日文假名；出现其他字符即字库错误"
"there is nothing to undo at this step; what was entered earlier stays until it is removed": "此步骤没有可撤销的操作；之前录入的内容会保留，除非将其删除"
"this unit has no such entry": "此样品没有这条记录"
"{@class}: {count} defective of {inspected} inspected; the plan rejects with {re}": "{@class}：已检 {inspected} 件，不良 {count} 件；达到 {re} 件即拒收"
"unit {number}: {@defect}": "样品 {number}：{@defect}"
"and {count} more {count|unit|units}": "另有 {count} 件"
"the whole lot: {@defect}": "整批：{@defect}"
"{@measurement}: {count} outside the limit, {allowed} allowed": "{@measurement}：{count} 件超限，允许 {allowed} 件"
"{name} has signed in since, so this was not entered": "{name} 已登录，因此这项操作没有录入"
"That was a badge. It was not entered here.": "扫到的是工牌，没有录入此处。"
"That was a lot's tag. It was not entered here.": "扫到的是批标签，没有录入此处。"
"That was a carton's label. It was not entered here.": "扫到的是外箱标签，没有录入此处。"
"That was a carton's label. Finish this unit first.": "扫到的是外箱标签。请先检完这一件。"
"A scan was ignored, as nothing here takes it.": "此处不接收扫码，已忽略。"
"Lot {id} is on the bench already.": "批 {id} 已在此检验台上。"
"ABC Letters": "ABC 字母"
"Found most often": "最常见"
"Marks and chips, by size": "按尺寸判定的痕迹与崩缺"
"Other {class} defects": "其他{class}"
"Other clauses": "其他条款"
"Photo {number}": "照片 {number}"
"A {class} defect could hide in the patterns not seen.": "未看的画面中可能藏有{class}。"
"Pull this unit": "挑出这一件"
"It is outside its class's sample, so that count does not change. Do not put it back.": "它在该等级的样本之外，所以该计数不变。请勿放回。"
"Watch the module. Touch the drawing to stop at a pattern.": "请注视模组。触摸图示即可停在该画面。"
"Stopped": "已暂停"
"The lot is rejected already. Close it now, or finish the sample.": "此批已判拒收。可立即结案，也可检完样本。"
"Finish the sample": "检完样本"
"Remove this entry?": "删除这条记录？"
"Question": "问题"
"Answer": "回答"
"Step back": "上一步"
"Taken back: {entry}": "已撤销：{entry}"
"The other patterns could show a {class} defect, which would count for more. Skipped patterns are named as not tested in the lot's verdict.": "其余画面可能显示出更严重的{class}。跳过的画面会在此批的判定中列为未测试。"
"Skip the rest": "跳过其余"
"Skip them": "仍然跳过"
"Auto patterns": "自动换画面"
"On": "开"
"Off": "关"
"Watch: {shown} of {count}": "请看：{shown}/{count}"
"Give the number of cartons, or of units.": "请填写箱数或批量。"
"Pick or type the supplier": "选择或输入供应商"
"Only the newest {shown} of {total} are listed.": "共 {total} 项，仅列出最新的 {shown} 项。"
"Not saved, as the lot has changed since you opened it: {changes}. Press again if you still mean this.": "未保存，因为此批在您打开后已有变更：{changes}。如仍要执行，请再按一次。"
"Waiting to be stored: {entry}": "等待保存：{entry}"
"Remove all that is entered on this unit?": "删除此件已输入的全部内容？"
"before it was reopened, its disposition was: {+parts}. Check that the goods are still here": "重开之前的处置为：{+parts}。请确认货物仍在"
"first article {id} failed the test \"{@test}\" after it was approved": "首件 {id} 在批准后未通过试验“{@test}”"
"mean size": "平均尺寸"
"class": "等级"
"photographed": "已补拍照片"
"{count} patterns": "{count} 个画面"
"{count} of its units came back as another lot, so the rest need a disposition": "其中 {count} 件已作为另一批再提交，其余的需要处置"
"Golden unit": "标准样品"
"It counts in no lot": "不计入任何批次"
"Fixture blocked": "治具已停用"
"Test the golden unit": "测试标准样品"
"It is not at hand": "不在手边"
"Take the last unit out, and fetch the golden unit ({model}).": "取出上一件，并取来标准样品（{model}）。"
"Nothing answers in the nest. Seat the golden unit and test it; this time the result counts.": "治具中没有响应。请放入标准样品再测试；这次的结果有效。"
"Seat the golden unit ({model}), then test it.": "放入标准样品（{model}），然后测试。"
"The golden unit's result is not stored yet. Try again.": "标准样品的结果尚未保存。请重试。"
"The golden unit passed. Take it out, and put it away.": "标准样品合格。请取出并收好。"
"The golden unit failed too. No unit can be tested on this fixture until it passes a check.": "标准样品也不合格。点检通过之前，此治具不能测试任何样品。"
"Try again": "重试"
"its meter is in series with the module": "它的仪表正与模块串联"
"the module's interface cannot be read": "模组的接口无法读取"
"look with power on": "通电外观检查"
"Look with power on": "通电检查"
"Read the meters": "读取仪表"
"Power unit {number}, to read its meters again.": "给第 {number} 件通电，重新读数。"
"The test failed. Check the leads and retest, or confirm the failure.": "测试不合格。请检查表笔后复测，或确认不合格。"
"bit-set-reset": "位的置位与清零"
"column-direction": "列方向"
"picture-current": "画面电流"
"read-modify-write": "读-改-写"
"screen-peek": "屏幕读取"
"{limit}, for reference only": "{limit}，仅供参考"
"Precautions": "注意事项"
"advisory": "仅供参考"
"Only with power on": "仅通电时可见"
"Shows with power off too": "不通电也可见"
"ito (clause 6.2.2)": "ITO 端子（条款 6.2.2）"
"spacing (clause 2.8)": "间距（条款 2.8）"
"spacing (clause 2.7)": "间距（条款 2.7）"
"clusters (clause 2.9)": "密集瑕疵（条款 2.9）"
"Limit sample": "限度样品"
"Limit samples": "限度样品"
"Signed by {name} on {date}": "{name} 于 {date} 签署"
"This limit sample has been withdrawn.": "此限度样品已撤销。"
"No worse than the sample": "不差于样品"
"Worse than the sample": "差于样品"
"exposure": "曝光"
"gain": "增益"
"focus": "对焦"
"Not inspected": "未检验"
"Not inspected, on hold": "未检验，暂扣"
"measure this mark, and pick one of the sizes that it may have": "请测量此瑕疵，并从可能的尺寸中选择一个"
"It is near the edge of a size band. Measure it with the gauge.": "尺寸接近分档界限，请用菲林尺测量。"
"Is it the one that you entered? Then it counts once.": "这是您已录入的那一个吗？如是，只计一次。"
"Measure it and enter it as a defect, or confirm the camera's guess.": "请测量后作为缺陷录入，或确认相机的估计。"
"Confirm it, or dismiss it with a reason.": "请确认，或说明原因后排除。"
"The back, the solder and the finest marks are yours: the camera cannot see them.": "背面、焊点和最细小的瑕疵由您检查：相机看不到。"
"The back and the solder are yours: the camera cannot see them.": "背面和焊点由您检查：相机看不到。"
"The back, the solder and marks under {size} mm are yours: the camera cannot see them.": "背面、焊点和小于 {size} mm 的瑕疵由您检查：相机看不到。"
"The camera leaves this pattern to you.": "此图案由您目视检查。"
"Seat the unit, and keep your hands clear while the camera looks.": "放入样品，相机检查时请把手移开。"
"The camera is looking. Keep your hands clear.": "相机正在检查，请把手移开。"
"Dust: wiped off, look again": "灰尘：已擦除，重新检查"
"A reflection": "反光"
"On the protective film": "在保护膜上"
"Dirt on the lens": "镜头脏污"
"Nothing there by eye": "目视未见异常"
"Confirmed": "已确认"
"Dismissed": "已排除"
"Wiped off": "已擦除"
"Counts once with your entry": "与您的录入合计一次"
"Why is it no defect?": "为何不是缺陷？"
"Another mark": "另一个瑕疵"
"The same mark": "同一个瑕疵"
"Confirm all {count}": "全部确认（{count}）"
"Try the camera again": "再试相机"
"Dismiss": "排除"
"Dismiss all the camera's findings": "排除相机的全部发现"
"The camera's photograph": "相机照片"
"The camera's finding": "相机的发现"
"Camera set-up": "相机调试"
"Focus": "对焦"
"Focus: blur of {blur} dots, at most {most}": "对焦：模糊 {blur} 点，上限 {most}"
"{pixels} pixels a dot, at least {least}": "每点 {pixels} 像素，至少 {least}"
"Smallest mark: {size} mm": "可测最小瑕疵：{size} mm"
"The spec counts smaller marks. They stay with the operator.": "规格还计入更小的瑕疵，仍由操作员检查。"
"The camera sees every dot.": "相机能看清每个点。"
"It cannot lock: {names}": "无法锁定：{names}"
"Confirm": "确认"
"Seat a good module, so that its dots show.": "请放入一个良品模块，使点阵显示出来。"
"Certificate of conformance": "合格证"
"Packing list": "装箱单"
"Other paper": "其他单据"
"Attachments": "附件"
"Attach a paper or photo": "附上单据或照片"
"Attach": "附上"
"File": "文件"
"Kind": "类别"
"Who looked at what": "谁查看了什么"
"What the camera found": "相机的发现"
"That says nothing of the unit, good or bad. Look at the patterns yourself.": "这不能说明样品的好坏。请您目视检查各图案。"
